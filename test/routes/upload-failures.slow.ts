import assert from "node:assert/strict";
import { join } from "node:path";
import { findPort, openPort } from "../../host/upload/ports";
import { LCM, lcm, project, run } from "../bundler/project";
import { canUseTerminals, tcpPort, terminalFor } from "./ports";

const refusal = (message) => ({ name: "InputError", message });

describe("finding the port", () => {
  const listing = (...ports) => ({ list: async () => ports });
  const pico = { path: "pico", vendorId: "2E8A", productId: "000A" };
  const espruinoPico = { path: "espruino", vendorId: "0483", productId: "5740" };
  const others = [{ path: "uart" }, { path: "debugger", vendorId: "0483", productId: "374b" }];

  it("takes the one board among other ports", async () => {
    assert.equal(await findPort(listing(...others, pico)), "pico");
    assert.equal(await findPort(listing(espruinoPico, ...others)), "espruino");
  });

  it("does not guess", async () => {
    await assert.rejects(findPort(listing(...others)), refusal(/^no board found/));
    await assert.rejects(findPort(listing(pico, espruinoPico)), refusal(/several boards found \(pico, espruino\)/));
    await assert.rejects(
      findPort({ list: () => Promise.reject(new Error("no udevadm")) }),
      refusal(/no udevadm.*--port/),
    );
  });
});

describe("lcm upload, when it cannot", () => {
  const opened = [];
  const keep = async (opening) => opened[opened.push(await opening) - 1];
  afterEach(() => Promise.all(opened.splice(0).map((port) => port.close())));

  const app = () => project({ "app.js": "print(1);" });
  function assertFailed({ status, stderr }, message) {
    assert.match(stderr, message);
    assert.deepEqual([status, stderr.split("\n").length], [2, 2]);
  }
  async function fails(runtime, port, message) {
    assertFailed(
      await lcm(app(), "upload", "app.js", "--runtime", runtime, "--port", port.name, "--timeout", "1"),
      message,
    );
  }
  /** A board that gives the answer of the first pattern that a line matches. */
  const board = (...answers) =>
    keep(
      tcpPort((socket) =>
        socket.on("data", (line) => socket.write(answers.find(([asked]) => asked.test(line))?.[1] ?? "")),
      ),
    );

  it("finds nothing listening", async () => {
    const port = await tcpPort(() => undefined);
    port.close();
    await fails("espruino", port, /no board there/);
  });

  it("gets no answer", async () => fails("kaluma", await board(), /no answer from a board/));

  it("meets MicroPython", async () =>
    fails("kaluma", await board([/\r/, "\r\n>>> "]), /wrong firmware: the board runs Python/));

  it("meets an unknown firmware", async () => fails("espruino", await board([/\r/, "ERROR\r\n"]), /wrong firmware/));

  it("loses the board", async () =>
    fails("espruino", await keep(tcpPort((socket) => socket.end())), /the board went away/));

  for (const runtime of ["kaluma", "espruino"]) {
    it(`sees ${runtime} fall silent`, async () => {
      await fails(
        runtime,
        await board([/"lcm"/, `<lcm ${runtime} 1>`]),
        /stopped answering while|Unable to retrieve board information/,
      );
    });
  }

  it("sees Kaluma cancel the transfer, which its own tool calls a success", async () => {
    const port = await board(
      [/"lcm"/, "<lcm kaluma 1>"],
      [/\.reset/, "soft reset"],
      [/-t/, "\r\n524288\r\n"],
      [/-w/, "\x18\x18\r\nVerification failed\r\n"],
    );
    await fails("kaluma", port, /the transfer failed: Verification failed/);
  });

  it("has warned of an unsafe Kaluma by the time the transfer begins", async () => {
    const { name } = await board([/"lcm"/, "<lcm kaluma 1.3.0-beta.2>"]);
    const { stderr } = await lcm(app(), "upload", "app.js", "--runtime", "kaluma", "--port", name, "--timeout", "1");
    assert.match(stderr, /^lcm: warning: Kaluma 1\.3\.0-beta\.2 .*; install Kaluma 1\.2\.1\n/);
  });

  it("lacks the serial binding", async () => {
    const folder = project({
      "app.js": "print(1);",
      "unbuilt.cjs": `const { extensions } = require; extensions[".node"] = () => { throw new Error("No native build was found"); };`,
    });
    const args = [
      "-r",
      "./unbuilt.cjs",
      ...LCM,
      "upload",
      "app.js",
      "--runtime",
      "kaluma",
      "--port",
      join(folder, "tty"),
    ];
    assertFailed(await run(process.execPath, args, { cwd: folder }), /the serial binding is missing .*npm rebuild/);
  });

  describe("(needs socat and the serial binding)", () => {
    before(function () {
      if (!canUseTerminals()) this.skip();
    });

    it("finds no such device", () => fails("kaluma", { name: join(project(), "tty") }, /no board there/));

    it("finds the port busy", async () => {
      const terminal = await keep(terminalFor(await board()));
      await keep(openPort(terminal.name));
      await fails("espruino", terminal, /the port is busy/);
    });
  });
});
