import {
  createCoordinator,
  type Controls,
  type Coordinator,
  type NavigateOptions,
  type Navigation,
  type Override,
  type Rule,
  type SsgoiConfig,
} from "ssgoi-vt/core";
import "ssgoi-vt/polyfill";
import { createSsgoi, type SvelteKitOptions, type SvelteKitSsgoi } from "ssgoi-vt/sveltekit";
import { rule } from "./config";

const transitions: Rule[] = [rule];
const config: SsgoiConfig = { transitions };
const override: Override = { y: 0 };

async function drive(controls: Controls): Promise<number> {
  controls.pause();
  controls.seek(0.5);
  controls.resume();
  controls.finish();
  await controls.finished;
  return controls.progress;
}

/** What a coordinator reports, in order. */
export async function withNoFramework(element: Element): Promise<unknown[]> {
  const seen: unknown[] = [];
  const coordinator: Coordinator = createCoordinator(element, config);
  const unsubscribe: () => void = coordinator.subscribe((navigation: Navigation | null) =>
    seen.push(navigation),
  );
  const changes: NavigateOptions[] = [
    { from: "/posts", to: "/posts/1", update: () => seen.push("push") },
    { from: "/posts/1", to: "/posts", direction: "back", update: async () => seen.push("back") },
    { from: "/posts", to: "/posts/1", direction: "forward", update: () => seen.push("forward") },
  ];
  coordinator.next(override);
  for (const change of changes) await coordinator.navigate(change);
  seen.push(await drive(coordinator.controls));
  unsubscribe();
  coordinator.destroy();
  createCoordinator(element).destroy();
  return seen;
}

/** What SvelteKit's adapter reports, for each way to set it up. */
export async function withSvelteKit(element: Element): Promise<unknown[]> {
  const seen: unknown[] = [];
  const options: SvelteKitOptions[] = [
    { element },
    { element: () => element },
    { element: () => null },
  ];
  const adapters: SvelteKitSsgoi[] = [
    createSsgoi(),
    ...options.map((each) => createSsgoi(config, each)),
  ];
  const at = (path: string) => ({ url: new URL(path, "https://example.com") });
  for (const ssgoi of adapters) {
    const unsubscribe = ssgoi.navigation.subscribe((navigation) => seen.push(navigation));
    ssgoi.next(override);
    await ssgoi.onNavigate({ from: at("/posts"), to: at("/posts/1"), complete: Promise.resolve() });
    await ssgoi.onNavigate({ from: null, to: null, complete: Promise.resolve() });
    seen.push(await drive(ssgoi.controls));
    unsubscribe();
  }
  return seen;
}
