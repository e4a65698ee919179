"use client";

import { useState } from "react";
import { reflow, transition, type ElementTransition, type SpringOptions } from "ssgoi-vt";
import { useSpring } from "../studio/settings";
import { useStored } from "../studio/stored";

const gear = ["Map", "Stove", "Rain shell", "Head torch", "Tripod", "Flask", "Gloves", "Compass"];
const firstPacked = gear.slice(0, 3);

/** A row that waits its turn only on the way in. */
function row(delay: number, spring?: SpringOptions): ElementTransition {
  const css = (progress: number) => ({
    opacity: progress,
    transform: `translateX(${40 * (1 - progress)}px)`,
  });
  return { in: () => ({ css, spring, delay }), out: () => ({ css, spring }) };
}

export function PackingList() {
  const [packed = [], setPacked] = useStored("demo-packed", firstPacked);
  const [added, setAdded] = useState<string[]>([]);
  const spring = useSpring();
  const [isSorted, setIsSorted] = useState(false);
  const [filter, setFilter] = useState("");
  const add = (): void => {
    const next = gear.filter((item) => !packed.includes(item)).slice(0, 3);
    setAdded(next);
    setPacked(gear.filter((item) => packed.includes(item) || next.includes(item)));
  };
  const shown = packed.filter((item) => item.toLowerCase().includes(filter.toLowerCase()));
  if (isSorted) shown.sort();

  return (
    <section className="packing">
      <button className="button" onClick={add} disabled={packed.length === gear.length}>
        Add three things
      </button>
      <div className="packing-tools">
        <input
          aria-label="Filter"
          placeholder="Filter"
          value={filter}
          onChange={({ target }) => {
            setAdded([]);
            setFilter(target.value);
          }}
        />
        <button aria-pressed={isSorted} onClick={() => setIsSorted(!isSorted)}>
          Sort A to Z
        </button>
      </div>
      <ul ref={reflow({ spring })}>
        {shown.map((item) => (
          <li key={item} ref={transition(row(70 * Math.max(0, added.indexOf(item)), spring))}>
            {item}
            <button
              className="action"
              aria-label={`Remove ${item}`}
              onClick={() => setPacked(packed.filter((each) => each !== item))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <small>
        {shown.length} of {packed.length} things
      </small>
    </section>
  );
}
