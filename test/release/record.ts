/** `npx tsx test/release/record.ts VERSION FOLDER` records that release's programs from a built checkout of it. */
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { pack, play, releases, writeRecording } from "./recording";

const [version, folder] = process.argv.slice(2);
const release = releases.find((each) => each.version === version);
if (!release || !folder) throw new Error(`give one of ${releases.map((each) => each.version)}, and its folder`);
const { Simulation } = require(resolve(folder, "dist/host/sim"));

const recorded = release.programs.map((program) => {
  const [kaluma, espruino] = ["kaluma", "espruino"].map((runtime) =>
    pack(play((options) => new Simulation({ ...options, runtime }), release, program)),
  );
  return [program.name, isDeepStrictEqual(kaluma, espruino) ? { kaluma } : { kaluma, espruino }];
});
writeRecording(version, Object.fromEntries(recorded));
