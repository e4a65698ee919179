import { onDebian } from "../../scripts/browsers.js";
import { launchWithPlaywright } from "./playwright";
import { launchWebKitGtk } from "./webkit-gtk";

/** Starts a browser, with the View Transition API or without. */
export const launch = (name: string, api: boolean, options = {}) =>
  name === "webkit" && onDebian ? launchWebKitGtk(api) : launchWithPlaywright(name, api, options);
