// The newest frameworks need a newer Node than this package does.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const NEEDED = "22.23.4";
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "ssgoi-vt");
const cachedFolder = join(cache, "node-24");
const cachedNode = join(cachedFolder, "bin", "node");

/** The absolute path of a Node program, if it runs and is new enough. */
function ifNewEnough(node) {
  const question = "JSON.stringify([process.versions.node, process.execPath])";
  const { status, stdout } = spawnSync(node, ["--print", question], { encoding: "utf8" });
  if (status !== 0) return;
  const [version, path] = JSON.parse(stdout);
  if (version.localeCompare(NEEDED, "en", { numeric: true }) >= 0) return path;
}

function installFromCondaForge() {
  // Two test workers may install at once, so each has a folder, and links to it when it is whole.
  const folder = `${cachedFolder}-${process.pid}`;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = ["create", "--yes", "--quiet", "--prefix", folder, ...channel, "nodejs=24"];
  mkdirSync(cache, { recursive: true });
  const { status } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (status !== 0 || ifNewEnough(cachedNode)) {
    rmSync(folder, { recursive: true, force: true });
    return;
  }
  rmSync(cachedFolder, { recursive: true, force: true });
  symlinkSync(folder, cachedFolder);
}

/** The path of a Node for the newest routers. Installs one if it must, or says what to install. */
export function newerNode() {
  const named = process.env.NEWER_NODE;
  if (named) {
    const node = ifNewEnough(named);
    if (node) return node;
    throw new Error(`NEWER_NODE is "${named}". Set it to the program of Node ${NEEDED} or later.`);
  }
  const found = ifNewEnough(process.execPath) ?? ifNewEnough(cachedNode);
  if (found) return found;
  installFromCondaForge();
  const installed = ifNewEnough(cachedNode);
  if (installed) return installed;
  throw new Error(
    `The tests of the newest frameworks need Node ${NEEDED} or later. This is ` +
      `${process.versions.node}, and micromamba is missing or failed. Do one of these:\n\n` +
      "  Install Node 24 from https://nodejs.org, and set NEWER_NODE=/path/to/bin/node\n" +
      "  Install micromamba, which then fetches conda-forge's nodejs 24\n",
  );
}

/** Gets the newer Node before a long run needs it. If it cannot, it prints why, and exits. */
export function ensureNewerNode() {
  try {
    newerNode();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}
