import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { openConsolePort } from "../../host/sim";
import { lcm, project, ROOT, run } from "../bundler/project";
import { describeTargets, firmwares } from "../support/targets";
import { canUseTerminals, isInstalled, terminalFor } from "./ports";
import { assertShown, program } from "./programs";

const MODULE = "gfg192065b";
const TOOLS = { kaluma: "@kaluma/cli", espruino: "espruino" };
/** A folder with another version of `@kaluma/cli` and its dependencies. */
const OTHER_KALUMA_CLI = process.env.LCM_KALUMA_CLI && resolve(process.env.LCM_KALUMA_CLI);

function hasOwnBinding(folder) {
  try {
    return !!createRequire(join(folder, "package.json"))("serialport");
  } catch {
    return false;
  }
}

describeTargets(
  "uploading",
  (target) => {
    const { runtime } = target;
    let board;
    let terminal;
    let folder;

    beforeEach(async function () {
      if (!isInstalled(TOOLS[runtime])) this.skip();
      const simulation = target.create({ module: MODULE });
      const { url, close } = await openConsolePort(simulation);
      board = { simulation, name: url, close };
      folder = project({ "app.js": program(MODULE) });
    });
    afterEach(() => {
      terminal?.close();
      board?.close();
    });

    const upload = (port, ...flags) =>
      lcm(folder, "upload", "app.js", "--runtime", runtime, "--port", port.name, "--timeout", "60", ...flags);

    function assertInstalled({ status, stderr }) {
      assert.equal(status, 0, stderr);
      board.close();
      board.simulation.run();
      assertShown(board.simulation, MODULE);
      board.simulation.powerCycle().run();
      assertShown(board.simulation, MODULE);
    }

    it("replaces a running program with lcm upload, and shows progress", async () => {
      board.simulation.load('setInterval(function () { console.log("C"); }, 20);').wait(50);
      const result = await upload(board, "--listen", "0");
      assertInstalled(result);
      assert.match(
        result.stdout,
        new RegExp(`^Found .*\n(Sending \\d+%\n){3}Sending 100%\nSent \\d+ bytes to flash with ${TOOLS[runtime]} `),
      );
    });

    it("works over a serial device (needs socat and the serial binding)", async function () {
      if (!canUseTerminals()) this.skip();
      terminal = await terminalFor(board);
      assertInstalled(await upload(terminal, "--listen", "0"));
    });

    it("gives the file and line of an error at the start, with status 1", async () => {
      folder = project({
        "app.js": 'var fail = require("./fail");\nfail();',
        "fail.js": 'module.exports = function () {\n  throw new Error("zu heiß");\n};',
      });
      const { status, stderr } = await upload(board, "--listen", "30");
      assert.deepEqual([status, stderr], [1, "lcm: fail.js:2: Error: zu heiß\n"]);
    });

    it("refuses the other runtime's program", async () => {
      const other = runtime === "kaluma" ? "espruino" : "kaluma";
      const { status, stderr } = await lcm(folder, "upload", "app.js", "--runtime", other, "--port", board.name);
      assert.match(stderr, new RegExp(`wrong firmware.*--runtime ${runtime}`));
      assert.equal(status, 2);
    });

    const bundle = () => lcm(folder, "bundle", "app.js", "--runtime", runtime, "-o", "bundle.js");

    if (runtime === "kaluma") {
      it("goes through the project's own @kaluma/cli (set LCM_KALUMA_CLI)", async function () {
        if (!OTHER_KALUMA_CLI) this.skip();
        mkdirSync(join(folder, "node_modules/@kaluma"), { recursive: true });
        symlinkSync(OTHER_KALUMA_CLI, join(folder, "node_modules/@kaluma/cli"));
        const result = await upload(board, "--listen", "0");
        assertInstalled(result);
        assert.ok(result.stdout.includes(`@kaluma/cli ${require(join(OTHER_KALUMA_CLI, "package.json")).version}`));
      });

      it("works with kaluma write (needs socat, and npm rebuild @serialport/bindings --ignore-scripts=false)", async function () {
        const tool = join(ROOT, "node_modules/@kaluma/cli");
        if (!canUseTerminals() || !hasOwnBinding(tool)) this.skip();
        await bundle();
        terminal = await terminalFor(board);
        assertInstalled(
          await run(process.execPath, [join(tool, "bin/kaluma.js"), "write", "bundle.js", "--port", terminal.name], {
            cwd: folder,
          }),
        );
      });

      it("works with kaluma flash (needs socat, and LCM_KALUMA_CLI with its serial binding)", async function () {
        if (!OTHER_KALUMA_CLI || !canUseTerminals() || !hasOwnBinding(OTHER_KALUMA_CLI)) this.skip();
        terminal = await terminalFor(board);
        // It opens only ports that the system lists, and a pseudo-terminal is not among them.
        const command = join(OTHER_KALUMA_CLI, "bin/kaluma.js");
        const listed = `require("module").createRequire(${JSON.stringify(command)})("serialport").list = async () => [{ path: process.argv.at(-1) }];`;
        writeFileSync(join(folder, "listed.js"), listed);
        await bundle();
        const args = ["-r", "./listed.js", command, "flash", "bundle.js", "--port", terminal.name];
        assertInstalled(await run(process.execPath, args, { cwd: folder }));
      });
    } else {
      it("works with the espruino command", async () => {
        await bundle();
        const settings = ["SAVE_ON_SEND=1", `BOARD_JSON_URL=${folder}`, `MODULE_URL=${folder}`].flatMap((setting) => [
          "--config",
          setting,
        ]);
        const command = [
          join(ROOT, "node_modules/espruino/bin/espruino-cli.js"),
          "--no-ble",
          "-p",
          board.name,
          ...settings,
          "--sleep",
          "2",
          "bundle.js",
        ];
        assertInstalled(await run(process.execPath, command, { cwd: folder }));
      });

      it("leaves the flash alone with --ram", async () => {
        assert.equal((await upload(board, "--ram")).status, 0);
        board.close();
        board.simulation.run();
        assertShown(board.simulation, MODULE);
        board.simulation.powerCycle().run();
        assert.equal(board.simulation.dump(), "off\n");
      });

      it("sends a program that calls save() to RAM, in place of the one in flash", async () => {
        board.simulation.load("var earlier = 1;").run();
        folder = project({ "app.js": `${program(MODULE)}setTimeout(save, 100);` });
        const result = await upload(board);
        assert.match(result.stdout, /calls save\(\), so it goes to RAM[^]*bytes to RAM/);
        assertInstalled(result);
        assert.equal(board.simulation.evaluate("typeof earlier"), "undefined");
      });

      it("removes what save() kept of an earlier program", async () => {
        board.simulation.console.write(Buffer.from("var earlier = 1; save();\n"));
        board.simulation.run();
        assertInstalled(await upload(board, "--listen", "0"));
        assert.equal(board.simulation.evaluate("typeof earlier"), "undefined");
      });
    }
  },
  firmwares,
);
