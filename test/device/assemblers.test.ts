import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { assemblePio } from "../../tools/assemblers/pio";
import { assembleThumb } from "../../tools/assemblers/thumb";

const MODULES = join(__dirname, "../../modules");

/** The fields of each encoding, as the ARMv6-M Architecture Reference Manual draws them in section A6.7. */
const THUMB = {
  "movs r1, #200": "00100 001 11001000",
  "movs r2, r5": "000 00 00000 101 010",
  "mov r9, r3": "010001 10 1 0011 001",
  "mov r7, pc": "010001 10 0 1111 111",
  "adds r1, r2, #7": "000 11 1 0 111 010 001",
  "adds r6, #255": "00110 110 11111111",
  "adds r0, r7, r5": "000 11 0 0 101 111 000",
  "subs r3, r4, r1": "000 11 0 1 001 100 011",
  "subs r3, r4, #2": "000 11 1 1 010 100 011",
  "subs r5, #4": "00111 101 00000100",
  "add r0, sp, #24": "1010 1 000 00000110",
  "add sp, #16": "1011 0000 0 0000100",
  "sub sp, #508": "1011 0000 1 1111111",
  "add r2, ip": "010001 00 0 1100 010",
  "cmp r3, #9": "00101 011 00001001",
  "cmp r1, r2": "010000 1010 010 001",
  "cmp r8, r2": "010001 01 1 0010 000",
  "lsls r3, r1, #11": "000 00 01011 001 011",
  "lsrs r1, r1, #21": "000 01 10101 001 001",
  "asrs r0, r4, #31": "000 10 11111 100 000",
  "ands r1, r2": "010000 0000 010 001",
  "eors r1, r2": "010000 0001 010 001",
  "lsls r1, r2": "010000 0010 010 001",
  "lsrs r1, r2": "010000 0011 010 001",
  "asrs r1, r2": "010000 0100 010 001",
  "adcs r1, r2": "010000 0101 010 001",
  "tst r1, r2": "010000 1000 010 001",
  "negs r1, r2": "010000 1001 010 001",
  "orrs r1, r2": "010000 1100 010 001",
  "muls r1, r2": "010000 1101 010 001",
  "bics r1, r2": "010000 1110 010 001",
  "mvns r1, r2": "010000 1111 010 001",
  "str r1, [r7, #124]": "011 0 0 11111 111 001",
  "ldr r1, [r0]": "011 0 1 00000 000 001",
  "strb r2, [r3, #31]": "011 1 0 11111 011 010",
  "ldrb r2, [r3, #1]": "011 1 1 00001 011 010",
  "strh r2, [r3, #62]": "1000 0 11111 011 010",
  "ldrh r2, [r3, #2]": "1000 1 00001 011 010",
  "str r0, [r1, r2]": "0101 000 010 001 000",
  "strh r0, [r1, r2]": "0101 001 010 001 000",
  "strb r0, [r1, r2]": "0101 010 010 001 000",
  "ldr r0, [r1, r2]": "0101 100 010 001 000",
  "ldrh r0, [r1, r2]": "0101 101 010 001 000",
  "ldrb r0, [r1, r2]": "0101 110 010 001 000",
  "str r4, [sp, #8]": "1001 0 100 00000010",
  "ldr r4, [sp, #1020]": "1001 1 100 11111111",
  "push {r0, r4-r7, lr}": "1011 0 10 1 11110001",
  "pop {r4-r5, pc}": "1011 1 10 1 00110000",
  "bx lr": "010001 11 0 1110 000",
  "here: b here": "11100 11111111110",
  "here: bne here": "1101 0001 11111110",
  "ble next\nnext:": "1101 1101 11111111",
  "here: bl here": "11110 1 1111111111 11 1 1 1 11111111110",
  "bl next\nnext:": "11110 0 0000000000 11 1 1 1 00000000000",
  "sbcs r1, r2": "010000 0110 010 001",
  "rors r1, r2": "010000 0111 010 001",
  "cmn r1, r2": "010000 1011 010 001",
  "sxth r1, r2": "1011 0010 00 010 001",
  "sxtb r1, r2": "1011 0010 01 010 001",
  "uxth r1, r2": "1011 0010 10 010 001",
  "uxtb r1, r2": "1011 0010 11 010 001",
  "rev r1, r2": "1011 1010 00 010 001",
  "ldrsb r0, [r1, r2]": "0101 011 010 001 000",
  "ldrsh r0, [r1, r2]": "0101 111 010 001 000",
  "stm r4!, {r0-r2}": "1100 0 100 00000111",
  "ldm r4!, {r0, r3}": "1100 1 100 00001001",
  "ldm r3, {r0-r3}": "1100 1 011 00001111",
  "blx r3": "010001 11 1 0011 000",
  "adr r2, data\nldr r3, data\n.word 7\ndata:":
    "1010 0 010 00000001  01001 011 00000001  0000000000000111 0000000000000000",
  ".byte 1, 2\n.hword -2": "00000010 00000001  1111111111111110",
  "count .req r3\nmovs count, #(1 << 4) - 2 * (3 - 1)": "00100 011 00001100",
  "count .req r3\n.unreq count\ncount .req r4\npush {count, lr}": "1011 0 10 1 00010000",
  ".macro load to, value\nmovs \\to, #\\value\n.endm\nload r1, 2 + 3": "00100 001 00000101",
  ".equ SIZE, 2 * 3 + 1\nmovs r0, #SIZE - 2 @ five": "00100 000 00000101",
};

