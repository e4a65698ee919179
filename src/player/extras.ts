import { captureClones, rehearseClones } from "../../polyfill/engine.js";
import { followFlyers } from "../../polyfill/late-flights.js";
import { showPage } from "../../polyfill/live-picture.js";
import { takePicture } from "../../polyfill/picture.js";
import { indexSheet } from "../../polyfill/rule-index.js";
import { startBookmarks } from "../bookmarks/feature.js";
import { sheetsOf } from "../dom/css-rules.js";
import { watchSprites } from "../dom/dead/sprites.js";
import { idleTime, runWhenIdle } from "../dom/idle-time.js";
import { watchSheetTexts } from "../dom/names/sheet-texts.js";
import { viewport } from "../dom/screen.js";
import { readTags } from "../layout/tags.js";
import { followLateChanges } from "../native/late-changes.js";
import type { Drawing } from "../native/name-pages.js";
import { loaded } from "../navigation/loader.js";
import { followTags } from "../timeline/follow-tags.js";
import { routeInput } from "../timeline/input.js";
import { interrupt } from "../timeline/interrupt.js";
import type { Timeline } from "../timeline/timeline.js";
import { startCover } from "./cover.js";

// With this, bundlers put all that the two lazy chunks share into one file.
export { player } from "./player.js";

/** The second lazy chunk: the polyfill engine, and what only tags, input, Back or a late change call for. */
export const extras = {
  captureClones,
  interrupt,
  startCover,
  readTags,
  followTags,
  routeInput,
  followLateChanges: (drawn: Drawing, timeline: Timeline): void =>
    followLateChanges(drawn, timeline, {
      take: (late, { fixed }) => takePicture(late, viewport(), { fixed }),
      showPage,
      followFlyers,
    }),
  start(): void {
    watchSheetTexts();
    watchSprites();
    startBookmarks();
  },
  /** Readies the polyfill engine in idle time, where that is going to play. */
  async warmUp(): Promise<void> {
    await idleTime();
    for (const sheet of sheetsOf(document)) await runWhenIdle(indexSheet(sheet));
    await idleTime();
    if (loaded.player?.onScreen()) return;
    // In two tasks, as the code is cold and either half takes long on a slow phone.
    const layOut = rehearseClones();
    await idleTime();
    if (!loaded.player?.onScreen()) layOut();
  },
};
