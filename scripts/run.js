// Running commands from the project's root, with nothing but Node installed.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command, and exits with its status if it fails. */
export function run(command, variables = {}) {
  console.log(`\n$ ${command}`);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...variables };
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the dependencies unless they are up to date, and builds the package. */
export function installAndBuild() {
  const installed = `${root}/node_modules/.package-lock.json`;
  const fresh =
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(`${root}/package-lock.json`).mtimeMs;
  // Installing builds as well, through the "preprepare" script.
  run(fresh ? "npm run build" : "npm ci --include=dev");
}
