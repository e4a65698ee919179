import { unshadowed } from "../dom/element.js";
import { imageIn, pictureOf } from "../dom/tag.js";
import type { Tag } from "../effects/effect.js";

/** An image that has not come by then may never, as a lazy one that is scrolled away. In ms. */
const LONGEST_LOAD = 30_000;

/** A tag whose image is still loading, as it measures with its partner's image in it. */
export function withPartnerImage(tag: Tag, partner: Tag): Tag {
  const { source } = partner;
  if (tag.source || !tag.loading || !source) return tag;
  return { ...tag, source, picture: pictureOf(tag.element, tag.box, imageIn(partner.element)) };
}

/** The tags of one page, each with the image of its partner on the other if it needs that. */
export const withPartnerImages = (tags: Tag[], others: Tag[]): Tag[] =>
  tags.map((tag) => {
    const partner = tag.loading && others.find(({ key }) => key === tag.key);
    return partner ? withPartnerImage(tag, partner) : tag;
  });

/** Backs each tagged image that is still loading with its partner's, until it has loaded. */
export function lendPictures(old: Tag[], next: Tag[]): void {
  for (const { key, loading } of next) {
    if (!loading) continue;
    const source = old.find((tag) => tag.key === key)?.source;
    if (!source) continue;
    const style = {
      backgroundImage: `url(${JSON.stringify(source)})`,
      backgroundSize: "cover",
      backgroundPosition: "center",
    };
    const backing = unshadowed(loading).animate([style, style], {
      fill: "backwards",
      delay: LONGEST_LOAD,
    });
    loading.addEventListener("load", () => backing.cancel(), { once: true });
  }
}
