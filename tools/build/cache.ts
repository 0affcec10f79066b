/** Keeps the results of the build's slow steps, so that a second build redoes only what changed. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths";

/** `npm ci` empties it, so no result outlives the packages that made it. */
const FOLDER = join(ROOT, "node_modules", ".cache", "gifar-lcm");

/** `inputs` are all that the result depends on. */
export async function cached(inputs: readonly unknown[], make: () => Promise<string>): Promise<string> {
  const file = join(FOLDER, createHash("sha256").update(JSON.stringify(inputs)).digest("hex"));
  if (existsSync(file)) return readFileSync(file, "utf8");
  const result = await make();
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file + process.pid, result);
  renameSync(file + process.pid, file);
  return result;
}
