import { join } from "node:path";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";

// Apps that use the View Transition API through their frameworks, on `ssgoi-vt/polyfill`.

const CSS = `body{margin:0}main{height:700px;background:#024}main.on{background:#222}
  #go{display:block;width:40px;height:40px;background:#fff}
  .photo{position:absolute;left:20px;top:400px;width:60px;height:60px;background:#0ff}
  .on .photo{left:100px;top:100px;width:300px;height:300px;background:#f0f}`;

const serve = (folder, action) => withFiles(join(folder, "dist"), "", action);

export const SVELTE_ON_POLYFILL = {
  files: {
    "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
      export default { plugins: [svelte()] };`,
    "index.html": `<!doctype html><style>${CSS}</style><body><script type="module" src="/main.js"></script>`,
    "main.js": `import "ssgoi-vt/polyfill";
      import { mount } from "svelte";
      import App from "./App.svelte";
      mount(App, { target: document.body });`,
    "App.svelte": `<script>
        import { tick } from "svelte";
        let on = $state(false);
        let name = $state("photo");
        const go = () => document.startViewTransition(() => ((on = true), tick()));
      </script>
      <main class:on>
        <button id="go" aria-label="Go" style="border:0;outline:0" onclick={go}></button>
        {#key on}<div class="photo" style:view-transition-name={name}></div>{/key}
      </main>`,
  },
  build: "vite build",
  serve,
};

const astroPage = (className) => `---
import Head from "../Head.astro";
---
<html style="background:#000"><head><Head /><style is:inline>${CSS}</style></head><body>
  <main class="${className}" transition:animate="slide">
    <a id="go" href="/photo/" style="outline:0"></a><div class="photo" transition:name="photo"></div>
  </main>
</body></html>`;

export const ASTRO_ON_POLYFILL = {
  files: {
    "src/Head.astro": sample("polyfill", "Head.astro"),
    "src/pages/index.astro": astroPage(""),
    "src/pages/photo.astro": astroPage("on"),
  },
  build: "astro build",
  serve,
};
