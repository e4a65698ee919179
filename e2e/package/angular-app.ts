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
  lacksBack: true,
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

const page = (name, more = "") =>
  `@Component({ selector: "app-${name}", template: '<article id="${name}"></article>' })
  class ${name} { ${more} }`;

/**
 * The less usual set-ups. In `sessionStorage`, `platform` turns the Navigation API's integration on,
 * and `unknown` takes from the router the step that the adapter needs.
 */
export const unusualAngular = (version: number) => ({
  ...ANGULAR,
  files: {
    "angular.json": ANGULAR.files["angular.json"],
    "tsconfig.json": ANGULAR.files["tsconfig.json"].replace(
      '"strict"',
      '"moduleResolution":"bundler","strict"',
    ),
    "index.html": ANGULAR.files["index.html"],
    "main.ts": `import { Component, inject, provideEnvironmentInitializer ${version < 20 ? ", provideExperimentalZonelessChangeDetection" : ""} } from "@angular/core";
      import { bootstrapApplication } from "@angular/platform-browser";
      import * as ng from "@angular/router";
      import { Router, RouterOutlet } from "@angular/router";
      import { provideSsgoi } from "ssgoi-vt/angular";
      import { drill, slide } from "ssgoi-vt/view-transitions";
      ${["inbox", "item", "tab1", "tab2"].map((name) => page(name)).join("\n")}
      ${page("photo", 'constructor() { inject(Router).navigate(["/photo"], { queryParams: { zoom: 1 }, replaceUrl: true }); }')}
      @Component({ selector: "app-modal", template: '<i id="modal">Modal</i>' }) class modal {}
      @Component({ selector: "app-shell", imports: [RouterOutlet], template: "<router-outlet />" }) class shell {}
      @Component({ selector: "app-tabs", imports: [RouterOutlet], template: "<section><nav></nav><router-outlet /></section>" }) class tabs {}
      @Component({ selector: "app-root", imports: [RouterOutlet], template: '<router-outlet /><router-outlet name="modal" />' }) class root {}
      const routes = [
        { path: "inbox", component: inbox },
        { path: "item", component: item },
        { path: "photo", component: photo },
        { path: "x", component: modal, outlet: "modal" },
        { path: "shell", component: shell, children: [
          { path: "tabs", component: tabs, providers: [provideSsgoi({ defaultTransition: slide() })], children: [
            { path: "1", component: tab1 },
            { path: "2", component: tab2 },
          ] },
        ] },
      ];
      const note = (navigation: object) => void ((window as any).calls ??= []).push(navigation);
      const features: ng.RouterFeatures[] = [ng.withInMemoryScrolling({ scrollPositionRestoration: "enabled" })];
      ${version < 22 ? "" : 'if (sessionStorage["platform"]) features.push(ng.withExperimentalPlatformNavigation());'}
      bootstrapApplication(root, { providers: [
        ${version < 20 ? "provideExperimentalZonelessChangeDetection()," : ""}
        ng.provideRouter(routes, ...features),
        provideEnvironmentInitializer(() => {
          console.warn = (text) => void ((window as any).warnings ??= []).push(text);
          if (sessionStorage["unknown"]) delete (inject(Router) as any).navigationTransitions.createViewTransition;
        }),
        provideSsgoi({ defaultTransition: drill(), scroll: "remember", onEnd: note }),
      ] }).then(({ injector }) => Object.assign(window, {
        router: { push: (path: string) => void injector.get(Router).navigateByUrl(path) },
      }));`,
  },
});
