"use client";

import { useSettings } from "./settings";

export function AutoSwitch() {
  const [{ noRules }, update] = useSettings();
  return (
    <label className="auto-switch">
      <input
        type="checkbox"
        role="switch"
        checked={noRules}
        onChange={(event) => update({ noRules: event.target.checked })}
      />
      no rules: auto() alone
    </label>
  );
}
