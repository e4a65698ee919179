import { fileURLToPath } from "node:url";

const contender = process.env.CONTENDER;

export default {
  distDir: `.next/${contender}`,
  turbopack: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    resolveAlias: { contender: `./contenders/${contender}.jsx` },
  },
};
