"use client";

import { useState } from "react";
import { Plot } from "./plot";
import { initial, springOf, usePlayed, useSettings, type Settings } from "./settings";

function configText(settings: Settings): string {
  const { engine, early, stiffness, damping, doubleSpring } = settings;
  return [
    `const spring = { stiffness: ${stiffness}, damping: ${damping}${doubleSpring ? ", doubleSpring: true" : ""} };`,
    "const config = {",
    ...(engine === "auto" ? [] : [`  engine: "${engine}",`]),
    "  defaultTransition: auto({ spring }),",
    "  gesture: swipeBack(),",
    `  features: [tabStacks({ tabs }), titleBar()${early ? ", early()" : ""}],`,
    "};",
  ].join("\n");
}

export function Panel() {
  const [settings, update] = useSettings();
  const [played] = usePlayed();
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
      <header className="row">
        <h2>ssgoi-vt</h2>
        <button onClick={() => update(initial)}>Reset</button>
      </header>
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
        <output id="played">{played && `last: ${played}`}</output>
      </div>
      {slider("stiffness", 40, 800)}
      {slider("damping", 8, 80)}
      <div className="row">
        <span />
        {toggle("doubleSpring", "double spring")}
        {toggle("slow", "slow motion")}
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
