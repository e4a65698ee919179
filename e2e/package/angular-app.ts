import { join } from "node:path";
import { withFiles } from "../support/files";
import { markup, quickStart, TABS, transitions, WAIT } from "./router-pages";

const component = (name, template) =>
  `@Component({ selector: "app-${name}", imports: [RouterLink, RouterOutlet], template: \`${template}\` })
  class ${name} {}`;

const pages = {
  ...markup("a", "routerLink"),
  layout: "<section><nav></nav><router-outlet /></section>",
};

const options = {
  browser: "main.ts",
  index: "index.html",
  tsConfig: "tsconfig.json",
  outputPath: "dist",
};
const architect = { build: { builder: "@angular/build:application", options } };

export const ANGULAR = {
  link: "native",
  back: "native",
  isWhole: true,
  canKeepScroll: true,
  files: {
    "angular.json": JSON.stringify({
      version: 1,
      cli: { analytics: false, cache: { enabled: false } },
      projects: { app: { projectType: "application", root: "", architect } },
    }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        target: "es2022",
        module: "preserve",
        strict: true,
        skipLibCheck: true,
        types: [],
      },
      files: ["main.ts"],
    }),
    "index.html":
      '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>',
    "transitions.ts": transitions,
    ...quickStart("app.config.ts"),
    "app.routes.ts": `import { Component } from "@angular/core";
      import { RouterLink, RouterOutlet, type Routes } from "@angular/router";
      import { provideSsgoi } from "ssgoi-vt/angular";
      ${TABS}
      ${Object.entries(pages)
        .map(([name, template]) => component(name, template))
        .join("\n")}
      export const routes: Routes = [
        { path: "inbox", component: inbox },
        { path: "inbox/1", component: item },
        { path: "inbox/slow", component: slow, resolve: { data: () => ${WAIT} } },
        { path: "inbox/old", redirectTo: "inbox/1" },
        { path: "inbox/blocked", component: slow, canActivate: [() => !Object.assign(window, { refused: true })] },
        { path: "photo", component: photo },
        { path: "tabs", component: layout, providers: [provideSsgoi(tabs)], children: [
          { path: "1", component: tab1 },
          { path: "2", component: tab2 },
        ] },
      ];`,
    "main.ts": `import { Component } from "@angular/core";
      import { bootstrapApplication } from "@angular/platform-browser";
      import { Router, RouterLink, RouterOutlet } from "@angular/router";
      import { appConfig } from "./app.config";
      ${component("root", "<router-outlet />")}
      bootstrapApplication(root, appConfig).then(({ injector }) => Object.assign(window, {
        go: (path: string, keeps: boolean) => injector.get(Router).navigateByUrl(path, keeps ? { scroll: "manual" } : {}),
      }));`,
  },
  build: "ng build",
  serve: (folder, action) => withFiles(join(folder, "dist/browser"), "", action),
};