/** Opcode, delay and side-set, then the operands: the RP2040 data sheet, section 3.4. */
const PIO = {
  "jmp 5": "000 00000 000 00101",
  "jmp !x 1": "000 00000 001 00001",
  "jmp x-- 2": "000 00000 010 00010",
  "jmp !y 3": "000 00000 011 00011",
  "nop\nagain: jmp y-- again [5]": "101 00000 010 00 010  000 00101 100 00001",
  "in null, 24": "010 00000 011 11000",
  "in osr, 32": "010 00000 111 00000",
  "out pins, 8": "011 00000 000 01000",
  "out pc, 5": "011 00000 101 00101",
  "out isr, 8 side 0": "011 1 0 000 110 01000",
  "out exec, 16": "011 00000 111 10000",
  pull: "100 00000 1 0 1 00000",
  "pull ifempty": "100 00000 1 1 1 00000",
  "mov pins, ::isr side 1 [7]": "101 1 1 111 000 10 110",
  "mov osr, x": "101 00000 111 00 001",
  "set y, 7": "111 00000 010 00111",
  "set pindirs, 1": "111 00000 100 00001",
  ".side_set 2 opt\nnop side 2 [3]": "101 1 10 11 010 00 010",
};

const bitsOf = (words) => words.map((word) => word.toString(2).padStart(16, "0")).join("");
const halfwords = (code) => Array.from({ length: code.length / 2 }, (_, index) => code.readUInt16LE(2 * index));

describe("the Thumb assembler", () => {
  for (const [text, fields] of Object.entries(THUMB)) {
    it(`encodes ${JSON.stringify(text)}`, () =>
      assert.equal(bitsOf(halfwords(assembleThumb(text, "sample.s").code)), fields.replaceAll(" ", "")));
  }

  it("aligns, and gives the values of global symbols", () => {
    const { code, globals } = assembleThumb(".global end, TWO\n.equ TWO, 2\nbx lr\n.balign 4\nend:", "sample.s");
    assert.deepEqual([halfwords(code), globals], [[0x4770, 0x46c0], { end: 4, TWO: 2 }]);
  });

  it("refuses what has no encoding, and names the line", () => {
    const far = `beq far\n${"bx lr\n".repeat(129)}far:`;
    for (const text of [
      "movs r0, #256",
      "movs r8, #1",
      "adds r0, r1, #8",
      "ldr r0, [r1, #2]",
      "ldrb r0, [r1, #32]",
      "push {r8}",
      "pop {lr}",
      "ands r0, r8",
      "lsls r0, r1, #32",
      "b nowhere",
      "udiv r0, r1",
      "ldm r4, {r0}",
      "movs r0, #(1",
      "movs r0, #1 / 2",
      ".byte 256",
      "count .req r16",
      ".macro endless",
      "back: adr r0, back",
      far,
    ]) {
      assert.throws(() => assembleThumb(`\n${text}`, "sample.s"), /sample\.s:2: /, text);
    }
    assert.throws(() => assembleThumb("twice:\ntwice:", "sample.s"), /sample\.s:2: .*twice/);
  });

  const hasGnu = !spawnSync("arm-none-eabi-as", ["--version"]).error;
  (hasGnu ? describe : describe.skip)("agrees with arm-none-eabi-as, where that is installed,", () => {
    const files = readdirSync(MODULES, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".s"))
      .map((name) => join(MODULES, name));
    const included = files.flatMap((path) =>
      [...readFileSync(path, "utf8").matchAll(/^\.include "(.*)"/gm)].map(([, name]) => join(dirname(path), name)),
    );
    let folder;
    before(() => void (folder = mkdtempSync(join(tmpdir(), "lcm-assembler-"))));
    after(() => rmSync(folder, { recursive: true }));

    for (const path of files.filter((each) => !included.includes(each))) {
      it(`on ${basename(path)}`, () => {
        const text = readFileSync(path, "utf8");
        const [object, binary] = [join(folder, "kernel.o"), join(folder, "kernel.bin")];
        // A call to a global symbol would be left for the linker.
        const input = `.syntax unified\n.thumb\n${text.replace(/^\.global.*/gm, "")}\n`;
        execFileSync(
          "arm-none-eabi-as",
          ["-mcpu=cortex-m0plus", "-I", dirname(path), "-I", join(MODULES, "kernels"), "-o", object],
          { input },
        );
        execFileSync("arm-none-eabi-objcopy", ["-O", "binary", object, binary]);
        assert.deepEqual(halfwords(assembleThumb(text, path).code), halfwords(readFileSync(binary)));
      });
    }
  });
});

describe("the PIO assembler", () => {
  for (const [text, fields] of Object.entries(PIO)) {
    it(`encodes ${JSON.stringify(text)}`, () =>
      assert.equal(bitsOf(assemblePio(text, "sample.pio")), fields.replaceAll(" ", "")));
  }

  it("refuses what has no encoding, and names the line", () => {
    for (const text of [
      "nop [8]",
      "nop side 2",
      "out osr, 1",
      "jmp nowhere",
      "set y, 32",
      "out pins, 33",
      "set isr, 1",
      "wait 1 x 0",
    ]) {
      assert.throws(() => assemblePio(`\n${text}`, "sample.pio"), /sample\.pio:2: /, text);
    }
  });
});
