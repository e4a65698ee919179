import { createContext } from "react";
import { reopenClaims } from "../core/claim.js";
import { abandon, conclude, enter, leave, prepare, restoreStanding } from "../core/coordinator.js";
import { samePath } from "../core/match.js";
import { isInside, scopes, type Scope } from "../core/scope.js";

/** Where the router says that it is. */
export interface Place {
  path?: string;
  route?: string;
  /** It asks for this push to keep its offset. */
  keepsScroll?: boolean;
}

/** A scope, with what React has told of its pages. */
export interface Binding extends Scope {
  /** The text nodes before and after the scope's children. */
  edges: Node[];
  /** The committed place. */
  place: Place;
  /** `page` is the id of a `SsgoiTransition`, not a path. */
  named?: boolean;
  /** The id of the `SsgoiTransition` in the render under way. */
  comingId?: string;
  /** The old page has been captured in the commit under way. */
  left?: boolean;
}

/** Changes with the path, so that a page that stays renders and says so. */
export const BindingContext = /* @__PURE__ */ createContext<{ binding: Binding } | undefined>(
  undefined,
);

export function createBinding(
  fields: Pick<Binding, "config" | "parent" | "routerScrolls">,
): Binding {
  const edges: Node[] = [];
  return {
    ...fields,
    edges,
    place: {},
    contents() {
      const elements: Element[] = [];
      for (
        let node: Node | null | undefined = edges[0];
        node && node !== edges[1];
        node = node.nextSibling
      ) {
        if (node instanceof Element) elements.push(node);
      }
      return { parent: edges[0]?.parentElement ?? document.body, elements };
    },
  };
}

const movesTo = ({ place }: Binding, { path }: Place): boolean =>
  path !== undefined && place.path !== undefined && !samePath(path, place.path);

/** The page that the render under way changes to, if it changes the page. */
function destination(binding: Binding, place: Place): string | undefined {
  const { comingId, named, page } = binding;
  const { path, route } = place;
  const moves = movesTo(binding, place) && (route === undefined || route !== binding.place.route);
  const to = moves ? (comingId ?? path) : named ? comingId : undefined;
  return to !== page && scopes.has(binding) ? to : undefined;
}

/** After the last component has rendered, a commit that is coming at all comes within this. */
const COMMIT_WAIT = 60;

/**
 * Holds a render that changes the path until the browser has captured the old page, by suspending.
 * It is passed twice: ahead of the scope's children, and `behind` them.
 */
export function gate(binding: Binding, place: Place, holdable: boolean, behind?: true): void {
  if (!behind) binding.comingId = undefined;
  if (!movesTo(binding, place)) return;
  if (!behind) {
    reopenClaims(binding);
    // Holding here spares the children a second render. But only they can tell the new id, or
    // whether an inner scope stays.
    if (binding.named || [...scopes].some((scope) => isInside(scope, binding))) return;
  }
  const to = destination(binding, place);
  const hold = to === undefined ? to : prepare(binding, to, holdable);
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 has no `use`.
  if (hold?.pending) throw hold.pending;
  // If none comes, the route is waiting for the network. React renders again when it answers.
  if (behind) hold?.expectCommit?.(COMMIT_WAIT);
}

/** React is about to change the DOM. */
export function beforeCommit(binding: Binding, place = binding.place): void {
  const to = destination(binding, place);
  if (to === undefined || binding.left) return;
  binding.left = true;
  leave(binding, to);
  queueMicrotask(() => {
    binding.left = false;
    // React puts the change off when it runs a view transition of its own.
    abandon();
  });
}

/** React has changed the DOM, and has not yet run the new page's layout effects. */
export function afterCommit(binding: Binding, place = binding.place): void {
  const { comingId } = binding;
  const to = destination(binding, place);
  const moved = movesTo(binding, place);
  binding.keepsScroll = place.keepsScroll;
  if (to !== undefined) enter(binding, to);
  else if (moved) restoreStanding(binding);
  if (to !== undefined || moved) queueMicrotask(conclude);
  if (comingId !== undefined || moved || binding.page === undefined) {
    binding.page = comingId ?? place.path;
    binding.named = comingId !== undefined;
  }
  binding.place = place;
  binding.followsUrl = place.path !== undefined || binding.page?.startsWith("/");
}
