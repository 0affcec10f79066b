import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeTargets, firmwares } from "../support/targets";

const LCM = ["--import", pathToFileURL(require.resolve("tsx")).href, join(__dirname, "../../host/cli/main.ts")];
const CONNECT = 'var lcd = require("gfc1602g").connect();';
const KALUMA = ["--runtime", "kaluma"];

describe("lcm sim", () => {
  let folder;
  let child;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "lcm-sim-"))));
  afterEach(() => {
    child?.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  });

  const write = (files) => Object.entries(files).forEach(([name, text]) => writeFileSync(join(folder, name), text));
  const read = (name) => readFileSync(join(folder, name), "latin1");
  const lcm = (...args) => spawnSync(process.execPath, [...LCM, ...args], { cwd: folder, encoding: "utf8" });

  /** Gives a function that waits for the next match of a pattern in a stream. */
  function follow(stream) {
    let text = "";
    stream.on("data", (chunk) => (text += chunk));
    return async (pattern) => {
      while (!pattern.test(text)) await once(stream, "data");
      const match = pattern.exec(text);
      text = text.slice(match.index + match[0].length);
      return match[0];
    };
  }

  function start(...args) {
    child = spawn(process.execPath, [...LCM, "sim", ...args], { cwd: folder });
    return follow(child.stderr);
  }

  it("prints the program's output and then draws the glass", () => {
    write({ "app.js": `${CONNECT} lcd.print("Hi"); console.log("ready");` });
    const { status, stdout, stderr } = lcm("sim", "app.js", ...KALUMA);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, /^ready\nGFC1602G.*\n┌.*\n│█ {3}█/);
  });

  it("reads its files with a byte-order mark and CRLF, stops a busy loop, and writes every output", () => {
    write({
      "app.js": `\ufeff${CONNECT}\r\nwhile (true) lcd.show([analogRead(26) > 0.5 ? "B" : "A"]);`,
      "wiring.json":
        '\ufeff{ "module": "GFC1602G",\r\n "pins": { "rs": 2, "e": 7, "db4": 12, "db5": 13, "db6": 14, "db7": 15 } }',
      "input.json": '\ufeff[\r\n{ "timeMs": 150, "pin": 26, "value": 0.8 }]',
    });
    const outputs = ["dump", "png", "vcd", "gif", "report"].flatMap((kind) => [`--${kind}`, `out.${kind}`]);
    const { status, stdout } = lcm(
      "sim",
      "app.js",
      "--runtime",
      "espruino",
      "--wiring",
      "wiring.json",
      "--input",
      "input.json",
      "--for",
      "210",
      ...outputs,
    );
    assert.deepEqual([status, stdout], [0, ""]);
    assert.match(read("out.dump"), /^42 20/);
    assert.match(read("out.png"), /^.PNG/);
    assert.ok(read("out.gif").split("\x21\xf9\x04").length - 1 >= 3, "a frame each for off, A and B");
    assert.match(read("out.vcd"), /\$var wire 1 \w+ R\/W \$end/);
    assert.equal(Math.round(JSON.parse(read("out.report")).timeNs / 1e5), 2100);
    assert.equal(lcm("replay", "out.vcd", "--module", "gfc1602g", "--dump", "replayed").status, 0);
    assert.equal(read("replayed"), read("out.dump"));
  });

  describeTargets("with an exception", (target) => {
    it("exits with 1, names the user's file and line, and still writes the glass", () => {
      write({
        "app.js": `${CONNECT}\nlcd.print("A");\nrequire("./part")();`,
        "part.js": '\nmodule.exports = function () {\n  throw new Error("broken");\n};',
      });
      const { status, stderr } = lcm("sim", "app.js", ...target.flags, "--dump", "dump");
      assert.equal(status, 1);
      assert.match(stderr, /^part\.js:3: uncaught Error: broken$/m);
      assert.match(read("dump"), /^41 20/);
    });
  });

  it("exits with 1 on a violation", () => {
    write({ "app.js": "pinMode([2, 7, 12, 13, 14, 15], OUTPUT); digitalWrite(7, 1); digitalWrite(7, 0);" });
    const { status, stderr } = lcm("sim", "app.js", ...KALUMA, "--module", "gfc1602g");
    assert.equal(status, 1);
    assert.match(stderr, /^violation at /m);
  });

  for (const [args, message] of [
    [["missing.js"], /missing\.js: no such file/],
    [["broken.js"], /broken\.js:2/],
    [["plain.js"], /plain\.js: it requires no display module/],
    [["app.js", "--input", "cut.json"], /cut\.json: not valid JSON/],
    [["app.js", "--wiring", "empty.json"], /empty\.json: the file is empty/],
    [["app.js", "--firmware", "cut.json", "--bootrom", "cut.json"], /cut\.json: not a UF2 or BIN/],
    [["app.js", "--bootrom", "cut.json"], /--bootrom needs --firmware/],
    [["app.js", "--port", "0"], /need --firmware/],
    [["app.js", "--for", "soon"], /number of milliseconds/],
    [["app.js", "--gif", "app.js"], /app\.js: it is an input too/],
  ]) {
    it(`exits with 2 and leaves its outputs alone for ${args.join(" ")}`, () => {
      const files = {
        "app.js": CONNECT,
        "broken.js": "\nvar = 1;",
        "plain.js": "1;",
        "cut.json": '[{ "timeMs": ',
        "empty.json": "",
        old: "old",
      };
      write(files);
      const { status, stderr } = lcm("sim", ...args, ...KALUMA, "--vcd", "old");
      assert.equal(status, 2);
      assert.match(stderr, message);
      assert.equal(stderr.trim().split("\n").length, 1);
      assert.deepEqual(Object.fromEntries(readdirSync(folder).map((name) => [name, read(name)])), files);
    });
  }

  it("runs again when an imported file is saved, and outlives a mistake", async () => {
    write({ "app.js": `${CONNECT} lcd.print(require("./text"));`, "text.js": 'module.exports = "A";' });
    const logged = start("app.js", ...KALUMA, "--watch", "--dump", "dump");
    await logged(/waiting/);
    assert.match(read("dump"), /^41/);
    write({ "text.js": "module.exports = ;" });
    await logged(/text\.js:1[^]*waiting/);
    write({ "text.js": 'module.exports = "Bb";' });
    await logged(/waiting/);
    assert.match(read("dump"), /^42 62/);
    child.kill("SIGINT");
    assert.deepEqual(await once(child, "exit"), [0, null]);
  });

  describeTargets(
    "with a console port",
    (target) => {
      it("takes typed code, and writes the glass when it is stopped", async () => {
        write({ "app.js": CONNECT });
        const url = await start(
          "app.js",
          ...target.flags,
          "--port",
          "0",
          "--dump",
          "dump",
        )(/tcp:\/\/127\.0\.0\.1:\d+(?=\D)/);
        const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => undefined);
        socket.write('lcd.print("T"); console.log(6 * 7);\r');
        await follow(socket)(/42/);
        child.kill("SIGINT");
        assert.deepEqual(await once(child, "exit"), [0, null]);
        assert.match(read("dump"), /^54 20/);
      });

      it("links a pseudo-terminal for as long as it runs", async function () {
        if (spawnSync("socat", ["-V"]).status !== 0) this.skip();
        await start(...target.flags, "--module", "gfc1602g", "--pty", "tty", "--dump", "dump")(/Ctrl-C/);
        writeFileSync(join(folder, "tty"), "console.log(6 * 7);\r");
        await follow(child.stdout)(/42/);
        child.kill("SIGINT");
        await once(child, "exit");
        assert.equal(existsSync(join(folder, "tty")), false);
      });
    },
    firmwares,
  );
});
