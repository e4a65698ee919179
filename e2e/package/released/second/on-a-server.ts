import { startSsgoi, type MultiPageOptions } from "ssgoi-vt/multi-page";
import { createSsgoi, type SvelteKitSsgoi } from "ssgoi-vt/sveltekit";
import { Ssgoi, useSsgoi, type SsgoiHandle } from "ssgoi-vt/vue";
import { createSSRApp, h } from "vue";
import { renderToString } from "vue/server-renderer";
import { config } from "./config";

const site: MultiPageOptions = { element: () => document.querySelector("main") };
startSsgoi();
startSsgoi(config, site);

const kit: SvelteKitSsgoi = createSsgoi(config);
kit.destroy();

function Setup() {
  const { navigation, controls, next }: SsgoiHandle = useSsgoi();
  next({ y: 0 });
  return () => h(Ssgoi, { config }, () => h("p", `${navigation.value} at ${controls.progress}`));
}

export const vueMarkup = await renderToString(createSSRApp({ setup: Setup }));
