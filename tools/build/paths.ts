import { readdirSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
export const MODULES = join(ROOT, "modules");
export const DIST = join(ROOT, "dist");

/** Each folder of modules/extras but `shared` is the bundle `lcm-FOLDER`. */
export function extraNames(): string[] {
  return readdirSync(join(MODULES, "extras"))
    .filter((folder) => folder !== "shared")
    .map((folder) => `lcm-${folder}`);
}

export function extraEntry(name: string): string {
  return join(MODULES, "extras", name.slice("lcm-".length), "index.ts");
}
