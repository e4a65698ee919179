import type { Scope } from "../core/scope.js";

/** The one scope of a document that has no router. */
export type Site = Pick<Scope, "key" | "config" | "contents">;
