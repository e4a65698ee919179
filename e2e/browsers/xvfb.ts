import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Pixels } from "../support/pixels";

/** Starts an X server of its own, whose screen can be read. */
export async function startXvfb() {
  const folder = mkdtempSync(join(tmpdir(), "xvfb-"));
  const server = spawn(
    "Xvfb",
    ["-displayfd", "1", "-screen", "0", "1400x1100x24", "-fbdir", folder, "-nolisten", "tcp"],
    { stdio: ["ignore", "pipe", "ignore"] },
  );
  const [number] = await once(server.stdout, "data");
  return {
    display: `:${String(number).trim()}`,
    /** The screen is an XWD file: a header, a colour map, then rows of BGRX. */
    read(left, top, width, height) {
      const file = openSync(join(folder, "Xvfb_screen0"));
      const readAt = (position, length) => {
        const bytes = Buffer.alloc(length);
        readSync(file, bytes, { position });
        return bytes;
      };
      const header = readAt(0, 80);
      const start = header.readUInt32BE(0) + header.readUInt32BE(76) * 12;
      const stride = header.readUInt32BE(48);
      const rows = readAt(start + top * stride, height * stride);
      closeSync(file);
      const data = Buffer.alloc(width * height * 3);
      for (let y = 0, to = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const from = y * stride + (left + x) * 4;
          for (let channel = 2; channel >= 0; channel--) data[to++] = rows[from + channel];
        }
      }
      return new Pixels(width, height, data);
    },
    async stop() {
      server.kill();
      await once(server, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
