/** A step of the build: writes `dist/kaluma/paste/NAME.js` for every module and extra. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtNames, builtParts, DIST } from "../../host/bundler/built";
import { pasteFile } from "./paste";

const folder = join(DIST, "kaluma", "paste");
const names = builtNames();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const name of names) {
  writeFileSync(join(folder, `${name}.js`), pasteFile(name, builtParts("kaluma")));
}
