/** lcm-settings on real firmware, with the power cut at each flash operation of a save. */
import assert from "node:assert/strict";
import { seededRandom } from "../../host/sim/models/random";
import { describeTargets, firmwares } from "../support/targets";

/** The breakpoints of the boot ROM's stand-ins, in host/sim/firmware/flash-routines.ts. */
const OPERATIONS = { 0xf4: "erase", 0xf5: "program" };
const FLASH_SIZE = 2 ** 21;
const PROGRAM = `var open = require("lcm-settings").open, settings = open("oven", { count: 0, note: "" });
  function store(count, length) { return settings.save({ count: count, note: btoa(new Uint8Array(length + 1)) }); }`;

class PowerCut extends Error {}

/**
 * Runs code, and gives its flash operations. The one at `cut.index` changes each of its bits with the chance `cut.share`,
 * and the processor stops there.
 */
function operationsOf(sim, code, cut?) {
  const { chip } = sim.machine;
  const { onBreak } = chip;
  const random = seededRandom(cut?.index ?? 0);
  const operations = [];
  chip.onBreak = (breakpoint) => {
    const kind = OPERATIONS[breakpoint];
    if (!kind) return onBreak(breakpoint);
    const [offset, second, third] = chip.core.registers;
    const area = chip.flash.subarray(offset, offset + (kind === "erase" ? second : third));
    const before = area.slice();
    onBreak(breakpoint);
    if (operations.push({ kind, offset }) - 1 !== cut?.index) return;
    before.forEach((byte, at) => {
      for (let bit = 1; bit < 256; bit <<= 1) if (random(1000) >= cut.share * 1000) area[at] ^= (area[at] ^ byte) & bit;
    });
    throw new PowerCut();
  };
  if (cut) assert.throws(() => sim.evaluate(code), PowerCut);
  else sim.evaluate(code);
  chip.onBreak = onBreak;
  return operations;
}

describeTargets(
  "lcm-settings and the flash",
  (target) => {
    const flashOf = (sim) => sim.machine.chip.flash.subarray(0, FLASH_SIZE);
    const noteOf = (length) => Buffer.alloc(length + 1).toString("base64");

    /** Cuts one save at each operation: before it, in its middle, and just short of its end. */
    function cutEverywhere(sim, length) {
      const old = sim.evaluate("settings.values");
      const fresh = { ...old, count: 999, note: noteOf(length) };
      const flash = flashOf(sim).slice();
      const operations = operationsOf(sim, `store(999, ${length})`);
      assert.ok(operations.length);
      for (let index = 0; index < operations.length; index++)
        for (const share of [0, 0.5, 0.99]) {
          const where = `${share} of ${operations[index].kind} ${index + 1} of ${operations.length}`;
          flashOf(sim).set(flash);
          sim.powerCycle().evaluate("0");
          operationsOf(sim, `store(999, ${length})`, { index, share });
          const found = sim.powerCycle().evaluate("settings.values");
          assert.deepEqual(found, found.count === 999 ? fresh : old, where);
          assert.equal(sim.evaluate('store(1000, 9), open("oven").values.count'), 1000, where);
          assert.deepEqual([sim.error, sim.output], [undefined, ""], where);
        }
      return operations.map(({ kind }) => kind);
    }

    it("keeps the old or the new values where the first save is cut", () => {
      cutEverywhere(target.simulate(PROGRAM), 9);
    });

    it("keeps the old or the new values where the first save over a file of release 0.2.0 is cut", () => {
      const sim = target.simulate(PROGRAM);
      sim.evaluate(
        target.runtime === "kaluma"
          ? `require("fs").writeFile("oven", new TextEncoder().encode('{"count":7}'))`
          : 'require("Storage").writeJSON("oven", { count: 7 })',
      );
      assert.equal(sim.powerCycle().evaluate("settings.values.count"), 7);
      cutEverywhere(sim, 9);
    });

    for (const length of [9, 600])
      it(`keeps the old or the new values where a later save of ${length} bytes is cut`, () => {
        const sim = target.simulate(PROGRAM);
        sim.evaluate(`store(1, ${length})`);
        cutEverywhere(sim, length);
      });

    it("keeps the old or the new values where a save that erases a used page is cut", () => {
      const sim = target.simulate(PROGRAM);
      sim.evaluate("for (var i = 1; i <= 20; i++) store(i, 9); 0");
      let flash;
      for (let count = 21, erased = false; !erased; count++) {
        assert.ok(count < 60, "no save erases");
        flash = flashOf(sim).slice();
        erased = operationsOf(sim, `store(${count}, 9)`).some(({ kind }) => kind === "erase");
      }
      flashOf(sim).set(flash);
      assert.ok(cutEverywhere(sim.powerCycle(), 9).includes("erase"));
    });

    it("does not touch the flash for unchanged values", () => {
      const sim = target.simulate(PROGRAM);
      assert.deepEqual(operationsOf(sim, "settings.save({ count: 0 }), settings.reset()"), []);
      assert.notDeepEqual(operationsOf(sim, "store(1, 9)"), []);
      sim.powerCycle().evaluate("0");
      assert.deepEqual(operationsOf(sim, "store(1, 9), settings.save()"), []);
    });

    if (target.runtime !== "espruino") return;

    it("leaves no waste in Storage, which would lead to its unsafe compaction", () => {
      const sim = target.simulate(PROGRAM);
      sim.evaluate("for (var i = 1; i <= 100; i++) store(i, 9); 0");
      assert.equal(sim.evaluate('require("Storage").getStats().trashBytes'), 0);
    });

    it("keeps its values and the other files after a compaction has moved the journals", () => {
      const sim = target.simulate(`var storage = require("Storage"); ${PROGRAM}`);
      const saves = (first) => `for (var i = ${first}; i < ${first + 40}; i++) store(i, 9);`;
      sim.evaluate(
        `storage.write("gap", "x", 0, 1000); ${saves(1)} storage.write("last", "kept"); storage.erase("gap")`,
      );
      sim.evaluate("storage.compact()");
      assert.equal(sim.powerCycle().evaluate("settings.values.count"), 40);
      sim.evaluate(`${saves(41)} 0`);
      assert.deepEqual(sim.powerCycle().evaluate('[settings.values.count, storage.read("last")]'), [80, "kept"]);
    });
  },
  firmwares,
);
