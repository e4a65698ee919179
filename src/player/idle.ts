// What would make the first transition start late is done once in idle time: reading the style
// sheets, fetching the code that the page calls for, and compiling it. No measurement is kept.
import { sheetsOf } from "../dom/css-rules.js";
import { scanSheet } from "../dom/find-styled.js";
import { idleTime, runWhenIdle } from "../dom/idle-time.js";
import { canAnimate } from "../dom/measure.js";
import { takeSnapshot } from "../layout/snapshot.js";
import { findObstacle } from "../native/obstacles.js";
import { loaded } from "../navigation/loader.js";
import { mountedScopes, type Scope } from "../navigation/scope.js";
import { findCandidates } from "../rules/choose.js";
import { anyEffectOf, effectsOf } from "../rules/effects-of.js";
import { lacksCodeForTags, loadedExtras, loadExtras, needsPolyfill } from "./load-extras.js";

/** Measures a scope's page, and fetches what that calls for. Says whether the polyfill engine plays. */
function lookAt(scope: Scope): boolean {
  const { config, page = "" } = scope;
  findCandidates(config.transitions ?? [], { from: page, to: page });
  if (lacksCodeForTags(scope, anyEffectOf(config))) void loadExtras();
  const snapshot = takeSnapshot(scope);
  return needsPolyfill(scope) || !!findObstacle(snapshot);
}

// Made in the function below, it would keep the page alive that was looked at.
const onFirstPress = (): void => void loadExtras();

export async function prepareWhenIdle(): Promise<void> {
  if (!canAnimate()) return;
  for (const type of ["pointerdown", "keydown", "scroll"]) {
    addEventListener(type, onFirstPress, { capture: true, once: true });
  }
  try {
    await idleTime();
    for (const sheet of sheetsOf(document)) await runWhenIdle(scanSheet(sheet));
    await idleTime();
    const scope = [...mountedScopes].find(({ config }) => effectsOf(config).length);
    if (!scope || loaded.player?.onScreen() || !lookAt(scope)) return;
    await loadExtras();
    await loadedExtras()?.warmUp();
  } catch {
    // A real transition meets the same fault, and reports it.
  }
}
