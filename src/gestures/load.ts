"use client";

import type { Player } from "../core/load.js";

export const load = (): Promise<Player> => import("./player.js");
