import { spawn } from "node:child_process";
import { once } from "node:events";
import { root } from "../scripts/run.js";

/** Serves one contender's build on a free port. */
export async function serve(contender) {
  const next = `${root}/node_modules/next/dist/bin/next`;
  const server = spawn(process.execPath, [next, "start", "bench", "-H", "127.0.0.1", "-p", "0"], {
    cwd: root,
    env: { ...process.env, CONTENDER: contender, NEXT_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  const exited = once(server, "exit").then(() => "exited");
  while (!log.includes("Ready")) {
    if ((await Promise.race([once(server.stdout, "data"), exited])) === "exited") {
      throw new Error(`The server for ${contender} stopped:\n${log}`);
    }
  }
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
  return { name: contender, origin, stop: () => server.kill() };
}
