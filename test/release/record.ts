/** `npx tsx test/release/record.ts FOLDER` writes data/pictures.json from a built checkout of release 97a1c70. */
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { DATA, play, programs } from "./programs";

const { Simulation } = require(resolve(process.argv[2], "dist/host/sim"));

const digests = (program, runtime) =>
  Array.from(
    play((options) => new Simulation({ ...options, runtime }), program),
    ({ digest }) => digest,
  ).join(" ");

const pictures = programs.map((program) => {
  const [kaluma, espruino] = [digests(program, "kaluma"), digests(program, "espruino")];
  return [program.name, kaluma === espruino ? kaluma : { kaluma, espruino }];
});
writeFileSync(join(DATA, "pictures.json"), `${JSON.stringify(Object.fromEntries(pictures), null, 1)}\n`);
