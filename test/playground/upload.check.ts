import assert from "node:assert/strict";
import { RUNTIME_TITLES } from "../../host/bundler/syntax";
import { assertShown, program } from "../routes/programs";
import { describeTargets, firmwares } from "../support/targets";
import { usePlayground } from "./browser";
import { liveBoard } from "./live-board";
import { bridgeTo, SERIAL } from "./web-serial";

const MODULE = "gfg192065b";

describe("Send to Pico in Chromium", () => {
  const visit = usePlayground();

  for (const [situation, script, message] of [
    ["no Web Serial", "delete Navigator.prototype.serial", "Use Chrome or Edge"],
    [
      "no chosen port",
      'navigator.serial.requestPort = () => Promise.reject(new DOMException("", "NotFoundError"))',
      "No port was chosen",
    ],
    [
      "a busy port",
      `${SERIAL} port.open = () => Promise.reject(new DOMException("", "NetworkError"))`,
      "The port does not open",
    ],
    [
      "a pulled cable",
      `${SERIAL} window.toBoard = () => incoming.error(new DOMException("", "NetworkError"))`,
      "the board went away",
    ],
    ["no answer", `${SERIAL} window.toBoard = () => {}`, "no answer from a board"],
  ]) {
    it(`explains ${situation}`, async () => {
      const user = await visit({ prepare: (page) => page.addInitScript(script) });
      await user.click("Send to Pico");
      await user.sees("notice", message);
    });
  }

  it("does not send a syntax error", async () => {
    const user = await visit({ prepare: bridgeTo() });
    await user.type("var = 1;");
    await user.click("Send to Pico");
    await user.sees("notice", "Nothing was sent: Unexpected token");
  });

  it("clears the errors of the last send, and keeps what the run printed", async () => {
    const user = await visit({ prepare: bridgeTo() });
    await user.run('console.log("from the run");');
    await user.sees("console", "from the run");
    await user.type("var = 1;");
    await user.click("Send to Pico");
    await user.sees("console", "Line 1 Unexpected token");
    await user.editor.press("End");
    await user.page.evaluate("navigator.serial.requestPort = () => new Promise(() => {}); 0");
    await user.click("Send to Pico");
    assert.equal(await user.page.locator("#console").textContent(), "from the run\n");
    assert.equal(await user.page.locator(".cm-lintRange-error").count(), 0);
  });

  describeTargets(
    "to an emulated Pico",
    (target) => {
      const { runtime } = target;
      const title = RUNTIME_TITLES[runtime];
      let board;
      beforeEach(() => (board = liveBoard(target, { module: MODULE })));
      afterEach(() => board.close());

      async function send(user, text, chosen = runtime) {
        await user.choose("Runtime", chosen);
        await user.type(text);
        await user.click("Send to Pico");
      }

      it("names the other firmware, then sends with progress, and the program survives a power cycle", async () => {
        const user = await visit({ prepare: bridgeTo(board) });
        await send(user, program(MODULE), runtime === "kaluma" ? "espruino" : "kaluma");
        await user.sees("notice", `wrong firmware: the board runs ${title}; choose ${title} under Runtime`);
        await user.page.evaluate(
          "window.shown = []; new MutationObserver(() => shown.push(progress.value)).observe(progress, { attributes: true })",
        );
        await send(user, program(MODULE));
        await user.sees("notice", new RegExp(`Sent [\\d,]+ bytes to the flash of ${title} \\d.*has started`));
        assert.ok(await user.page.evaluate("new Set(shown).size > 10 && shown.includes(1) && port.readable === null"));
        await board.close();
        board.simulation.run();
        assertShown(board.simulation, MODULE);
        board.simulation.powerCycle().run();
        assertShown(board.simulation, MODULE);
      });

      if (runtime === "espruino") {
        it("sends a program that saves itself to RAM", async () => {
          const user = await visit({ prepare: bridgeTo(board) });
          await send(user, `${program(MODULE)}setTimeout(save, 5000);`);
          await user.sees("notice", /bytes to the RAM of Espruino.*has started/);
          await board.close();
          board.simulation.run(20_000);
          board.simulation.powerCycle().run();
          assertShown(board.simulation, MODULE);
        });
      } else {
        it("warns of an unsafe version", async () => {
          board.simulation.load('process.version = "1.2.0";').run();
          const user = await visit({ prepare: bridgeTo(board) });
          await send(user, "print(1);");
          await user.sees("notice", /but Kaluma 1\.2\.0 may refuse PIO programs.*install Kaluma 1\.2\.1/);
        });
      }

      it("shows the line of an error on the board", async () => {
        const user = await visit({ prepare: bridgeTo(board) });
        await send(user, 'var a = 1;\n\nthrow new Error("zu heiß");\n');
        await user.sees("console", "Line 3 On the board: Error: zu heiß");
      });
    },
    firmwares,
  );
});
