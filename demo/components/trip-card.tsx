"use client";

import { useState } from "react";
import { Hero, transition } from "ssgoi-vt";
import { fly } from "ssgoi-vt/transitions";
import { placeOf } from "../content/words";
import { useSpring } from "../studio/settings";
import { Picture } from "./picture";

const trips = [1, 2, 3, 4];

/** The chosen trip's picture flies between its place in the row and the large one. */
export function TripCard() {
  const [chosen, choose] = useState(1);
  const spring = useSpring();
  return (
    <section className="trip">
      <Hero id={`trip-${chosen}`} spring={spring}>
        <Picture of={chosen} />
      </Hero>
      <h2 key={chosen} ref={transition(fly({ y: 12, spring }))}>
        {placeOf(chosen)}
      </h2>
      <div>
        {trips.map((trip) => (
          <button
            key={trip}
            aria-label={placeOf(trip)}
            aria-pressed={trip === chosen}
            onClick={() => choose(trip)}
          >
            {trip !== chosen && (
              <Hero id={`trip-${trip}`} spring={spring}>
                <Picture of={trip} />
              </Hero>
            )}
          </button>
        ))}
      </div>
    </section>
  );
}
