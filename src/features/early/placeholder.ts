// What the new layer shows until its page has come.
import { takePicture } from "../../../polyfill/picture.js";
import { forceStyle } from "../../../polyfill/force-style.js";
import { rectOf, styleOf } from "../../dom/measure.js";
import { createBox, OWN_ID } from "../../dom/ours.js";
import { findTagged, measureTags } from "../../dom/tag.js";
import type { Tag } from "../../effects/effect.js";
import { copyDead } from "../../elements/dead-copy.js";
import type { Storyboard } from "../../layout/storyboard.js";
import type { Rect } from "../../motion/rect.js";
import { fit } from "../../rules/match.js";
import type { Capture, Timeline } from "../../timeline/timeline.js";

const PLACEHOLDER = "data-ssgoi-placeholder";
/** In ms. A spinner that came sooner would only flicker. */
const SPINNER_DELAY = 400;
/** In px. */
const SPINNER_SIZE = 24;

export interface Placeholder {
  picture: Capture["picture"];
  /** Where it has room for the picture that flies. */
  slot?: Tag;
}

/** The app's placeholder whose pattern fits a path best. Among equals, the first. */
function findTemplate(path: string): Element | undefined {
  return [...document.querySelectorAll(`[${PLACEHOLDER}]`)]
    .map((element) => ({ element, score: fit(element.getAttribute(PLACEHOLDER)!, path) }))
    .filter(
      ({ element, score }) => !isNaN(score) && element.parentElement?.checkVisibility?.() !== false,
    )
    .sort((a, b) => b.score - a.score)[0]?.element;
}

/**
 * Lays a dead copy of the app's placeholder out at `place`, for just as long as it takes to picture
 * it. Its slot is the first element that has `attribute`.
 */
export function picturePlaceholder(
  path: string,
  place: Rect,
  attribute?: string,
): Placeholder | undefined {
  const template = findTemplate(path);
  if (!template) return;
  const copy = copyDead(template, new Map());
  copy.removeAttribute("hidden");
  const size = `width:${place.width}px;height:${place.height}px;box-sizing:border-box`;
  forceStyle(copy, `position:fixed;inset:0 auto auto 0;${size}`);
  template.after(copy);
  try {
    // It may be fixed to a transformed ancestor, and have margins.
    const { left, top } = rectOf(copy);
    const [marginLeft, marginTop] = [styleOf(copy).marginLeft, styleOf(copy).marginTop].map(
      parseFloat,
    );
    forceStyle(
      copy,
      `left:${place.left - left + marginLeft!}px;top:${place.top - top + marginTop!}px`,
    );
    const tagged = attribute ? findTagged([copy], attribute) : [];
    const [slot] = measureTags([copy], tagged, "detail");
    return { slot, picture: takePicture([copy], place, { unclipped: true, unfiltered: true }) };
  } finally {
    copy.remove();
  }
}

function addSpinner(cover: HTMLElement, { old }: Storyboard, timeline: Timeline): void {
  const spinner = createBox({
    inset: 0,
    margin: "auto",
    width: `${SPINNER_SIZE}px`,
    height: `${SPINNER_SIZE}px`,
    border: `3px solid ${styleOf(old.host).color}`,
    borderTopColor: "transparent",
    borderRadius: "50%",
    opacity: 0,
  });
  const play = (keyframes: PropertyIndexedKeyframes, timing: KeyframeEffectOptions): void => {
    const effect = new KeyframeEffect(spinner, keyframes, { ...timing, delay: SPINNER_DELAY });
    const animation = new Animation(effect);
    animation.id = OWN_ID;
    animation.play();
    timeline.defer(() => animation.cancel());
  };
  cover.append(spinner);
  play({ opacity: [0.4, 0.4] }, { duration: 60_000 });
  play({ rotate: ["0turn", "1turn"] }, { duration: 900, iterations: Infinity });
}

/** Fills the new layer with the page's backing, and on that a picture or a spinner. Returns the cover. */
export function coverLayer(
  storyboard: Storyboard,
  picture: Capture["picture"],
  timeline: Timeline,
): HTMLElement {
  const { box, layers, still } = storyboard;
  const { background = "Canvas" } = layers.new.still;
  const cover = createBox({ width: "100%", height: "100%", zIndex: 1, background });
  timeline.targets.get(layers.new)?.append(cover);
  if (!picture) {
    addSpinner(cover, storyboard, timeline);
    return cover;
  }
  picture.element.style.translate = `${-box.left}px ${-box.top}px`;
  picture.hide(still);
  cover.append(picture.element);
  picture.start();
  return cover;
}
