import { reject } from "../../errors.js";
import type { Router } from "../../navigation/router.js";
import type { Scope } from "../../navigation/scope.js";
import { featuresOf } from "../../rules/config.js";
import { findPattern } from "../../rules/find-pattern.js";
import { splitPath } from "../../rules/paths.js";
import { pathIn, type Roots } from "./stacks.js";
import type { TabStacksOptions } from "./tab-stacks.js";

const featureOf = ({ config }: Scope) =>
  featuresOf(config).find((each) => each?.name === "tabStacks");

/** The scope that has the feature: this one, or one around it. */
export const findOwner = (scope: Scope | undefined): Scope | undefined =>
  scope && (featureOf(scope) ? scope : findOwner(scope.parent));

const optionsOf = (scope: Scope): Partial<TabStacksOptions> => featureOf(scope)?.options ?? {};

export function rootsOf(scope: Scope): Roots {
  const { tabs = reject("tabStacks()'s options", "{ tabs }", undefined) } = optionsOf(scope);
  const isList: boolean = Array.isArray(tabs) && tabs.every((tab) => typeof tab === "string");
  if (!isList) reject("tabStacks() tabs", 'an array of paths, as in ["/feed", "/search"]', tabs);
  const tabAt: Roots["tabAt"] = (path) => findPattern(scope.config, tabs, pathIn(path));
  return {
    tabAt,
    rootAbove(path) {
      const segments = splitPath(path, /[?#].*/s);
      for (let length = segments.length; length >= 0; length--) {
        const beginning = `/${segments.slice(0, length).join("/")}`;
        if (tabAt(beginning) !== undefined) return beginning;
      }
    },
  };
}

export function navigateOf(scope: Scope): NonNullable<Router["navigate"]> {
  const { navigate } = optionsOf(scope);
  if (typeof navigate === "function")
    return (address, replace) => Promise.resolve(navigate(address, { replace }));
  const expected = "a function that goes to an address, where the scope knows no router";
  return scope.router.navigate ?? reject("tabStacks() navigate", expected, navigate);
}
