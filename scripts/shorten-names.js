// No app's minifier may rename a property. So the build does, for those in private-names.json.
import { readFileSync } from "node:fs";
import { transform } from "esbuild";

const NAMES = JSON.parse(readFileSync("scripts/private-names.json", "utf8"));
const LETTERS = "etnrsoialcudhfpmgbvywkxjqz";

/** `E`, `T` and so on, then `Ee`, `Te`. No other property of ours begins with a capital. */
const shortNameAt = (index) =>
  LETTERS[index % 26].toUpperCase() + (LETTERS[Math.floor(index / 26) - 1] ?? "");

const mangleCache = Object.fromEntries(NAMES.map((name, index) => [name, shortNameAt(index)]));
const mangleProps = new RegExp(`^(${NAMES.join("|")})$`);

export const shortenNames = {
  name: "shorten-names",
  async renderChunk(code, { fileName }) {
    if (fileName.endsWith(".js")) return (await transform(code, { mangleProps, mangleCache })).code;
  },
};
