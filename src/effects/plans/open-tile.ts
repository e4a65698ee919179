import type { Style } from "../../motion/keyframes.js";
import { inset, intersect, rect, relativeTo, type Rect } from "../../motion/rect.js";
import { appear, reversePlan, type Behind, type Plan, type Tag } from "../effect.js";
import { blurred, receded } from "./blur.js";

/** Opens a page of `details` out of a page of `tiles`, if they share a key. */
function open(box: Rect, tiles: Tag[], details: Tag[], behind: Behind): Plan | undefined {
  const { zooms, blur } = behind;
  for (const tile of tiles) {
    const detail = details.find((tag) => tag.role === "detail" && tag.key === tile.key);
    if (tile.role !== "gallery" || !detail) continue;

    // The detail page starts at one uniform scale that lays its picture on the tile's picture.
    const small = relativeTo(tile.picture, box);
    const large = relativeTo(detail.picture, box);
    const start = Math.max(small.width / large.width, small.height / large.height);
    const x = small.left + small.width / 2 - start * (large.left + large.width / 2);
    const y = small.top + small.height / 2 - start * (large.top + large.height / 2);

    // The tile, in the detail page's own coordinates. Where the detail is cropped tighter than the
    // tile, the gallery underneath shows the rest.
    const seen = relativeTo(tile.seen, box);
    const window = intersect(
      rect(
        (seen.left - x) / start,
        (seen.top - y) / start,
        seen.width / start,
        seen.height / start,
      ),
      relativeTo(detail.seen, box),
    );
    const radii = tile.radii.map((radius) => radius / start);
    const scaleAt = (progress: number): number => start + (1 - start) * progress;
    const place = (share: number, scale: number) => ({
      transformOrigin: "0 0",
      transform: `translate(${x * share}px, ${y * share}px) scale(${scale})`,
    });

    return {
      old: (progress) => {
        const zoom = zooms ? scaleAt(progress) / start : 1;
        const pose: Style = zooms
          ? { ...place(1 - progress - zoom, zoom), opacity: 1 - progress }
          : place(0, 1);
        if (!blur) return zooms ? pose : {};
        const scale = receded(progress);
        const toCentre = `translate(${(box.width * (1 - scale)) / 2}px, ${(box.height * (1 - scale)) / 2}px)`;
        return {
          ...pose,
          transform: `${toCentre} scale(${scale}) ${pose.transform}`,
          // A filter is scaled with its layer.
          filter: blurred((blur * progress) / zoom),
        };
      },
      new: (progress) => {
        const share = Math.max(0, 1 - progress);
        // A bar over the picture is let in last, so that it never shows inside the tile.
        const top = window.top * (detail.covered ? Math.min(4, 1 / share) : 1);
        return {
          ...place(1 - progress, scaleAt(progress)),
          // Firefox may draw a layer's backing a frame before its content. The tile fills that frame.
          opacity: appear(progress),
          clipPath: inset(relativeTo(box, box), { ...window, top }, radii, share),
        };
      },
    };
  }
}

/** Opens a detail page out of its tile, or closes it into that. Nothing if no two tags are a pair. */
export function openTile(box: Rect, [old, next]: [Tag[], Tag[]], behind: Behind): Plan | undefined {
  const opening = open(box, old, next, behind);
  if (opening) return opening;
  const closing = open(box, next, old, behind);
  return closing && reversePlan(closing);
}
