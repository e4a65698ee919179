import * as Plot from "@observablehq/plot";
import { Window } from "happy-dom";
import { CONTENDERS, SCENES } from "./cases.js";
import { summarise } from "./statistics.js";

const FIGURES = {
  firstLatency: "First tap: click to first moving frame",
  firstTime: "First tap: main-thread time",
};
const OURS = ["native", "polyfill"];

/** An SVG of each contender's median and quartiles, as multiples of no library. */
export function plot(samples) {
  const scenes = SCENES.filter(({ id, latency }) => samples[id]?.ssgoi && !latency);
  const points = scenes.flatMap(({ id, title: scene }) =>
    Object.entries(FIGURES).flatMap(([key, figure]) => {
      const base = summarise(samples[id].none[key]).median;
      return Object.entries(samples[id])
        .filter(([name]) => !["none", "unmatched"].includes(name))
        .map(([name, found]) => ({
          scene,
          figure,
          contender: CONTENDERS[name],
          colour: OURS.includes(name) ? "#e4572e" : "#667",
          ...summarise(found[key].map((value) => value / base)),
        }));
    }),
  );
  const place = { y: "contender", fx: "figure", fy: "scene" };
  const svg = Plot.plot({
    document: new Window().document,
    width: 820,
    height: 70 + 84 * scenes.length,
    marginLeft: 130,
    marginRight: 80,
    x: { type: "log", label: "times no library", grid: true, tickFormat: "~f" },
    y: { label: null, domain: [...new Set(points.map(({ contender }) => contender))] },
    fx: { label: null, domain: Object.values(FIGURES) },
    fy: { label: null, domain: scenes.map(({ title }) => title) },
    marks: [
      Plot.frame({ stroke: "#ccc" }),
      Plot.ruleX([1]),
      Plot.ruleY(points, { ...place, x1: "low", x2: "high", stroke: "colour", strokeWidth: 2 }),
      Plot.dot(points, { ...place, x: "median", fill: "colour" }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background:#fff;color:#000");
  return svg.outerHTML;
}
