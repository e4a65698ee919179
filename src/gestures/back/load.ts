"use client";

export const load = (): Promise<unknown> => import("./player.js");
