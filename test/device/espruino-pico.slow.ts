/** The Espruino Pico's memory, on the RP2040's firmware with the rest filled up. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { giFarModules } from "../../modules/catalogue";
import { describeTargets, firmwares } from "../support/targets";
import { assertClean } from "./support/rig";
import { scene } from "./support/scenes";

/** Its 5,100 blocks have 13 bytes where these have 14, and hold a tenth less text. */
const BLOCKS = 4590;
const SAVED_CODE_BYTES = 48 * 1024;
const BALLAST = `var ballast = [0, 1].map(function () {
  var memory = process.memory(); return new Uint8Array((memory.total - ${BLOCKS}) * memory.blocksize / 2); });`;

describeTargets(
  "in the memory of an Espruino Pico",
  (target) => {
    for (const module of giFarModules) {
      for (const ram of module.glass.kind === "character" ? [false, true] : [false]) {
        it(`${module.name} runs from ${ram ? "RAM" : "flash"}`, () => {
          const { code, assertShown } = scene(module);
          const bundle = bundleSource(`var lcd = require("${module.name}").connect(); ${code}`, "espruino");
          assert.ok(bundle.code.length < SAVED_CODE_BYTES);
          const sim = target.create({ ram }).loadProgram({ ...bundle, code: BALLAST + bundle.code });
          sim.run();
          assertClean(sim);
          assertShown(sim.panel);
        });
      }
    }
  },
  [firmwares[1]],
);
