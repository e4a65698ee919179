"use client";

import {
  Component,
  useContext,
  useDeferredValue,
  useEffect,
  useMemo,
  useState,
  type ReactNode,
} from "react";
import { attempt } from "../../errors.js";
import { startBrowserHistory } from "../../navigation/browser-router.js";
import { mountScope, restoreMounted, unmountScope } from "../../navigation/coordinator.js";
import { audit } from "../../rules/audit.js";
import type { SsgoiConfig } from "../../rules/config.js";
import {
  afterChildren,
  afterCommit,
  afterPassiveEffects,
  beforeChildren,
  beforeCommit,
  BindingContext,
  createBinding,
  type Binding,
  type ReactRouter,
} from "./binding.js";
import { closeCommitWhenDone } from "./close-commit.js";
import { CommitWatch } from "./commit-watch.js";
import { Edge } from "./edge.js";
import { isUnderSuspense, willBeBlank, wouldRepeatWork } from "./fibers.js";

/** Props of every `Ssgoi`. */
export interface SsgoiProps {
  /** May be a new object on every render. */
  config?: SsgoiConfig;
  children?: ReactNode;
}

/** Calls a function as React renders this place. */
class OnRender extends Component<{ call: (place: Component) => void }> {
  override render(): null {
    this.props.call(this);
    return null;
  }
}

function mountOrUpdate(binding: Binding, config: SsgoiConfig, watch: Component): void {
  if (process.env.NODE_ENV !== "production") attempt(() => audit(config));
  // Under a memory router too: a scope that mounts later can then tell the entries until then apart.
  startBrowserHistory();
  binding.isUnderSuspense ??= isUnderSuspense(watch);
  binding.scope.config = config;
  binding.scope.isAlwaysHeld = binding.rendered.isAlwaysHeld && !binding.isUnderSuspense;
  mountScope(binding.scope);
}

function markStart(binding: Binding, edge: Node): void {
  binding.edges.start = edge;
}

/** Only now can the scope find its page. */
function markEnd(binding: Binding, edge: Node): void {
  binding.edges.end = edge;
  restoreMounted(binding.scope);
  closeCommitWhenDone();
}

/** Joins React's render and commit to the coordinator. It adds no element. */
export function ReactScope({
  config,
  router,
  children,
}: SsgoiProps & { router: ReactRouter }): ReactNode {
  const { path } = router;
  const parent = useContext(BindingContext)?.binding;
  const [binding] = useState(() => createBinding(router, parent));
  const context = useMemo(() => ({ binding, path }), [binding, path]);
  useEffect(() => afterPassiveEffects(binding));

  // Only in a transition does the deferred value keep up. To suspend any other render would bring
  // up the nearest fallback, and that goes for an urgent transition too.
  const isTransition = useDeferredValue(path) === path;
  const canHold = isTransition || (!!router.isUrgentTransition && !binding.isUnderSuspense);
  beforeChildren(binding, router, canHold);

  return (
    <BindingContext.Provider value={context}>
      <CommitWatch
        before={(watch) => beforeCommit(binding, router, () => willBeBlank(watch))}
        removed={() => unmountScope(binding.scope)}
      >
        {/* First among the children, so that it comes ahead of their layout effects. */}
        <CommitWatch
          after={(watch) => {
            mountOrUpdate(binding, config ?? {}, watch);
            afterCommit(binding, router);
          }}
        />
        <Edge found={(edge) => markStart(binding, edge)} />
        {children}
        <Edge isEnd found={(edge) => markEnd(binding, edge)} />
        <OnRender
          call={(place) => afterChildren(binding, router, canHold, () => wouldRepeatWork(place))}
        />
      </CommitWatch>
    </BindingContext.Provider>
  );
}
