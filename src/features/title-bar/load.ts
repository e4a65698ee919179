"use client";

export const load = (): Promise<unknown> => import("./feature.js");
