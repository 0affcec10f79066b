import assert from "node:assert/strict";
import { RP2040 } from "rp2040js";
import { Sprinter } from "../../host/sim/firmware/sprinter";

const RAM = 0x20000000;
const CODE = RAM + 0x1000;
const DATA_BYTES = 0x800;
const EDGES = [0, 1, 2, 31, 32, 33, 0x7fffffff, 0x80000000, 0xffffffff];
/** rp2040js overwrites the link register before it reads the target from it. */
const BLX_LR = 0x47f0;
const STATES_PER_OPCODE = 6;

describe("the fast path of the emulated core", () => {
  it("does what rp2040js does for every opcode, in as many cycles, or leaves it alone", () => {
    let seed = 1;
    const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0);
    const pointer = () => RAM + 0x100 + ((random() >>> 24) << 2);
    const values = [
      random,
      () => EDGES[(random() >>> 8) % EDGES.length],
      pointer,
      pointer,
      () => (random() >>> 28) << 2,
    ];
    const [fast, slow] = [new RP2040(), new RP2040()];
    const sprinter = new Sprinter(fast);
    const memory = new Uint8Array(
      Uint32Array.from({ length: DATA_BYTES / 4 }, (_, index) => (index % 3 ? pointer() : random())).buffer,
    );
    const state = ({ core }) => `${core.registers} ${core.APSR}`;
    let taken = 0;

    for (let opcode = 0; opcode < 0x10000; opcode++) {
      for (let turn = 0; turn < STATES_PER_OPCODE && opcode !== BLX_LR; turn++) {
        const registers = Array.from({ length: 15 }, () => values[(random() >>> 8) % values.length]());
        const setUp = { SP: pointer(), PC: CODE + (turn & 2), APSR: random() };
        const second = 0xf800 | (random() >>> 21);
        for (const mcu of [fast, slow]) {
          mcu.sram.set(memory);
          mcu.core.registers.set(registers);
          Object.assign(mcu.core, setUp);
          mcu.writeUint16(setUp.PC, opcode);
          mcu.writeUint16(setUp.PC + 2, second);
        }
        const cycles = sprinter.run(1);
        if (cycles) taken++;
        const expected = cycles && slow.core.executeInstruction();
        const sameMemory = !Buffer.compare(fast.sram.subarray(0, DATA_BYTES), slow.sram.subarray(0, DATA_BYTES));
        if (cycles !== expected || state(fast) !== state(slow) || !sameMemory) {
          assert.deepEqual(
            { opcode, cycles, state: state(fast), sameMemory },
            { opcode, cycles: expected, state: state(slow), sameMemory: true },
          );
        }
      }
    }
    assert.ok(taken > 0x10000 * STATES_PER_OPCODE * 0.4, `only ${taken} instructions took the fast path`);
  });
});
