// A Server Component can pass an effect as a prop only if its functions come from "use client"
// modules. But outside React, bundlers warn of each such directive. So the build takes it off those
// modules, and gives Server Components entries of their own, which reach them through client ones.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const ENTRIES = ["src/view-transitions.js", "src/gestures/index.js", "src/features/index.js"];
const DIRECTIVE = /^"use client";\n/;
const NEEDS_REACT = /^src[\\/](bindings[\\/]react|adapters)[\\/]/;

const read = (file) => readFileSync(join("dist", file), "utf8");

function write(file, code) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

function copyForServer(file, done) {
  if (done.has(file)) return;
  done.add(file);
  const code = read(file);
  const copy = join("dist/server", file);
  if (DIRECTIVE.test(code)) {
    const original = relative(dirname(copy), join("dist", file)).replaceAll("\\", "/");
    const [exports] = /^export \{[^}]*\}/m.exec(code);
    const names = exports.replace(/\w+ as /g, "");
    return write(copy, `"use client";\n${names} from "${original}";\n`);
  }
  write(copy, code);
  for (const [, path] of code.matchAll(/^(?:import|export) [^"]*"(\.[^"]+)";$/gm)) {
    copyForServer(join(dirname(file), path), done);
  }
}

export function writeServerEntries() {
  const done = new Set();
  for (const entry of ENTRIES) copyForServer(entry, done);
  for (const name of readdirSync("dist/src", { recursive: true })) {
    const file = join("src", name);
    if (!file.endsWith(".js") || NEEDS_REACT.test(file)) continue;
    write(join("dist", file), read(file).replace(DIRECTIVE, ""));
  }
}
