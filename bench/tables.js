import { CONTENDERS, SCENES } from "./cases.js";
import { summarise } from "./statistics.js";

const FIGURES = {
  firstLatency: {
    title: "Click to the first frame that moves: first tap",
    unit: "ms",
    relative: true,
  },
  latency: { title: "Click to the first frame that moves: later taps", unit: "ms", relative: true },
  firstContent: {
    title: "Click to the first frame of the page: first tap",
    unit: "ms",
    relative: true,
  },
  firstTime: { title: "Main-thread time: first tap", unit: "ms", relative: true },
  time: { title: "Main-thread time: later taps", unit: "ms", relative: true },
  backTime: { title: "Main-thread time: Back", unit: "ms", relative: true },
  loadTime: { title: "Main-thread time: loading the page", unit: "ms", relative: true },
  idleTime: { title: "Idle callbacks at load, in ms" },
  longestIdle: { title: "The longest task among those, in ms" },
  dropped: { title: "Frames dropped of the first 15, at 4x CPU throttling" },
  heap: { title: "JavaScript heap on the new page", unit: "MB", relative: true },
};

function cell(values, base, { unit, relative }) {
  if (!values?.length) return "";
  const { low, median, high } = summarise(values);
  const spread = (high - low) / 2;
  if (!relative) return `${+median.toFixed(1)} ±${+spread.toFixed(1)}`;
  if (values === base) return `${+median.toPrecision(3)} ±${+spread.toFixed(1)} ${unit}`;
  const scale = summarise(base).median;
  return `${(median / scale).toFixed(2)}x ±${(spread / scale).toFixed(2)}`;
}

/** A Markdown table for each figure, with a row for each contender. */
export function tabulate(samples) {
  const scenes = SCENES.filter(({ id }) => samples[id]);
  const row = (cells) => `| ${cells.join(" | ")} |`;
  return Object.entries(FIGURES)
    .map(([figure, format]) => {
      const rows = Object.entries(CONTENDERS)
        .map(([name, title]) => [
          title,
          ...scenes.map(({ id }) =>
            cell(samples[id][name]?.[figure], samples[id].none[figure], format),
          ),
        ])
        .filter((cells) => cells.slice(1).some(Boolean));
      const head = ["", ...scenes.map(({ title }) => title)];
      return [`### ${format.title}\n`, ...[head, head.map(() => "---"), ...rows].map(row)].join(
        "\n",
      );
    })
    .join("\n\n");
}
