import { once } from "node:events";
import { createServer } from "node:http";
import { transformAsync } from "@babel/core";
import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import SsgoiAutoKey from "ssgoi-vt/unplugin/esbuild";
import { sample } from "./docs";
import { createLoggedFiles } from "./logged-files";

/** Lets a page import a code block of the manual, as `docs:<page>/<file>`. */
const manual = {
  name: "manual",
  setup(bundler) {
    bundler.onResolve({ filter: /^docs:/ }, ({ path }) => ({ path, namespace: "docs" }));
    bundler.onLoad({ filter: /./, namespace: "docs" }, ({ path }) => {
      const [, page, file] = path.split(/[:/]/);
      return { contents: sample(page, file), loader: "tsx", resolveDir: "e2e/pages" };
    });
  },
};

const compiler = {
  name: "react-compiler",
  setup: (bundler) =>
    bundler.onLoad({ filter: /pages.*\.jsx$/ }, async ({ path }) => {
      const { code } = await transformAsync(await readFile(path, "utf8"), {
        filename: path,
        plugins: ["babel-plugin-react-compiler"],
        parserOpts: { plugins: ["jsx"] },
      });
      return { contents: code, loader: "jsx" };
    }),
};

/** The ways in which a page in e2e/pages can be built. Development builds run in StrictMode. */
const FLAVOURS = {
  "react-19": { plugins: [SsgoiAutoKey()] },
  "react-19-strict": { plugins: [SsgoiAutoKey()], minify: false },
  "react-18-strict": {
    plugins: [SsgoiAutoKey()],
    minify: false,
    alias: {
      react: "./e2e/react-18/node_modules/react",
      "react-dom": "./e2e/react-18/node_modules/react-dom",
    },
  },
  compiled: { plugins: [compiler] },
  unkeyed: {},
};

// Test drivers need `eval`.
const STRICT =
  "default-src 'self'; script-src 'self' 'unsafe-eval' 'trusted-types-eval'; style-src 'self'; require-trusted-types-for 'script'";

/** Serves `/<flavour>/<page>`: one file of e2e/pages on the built package, with no framework. */
export async function servePages() {
  const bundles = new Map();
  const bundle = async (flavour, page) => {
    const { outputFiles } = await build({
      entryPoints: [`e2e/pages/${page}.jsx`],
      bundle: true,
      write: false,
      minify: true,
      jsx: "automatic",
      logLevel: "error",
      // The package's own "sideEffects" would cover these pages too.
      ignoreAnnotations: page === "both",
      ...FLAVOURS[flavour],
      plugins: [manual, ...(FLAVOURS[flavour].plugins ?? [])],
    });
    return outputFiles[0].text;
  };
  const answerLogged = createLoggedFiles();
  const server = createServer(async (request, response) => {
    if (answerLogged(request, response)) return;
    const { url } = request;
    const [, flavour, page, script] = /^\/([\w-]+)\/(\w+)(\.js)?/.exec(url) ?? [];
    if (url === "/page.css") {
      return response.setHeader("content-type", "text/css").end("body{margin:0}h1{color:#fff}");
    }
    if (url === "/font.css") {
      const rules =
        "body{letter-spacing:1px}h1,h2,p{text-decoration:underline 4px #f0f}" +
        ".afar{position:fixed;inset:auto 0 0 auto;width:99px;height:99px;margin:0;background:#0f0}";
      return response.setHeader("content-type", "text/css").end(rules);
    }
    // An image that stays on its way.
    if (url === "/never") return;
    if (!flavour) return response.end();
    response.setHeader("content-type", script ? "text/javascript" : "text/html");
    if (url.endsWith("?csp")) response.setHeader("content-security-policy", STRICT);
    if (!script) {
      const bare = url.endsWith("?bare")
        ? "<script>delete Document.prototype.startViewTransition</script>"
        : "";
      return response.end(
        `<!doctype html><link rel="stylesheet" href="/page.css">${bare}<div id="root"></div><script src="/${flavour}/${page}.js"></script>`,
      );
    }
    if (!bundles.has(url)) bundles.set(url, bundle(flavour, page));
    response.end(await bundles.get(url));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
