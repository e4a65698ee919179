"use client";

import { useState } from "react";
import { AutoSwitch } from "./auto-switch";
import { Plot } from "./plot";
import { springOf, useSettings, type Settings } from "./settings";

const ruleText = (path: string, effect: string): string =>
  `    { on: "${path}/*", transition: ${effect}({ spring }) },\n`;

const RULES = `  transitions: [\n${ruleText("/posts", "drill")}${ruleText("/board", "pinterest")}${ruleText("/profile", "instagram")}  ],\n`;
const NO_RULES = "  defaultTransition: auto({ spring }),\n";

function configText(settings: Settings): string {
  const { engine, noRules, early, stiffness, damping, doubleSpring } = settings;
  return (
    `const spring = { stiffness: ${stiffness}, damping: ${damping}${doubleSpring ? ", doubleSpring: true" : ""} };\n` +
    `const config = {\n${engine === "auto" ? "" : `  engine: "${engine}",\n`}` +
    `${early ? "  features: [early()],\n" : ""}${noRules ? NO_RULES : RULES}};`
  );
}

export function Panel() {
  const [settings, update] = useSettings();
  const [copied, setCopied] = useState("");
  const text = configText(settings);

  const slider = (name: "stiffness" | "damping" | "delay", min: number, max: number) => (
    <label className="row">
      <span>{name === "delay" ? "network ms" : name}</span>
      <input
        type="range"
        name={name}
        min={min}
        max={max}
        value={settings[name]}
        onChange={(event) => update({ [name]: event.target.valueAsNumber })}
      />
      <output>{settings[name]}</output>
    </label>
  );
  const toggle = (name: "slow" | "doubleSpring" | "early", label: string) => (
    <label>
      <input
        type="checkbox"
        name={name}
        checked={settings[name]}
        onChange={(event) => update({ [name]: event.target.checked })}
      />
      {label}
    </label>
  );

  return (
    <aside className="panel">
      <h1>ssgoi-vt</h1>
      <div className="row" role="radiogroup" aria-label="Engine">
        <span>engine</span>
        {(["auto", "polyfill"] as const).map((engine) => (
          <label key={engine}>
            <input
              type="radio"
              name="engine"
              value={engine}
              checked={settings.engine === engine}
              onChange={() => update({ engine })}
            />
            {engine}
          </label>
        ))}
        <output id="played">{settings.played && `last: ${settings.played}`}</output>
      </div>
      {slider("stiffness", 40, 800)}
      {slider("damping", 8, 80)}
      <div className="row">
        <span />
        {toggle("doubleSpring", "double spring")}
        {toggle("slow", "slow motion")}
      </div>
      <div className="row">
        <span />
        <AutoSwitch />
      </div>
      {slider("delay", 0, 2000)}
      <div className="row">
        <span />
        {toggle("early", "early(): start before the page has come")}
      </div>
      <Plot options={springOf({ ...settings, slow: false })} />
      <div className="code">
        <pre>{text}</pre>
        <button onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(text))}>
          {copied === text ? "Copied" : "Copy"}
        </button>
      </div>
    </aside>
  );
}
