import type { EnvironmentProviders } from "@angular/core";
import { createComponent } from "solid-js";
import { Ssgoi, type SsgoiProps } from "ssgoi-vt";
import { provideSsgoi, type AngularOptions } from "ssgoi-vt/angular";
import {
  Ssgoi as SolidSsgoi,
  useSsgoi as useSolidSsgoi,
  type SsgoiHandle as SolidHandle,
} from "ssgoi-vt/solid-router";
import { Ssgoi as TanStackSsgoi } from "ssgoi-vt/tanstack-router";
import { config } from "./config";

// These need their frameworks' compilers to run, as they do in frameworks.spec.ts and routers.spec.ts.

const outlet: AngularOptions = { element: () => document.querySelector("router-outlet") };
export const providers: EnvironmentProviders[] = [provideSsgoi(), provideSsgoi(config, outlet)];

export function SolidLayout() {
  const { navigation, controls, next }: SolidHandle = useSolidSsgoi();
  next({ y: controls.progress });
  return createComponent(SolidSsgoi, { config, children: navigation()?.to });
}

const props: SsgoiProps = { config, usePathname: () => "/posts" };
export const trees = [<Ssgoi {...props} />, <TanStackSsgoi config={config}>Page</TanStackSsgoi>];
