import { execSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { freePort, waitForServer } from "./server";

/** A new folder outside the checkout. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "ssgoi-")));

// Without what `npm test` has set for its own project.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: "1",
  GATSBY_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
};

/** The environment in which `node`, and so npm and every package's program, is the given one. */
const envWith = (node: string) =>
  node === process.execPath ? env : { ...env, PATH: dirname(node) + delimiter + process.env.PATH };

export function shell(command: string, cwd: string, node = process.execPath) {
  try {
    return execSync(command, {
      cwd,
      env: envWith(node),
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1e8,
    });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A package at the version that the checkout has. */
export const exact = (name: string) =>
  `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).version}`;

/** Packs a copy of the build, because packing the checkout would rebuild it under other tests. */
export function pack(folder: string) {
  const copy = join(folder, "package");
  for (const file of ["dist", "package.json", "README.md", "LICENSE"]) {
    cpSync(file, join(copy, file), { recursive: true });
  }
  return join(copy, shell("npm pack --silent --ignore-scripts", copy).trim());
}

/** Runs `next start` or `next dev` in a folder for as long as `action` takes. */
export const withNext = (folder: string, args: string[], action) =>
  withServer(folder, ["node_modules/next/dist/bin/next", ...args], action);

/** Runs a Node script that serves on `--port` or PORT, for as long as `action` takes. */
export async function withServer(
  folder: string,
  args: string[],
  action: (origin: string) => Promise<unknown>,
  node = process.execPath,
) {
  const port = await freePort();
  const server = spawn(node, [...args, "--port", `${port}`], {
    cwd: folder,
    env: { ...envWith(node), PORT: `${port}` },
    stdio: "ignore",
  });
  const stopped = new Promise((resolve) => server.on("exit", resolve));
  try {
    await waitForServer(`http://localhost:${port}`, server);
    await action(`http://localhost:${port}`);
  } finally {
    // `next dev` needs a gentle signal to stop its child. After one, `next start` waits for every
    // socket to close, and a browser may keep a spare one open for minutes.
    server.kill(args.includes("dev") ? "SIGTERM" : "SIGKILL");
    await stopped;
  }
}
