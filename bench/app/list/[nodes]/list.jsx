"use client";

import { Link } from "contender";

const ELEMENTS_IN_A_ROW = 5;

/** One row near the top and one nine tenths of the way down have a link. */
export function List({ nodes, link, children }) {
  const length = nodes / ELEMENTS_IN_A_ROW;
  const links = { 4: "top", [length * 0.9]: "far" };
  return (
    <main>
      {children}
      {Array.from({ length }, (_, index) => (
        <div key={index} className={`row u${index % 200}`}>
          <i />
          <div>
            {links[index] ? (
              <Link id={links[index]} {...link}>{`Message ${index}`}</Link>
            ) : (
              <b>{`Message ${index}`}</b>
            )}
            <small>A line of the message that stands under its title</small>
          </div>
        </div>
      ))}
    </main>
  );
}
