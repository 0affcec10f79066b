import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { chooseMemory } from "../../host/bundler/memory";
import { BoardConsole, latin1 } from "../../host/upload/console";
import { crc32 } from "../../host/upload/espruino-steps";
import { upload } from "../../host/playground/serial/upload";
import { crc16, sendFile } from "../../host/playground/serial/ymodem";
import { assertShown, program } from "../routes/programs";
import { describeTargets, firmwares } from "../support/targets";
import { liveBoard } from "./live-board";

const ACK = "\x06";
const PATIENT = { timeoutMs: 60_000, listenMs: 0, progress: () => undefined };

/** A port whose other end gives `answer(bytes, count)` to each write. */
function scriptedPort(answer) {
  const written = [];
  let listener;
  return {
    written,
    name: "port",
    lost: new Promise<void>(() => undefined),
    listen: (given) => (listener = given),
    write: async (bytes) => listener(latin1(answer(bytes, written.push(bytes)))),
    close: async () => undefined,
  };
}

async function transfer(content, answer) {
  const port = scriptedPort(answer);
  const board = new BoardConsole(port, 100);
  board.received = "C";
  await sendFile(board, "a.js", content, () => undefined);
  return port.written;
}

describe("the playground's upload", () => {
  it("has the published check values of CRC-16/XMODEM and CRC-32", () => {
    assert.deepEqual([crc16(latin1("123456789")), crc32(latin1("123456789"))], [0x31c3, 0xcbf43926]);
  });

  it("frames a file for YMODEM", async () => {
    const blocks = await transfer(new Uint8Array(1025).fill(7), () => `${ACK}C`);
    assert.deepEqual(
      blocks.map((block) => [block.length, ...block.slice(0, 3)]),
      [
        [133, 1, 0, 255],
        [1029, 2, 1, 254],
        [1029, 2, 2, 253],
        [1, 4],
        [133, 1, 0, 255],
      ],
    );
    assert.deepEqual(blocks[0].slice(3, 14), latin1("a.js\x001025 \0"));
    assert.deepEqual([...blocks[2].slice(3, 5)], [7, 0x1a]);
    assert.ok(blocks[4].slice(3).every((byte) => !byte));
    // A CRC over data and their own CRC is 0.
    assert.deepEqual(
      blocks.map((block) => crc16(block.slice(3))),
      [0, 0, 0, 0, 0],
    );
  });

  it("numbers the blocks of a long file modulo 256", async () => {
    const blocks = await transfer(new Uint8Array(256 * 1024), () => `${ACK}C`);
    assert.deepEqual([...blocks[256].slice(0, 3)], [2, 0, 255]);
  });

  for (const [answer, message] of [
    ["\x15", /refused a block 5 times/],
    ["\x18\x18", /cancelled/],
    ["", /stopped answering/],
  ]) {
    it(`fails with ${message}`, () =>
      assert.rejects(
        transfer(new Uint8Array(1), () => answer),
        message,
      ));
  }

  for (const [answer, message] of [
    ["", /no answer from a board/],
    [">>> ", /the board runs Python/],
    ["<lcm espruino 2v29>", /runs Espruino; choose Espruino under Runtime or install the Kaluma firmware/],
  ]) {
    it(`says ${message}`, () =>
      assert.rejects(
        upload(
          scriptedPort(() => answer),
          { ...PATIENT, runtime: "kaluma", code: "1", timeoutMs: 200 },
        ),
        message,
      ));
  }

  for (const [version, warning] of [
    ["1.2.0", /^Kaluma 1\.2\.0 may refuse PIO programs.*install Kaluma 1\.2\.1$/],
    ["1.2.0-beta.2", /may refuse PIO programs/],
    ["1.3.0-beta.2", /prints nothing when a program throws.*install Kaluma 1\.2\.1$/],
    ["1.2.1", /^none$/],
    ["1.1.0", /^none$/],
    ["1.3.0", /^none$/],
  ]) {
    it(`has ${warning} as its warning for Kaluma ${version}`, async () => {
      const answers = [
        [/"lcm"/, `<lcm kaluma ${version}>`],
        [/\.reset/, "soft reset"],
        [/^\.flash -t/, "\r\n524288\r\n"],
        [/^\.flash -w/, "C"],
        [/^\.flash -s/, "\r\n1\r\n"],
        [/^\.load/, ".load\r\n"],
        [/^.\0\xff\0/, `${ACK}\r\nDone\r\n`],
        [/^/, `${ACK}C`],
      ];
      const port = scriptedPort((bytes) => answers.find(([asked]) => asked.test(String.fromCharCode(...bytes)))[1]);
      assert.match((await upload(port, { ...PATIENT, runtime: "kaluma", code: "1" })).warning ?? "none", warning);
    });
  }

  it("leaves the board's program alone if the new one is empty", async () => {
    const port = scriptedPort(() => "");
    await assert.rejects(upload(port, { ...PATIENT, runtime: "kaluma", code: "\n" }), /empty/);
    assert.deepEqual(port.written, []);
  });
});

