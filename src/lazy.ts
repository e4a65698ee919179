// All that measures and draws a transition. It is one chunk, fetched as the first scope mounts, and
// the one place that names both engines.
import { polyfillEngine } from "../polyfill/engine.js";
import { takePicture } from "../polyfill/picture.js";
import { rehearsePicture } from "../polyfill/rehearse.js";
import type { Player } from "./core/player.js";
import { watchSprites } from "./dom/dead/sprites.js";
import { viewport } from "./dom/measure.js";
import { watchSheetTexts } from "./dom/names/sheet-texts.js";
import { createNativeEngine, hasNativeApi } from "./native/engine.js";
import { startCover } from "./play/cover.js";
import { rehearseWhenIdle } from "./play/rehearse.js";
import { startTransition } from "./play/transition.js";

const nativeEngine = createNativeEngine((late, { fixed }) =>
  takePicture(late, viewport(), { fixed }),
);
const engines = { native: nativeEngine, polyfill: polyfillEngine };

export const player: Player = {
  start(host) {
    watchSheetTexts();
    watchSprites();
    rehearseWhenIdle(() => host.scopes(), rehearsePicture);
  },
  hasNativeApi,
  capture: (request) => startTransition(request, engines[request.engine]),
  cover: (request) => startCover(request, polyfillEngine),
};
