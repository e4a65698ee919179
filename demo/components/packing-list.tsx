"use client";

import { useState } from "react";
import { reflow, transition, type ElementTransition } from "ssgoi-vt";

const gear = ["Map", "Stove", "Rain shell", "Head torch", "Tripod", "Flask", "Gloves", "Compass"];

/** A row that waits its turn only on the way in. */
function row(delay: number): ElementTransition {
  const css = (progress: number) => ({
    opacity: progress,
    transform: `translateX(${40 * (1 - progress)}px)`,
  });
  return { in: () => ({ css, delay }), out: () => ({ css }) };
}

export function PackingList() {
  const [packed, setPacked] = useState(gear.slice(0, 3));
  const [added, setAdded] = useState(packed);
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
      <ul ref={reflow()}>
        {shown.map((item) => (
          <li key={item} ref={transition(row(70 * Math.max(0, added.indexOf(item))))}>
            {item}
            <button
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