describeTargets(
  "the playground's upload",
  ({ runtime, ...target }) => {
    const MODULE = "gfa1602b";
    const job = () => ({ ...PATIENT, runtime, code: bundleSource(program(MODULE), runtime).code });
    let board;
    beforeEach(() => (board = liveBoard(target, { module: MODULE })));
    afterEach(() => board.close());

    /** Changes one byte of the third long write. */
    function noisy() {
      let count = 0;
      return {
        ...board,
        write: (bytes) =>
          board.write(bytes.length > 500 && ++count === 3 ? bytes.with(400, bytes[400] === 0x42 ? 0x43 : 0x42) : bytes),
      };
    }

    it("replaces a program that keeps printing", async () => {
      board.simulation.load('setInterval(function () { console.log("C <next>"); }, 20);').wait(50);
      await upload(board, job());
      board.simulation.powerCycle().run();
      assertShown(board.simulation, MODULE);
    });

    it("refuses a program that is too large for the flash, with both sizes, and keeps the old one", async () => {
      board.simulation.load(program(MODULE)).run();
      const room = runtime === "kaluma" ? 512 * 1024 - 1 : 256 * 1024 - 32;
      const { message } = await upload(board, { ...job(), code: ";".repeat(600_000) }).catch((error) => error);
      const [, offered] = /^the program has 600000 bytes, and the board's flash has room for (\d+)$/.exec(message);
      assert.ok(offered <= room && offered > room - 64, message);
      board.simulation.powerCycle().run();
      assertShown(board.simulation, MODULE);
    });

    if (runtime === "kaluma") {
      it("names the cause of a program that is too large to compile", async () => {
        const code = Array.from({ length: 1500 }, (_, n) => `function f${n}(a){return a*${n}+"text ${n}"}`).join("");
        const { error } = await upload(board, { ...job(), code, listenMs: 60_000 });
        assert.match(error.message, /^out of memory: the program is too large for Kaluma to compile/);
      });

      it("sends a damaged block again", async () => {
        await upload(noisy(), job());
        board.simulation.run();
        assertShown(board.simulation, MODULE);
      });
    } else {
      it("sends a program that saves itself to RAM, in place of the one in flash", async () => {
        board.simulation.load("var earlier = 1;").run();
        const { code } = bundleSource(`${program(MODULE)}var text = \`a\n\nb\`;\nsetTimeout(save, 100);`, runtime);
        const { error } = await upload(board, { ...job(), code, ...chooseMemory(code, runtime), listenMs: 100 });
        assert.equal(error, undefined);
        board.simulation.run();
        board.simulation.powerCycle().run();
        assertShown(board.simulation, MODULE);
        assert.deepEqual(board.simulation.evaluate("[typeof earlier, text]"), ["undefined", "a\n\nb"]);
      });

      it("counts the user's files in Storage against the room", async () => {
        board.simulation.evaluate('require("Storage").write("log", "x", 0, 200000)');
        await assert.rejects(upload(board, { ...job(), code: ";".repeat(70_000) }), /room for 62\d{3}$/);
      });

      it("does not start a damaged program", () => assert.rejects(upload(noisy(), job()), /arrived damaged/));
    }
  },
  firmwares,
);
