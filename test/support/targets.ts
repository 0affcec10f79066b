/** The runtimes that a test can run on: both fakes, and both firmwares where the environment names their images. */
import { readFileSync } from "node:fs";
import { Simulation, simulate } from "../../host/sim";

const IMAGES = { kaluma: "LCM_KALUMA_UF2", espruino: "LCM_ESPRUINO_UF2" };

function target(runtime, real) {
  const paths = { image: process.env[IMAGES[runtime]], bootrom: process.env.LCM_BOOTROM };
  const available = !real || Boolean(paths.image && paths.bootrom);
  const options = {
    runtime,
    firmware:
      real && available ? { image: readFileSync(paths.image), bootrom: readFileSync(paths.bootrom) } : undefined,
  };
  const name = `${runtime} ${real ? "firmware" : "fake"}`;
  return {
    name,
    runtime,
    real,
    available,
    options,
    /** The flags that choose this target in `lcm sim`. */
    flags: ["--runtime", runtime, ...(real ? ["--firmware", paths.image, "--bootrom", paths.bootrom] : [])],
    create: (more = {}) => new Simulation({ ...options, ...more }),
    simulate: (source, more = {}) => simulate(source, { ...options, ...more }),
    /** A mocha suite whose tests show as pending without the firmware. */
    describe: (title, body) =>
      available
        ? describe(`${title} (${name})`, body)
        : describe.skip(`${title} (${name}: set ${IMAGES[runtime]} and LCM_BOOTROM)`, body),
  };
}

export const fakes = [target("kaluma", false), target("espruino", false)];
export const firmwares = [target("kaluma", true), target("espruino", true)];

/** All four, or the two of one runtime. */
export function targets(runtime?) {
  return [...fakes, ...firmwares].filter((each) => !runtime || each.runtime === runtime);
}

/** Declares one suite for each target. */
export function describeTargets(title, body, list = targets()) {
  for (const each of list) each.describe(title, () => body(each));
}
