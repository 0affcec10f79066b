import { readdirSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
export const MODULES = join(ROOT, "modules");
export const DIST = join(ROOT, "dist");

/** Each `modules/extras/lcm-*.ts` is a bundle of that name. */
export function extraNames(): string[] {
  return readdirSync(join(MODULES, "extras")).flatMap((file) => /^(lcm-[a-z-]+)\.ts$/.exec(file)?.[1] ?? []);
}
