// How long it takes to choose an effect among 1,000 rules.
import { installAndBuild } from "../scripts/run.js";
import { summarise } from "./statistics.js";

const RULES = 1000;
const ROUNDS = 200;

installAndBuild();
const { choose } = await import("../dist/src/rules/choose.js");
const { drill } = await import("ssgoi-vt/view-transitions");

const FORMS = [
  (base) => ({ from: base, to: `${base}/:id`, symmetric: true }),
  (base) => ({ from: [`${base}/new`, `${base}/old`], to: `${base}/[[...rest]]` }),
  (base) => ({ on: `${base}/**`, except: base }),
  (base) => ({ ordered: [`${base}/a`, `${base}/b`, `${base}/c/**`] }),
];

const transitions = Array.from({ length: RULES }, (_, index) => ({
  ...FORMS[index % FORMS.length](`/:locale/shop/section-${index}`),
  transition: drill(),
}));

function time(navigation) {
  // An app's config may be a new object on every render.
  const config = { transitions: transitions.map((rule) => ({ ...rule })) };
  const start = performance.now();
  if (!choose(config, navigation)) throw new Error("No rule has matched");
  return +(performance.now() - start).toFixed(3);
}

const list = "/en/shop/section-996";
const link = { from: list, to: `${list}/7`, direction: "forward" };
const back = { from: link.to, to: link.from, direction: "back" };
console.log(`The very first choice: ${time(link)} ms`);
const timeOften = (navigation) => summarise(Array.from({ length: ROUNDS }, () => time(navigation)));
console.table({ "A link, ms": timeOften(link), "Back, ms": timeOften(back) });
