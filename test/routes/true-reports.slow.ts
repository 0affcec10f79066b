/** An upload that does not end in a running program is no success. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { upload } from "../../host/playground/serial/upload";
import { openConsolePort } from "../../host/sim";
import { lcm, project } from "../bundler/project";
import { liveBoard } from "../playground/live-board";
import { describeTargets, firmwares } from "../support/targets";

const FAILURES = {
  "a full heap": ["var a = []; for (;;) a.push(new Uint8Array(2000));", /out of memory/],
  "a rejected promise": ['Promise.reject(new Error("too hot"));', /Error: too hot/],
  "a thrown string": ['throw "too hot";', /^too hot$/],
  "an endless loop": ["for (;;);", /stopped answering.*endless loop.*(GP22|BOOTSEL)/],
};

describeTargets(
  "the report of an upload",
  ({ runtime, ...target }) => {
    let board;
    beforeEach(() => (board = liveBoard(target, { module: "gfa1602b" })));
    afterEach(() => board.close());
    const send = (source, connection = board) =>
      upload(connection, {
        runtime,
        code: bundleSource(source, runtime).code,
        progress() {},
        timeoutMs: 8000,
        listenMs: 500,
      });

    for (const [name, [source, message]] of Object.entries(FAILURES))
      it(`names ${name}`, async () => assert.match((await send(source)).error.message, message));

    it("is clean for a program that prints errors of its own", async () => {
      assert.equal((await send('setInterval(function () { console.error("Error: none"); }, 50);')).error, undefined);
    });

    it("says that a send which is cut off leaves the program incomplete", async () => {
      let cut;
      let longWrites = 0;
      const lost = new Promise((resolve) => (cut = resolve));
      const write = async (bytes) => (bytes.length > 500 && ++longWrites === 2 ? cut() : board.write(bytes));
      await assert.rejects(send('require("gfa1602b");', { ...board, lost, write }), /went away.*is incomplete/);
    });

    it("gives the cause and the remedy for a board that a loop has locked", async () => {
      board.simulation.load(runtime === "kaluma" ? "for (;;) delay(1e6);" : "for (;;);").wait(50);
      await assert.rejects(send("1;"), /an endless loop.*(GP22|BOOTSEL)/);
    });

    it("is status 1 from lcm upload", async () => {
      board.close();
      const { url, close } = await openConsolePort(board.simulation);
      const folder = project({ "app.js": "var a = []; for (var n = 1; n; ) a.push(new Uint8Array(2000));" });
      const { status, stderr } = await lcm(folder, "upload", "app.js", "--runtime", runtime, "--port", url).finally(
        close,
      );
      assert.match(stderr, /^lcm: the program failed: .*out of memory/);
      assert.equal(status, 1);
    });
  },
  firmwares,
);
