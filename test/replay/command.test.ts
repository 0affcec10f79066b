import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { HELLO_DUMP, HELLO_SIGNALS, replayFile, writtenHello } from "./captures";

describe("lcm replay", () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), "lcm-replay-"))));
  after(() => rmSync(folder, { recursive: true }));

  function file(name: string, content: string | Buffer = "old") {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  function lcm(capture: string, ...flags: string[]) {
    const command = ["--import", "tsx", "host/cli/main.ts", "replay", capture, "--module", "GFC1602G", ...flags];
    return spawnSync(process.execPath, command, { cwd: join(__dirname, "../.."), encoding: "utf8" });
  }

  async function dumpOf(content: Buffer, limitMb?: number) {
    return (await replayFile("gfc1602g", file("capture", content), {}, limitMb)).panel.dump();
  }

  it("writes the dump, the picture and the report", () => {
    const [dump, png, report] = ["glass.txt", "glass.png", "report.json"].map((name) => file(name));
    const capture = file("hello.vcd.gz", gzipSync(writtenHello(["D0", "D1", ...HELLO_SIGNALS.slice(2)])));
    const { status, stdout, stderr } = lcm(
      capture,
      "--map",
      "RS=D0,E=D1",
      "--dump",
      dump,
      "--png",
      png,
      "--report",
      report,
    );
    assert.deepEqual([status, stdout, stderr], [0, "", ""]);
    assert.equal(readFileSync(dump, "utf8"), HELLO_DUMP);
    assert.ok(PNG.sync.read(readFileSync(png)).width > 16 * 5);
    const { violations, warnings, bytes } = JSON.parse(readFileSync(report, "utf8"));
    assert.deepEqual([violations, warnings, bytes], [[], [], { command: 3, data: 2 }]);
  });

  it("lists the instructions, draws the glass and exits with 1 on a violation", () => {
    const { status, stdout, stderr } = lcm(
      file("fast.vcd", writtenHello().replace("1 ns", "100 ps")),
      "--list",
      "--powered",
    );
    assert.equal(status, 1);
    assert.match(
      stdout,
      /5\.0002 ms {2}Function set +38\n.*Display on\/off +0c\n.*Clear display +01\n.*Write data +48 69 {2}\|Hi\|\n/,
    );
    assert.match(stdout, /█▄▄▄█/);
    assert.match(stderr, /\[pulse\]: E pulse width is 100 ns; it must be at least 460 ns/);
  });

  it("gives one line and status 2 for bad input, and leaves files alone", () => {
    const dump = file("kept.txt");
    const capture = file("good.vcd", writtenHello());
    const cases = [
      [
        lcm(file("cut.vcd", writtenHello().slice(0, 99)), "--dump", dump),
        /^lcm: .*cut\.vcd: the file is cut short.*\n$/,
      ],
      [lcm(join(folder, "absent.vcd"), "--dump", dump), /^lcm: .*absent\.vcd: no such file or folder\n$/],
      [lcm(capture, "--dump", capture), /^lcm: .*would overwrite the capture\n$/],
      [
        lcm(capture, "--dump", dump, "--png", join(folder, "absent", "glass.png")),
        /^lcm: .*glass\.png: no such file or folder\n$/,
      ],
    ] as const;
    for (const [{ status, stderr }, message] of cases) {
      assert.match(stderr, message);
      assert.equal(status, 2);
    }
    assert.deepEqual([readFileSync(dump, "utf8"), readFileSync(capture, "utf8")], ["old", writtenHello()]);
  });

  it("reads gzip, a byte-order mark and UTF-16", async () => {
    const text = writtenHello().replace("1 ns", "0.001 µs");
    const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
    for (const bytes of [Buffer.from(`\ufeff${text}`), utf16, Buffer.from(utf16).swap16(), gzipSync(utf16)])
      assert.equal(await dumpOf(bytes), HELLO_DUMP);
  });

  it("refuses broken archives and more than its limit", async () => {
    const zipped = gzipSync(Buffer.alloc(2 ** 21, " "));
    await assert.rejects(dumpOf(zipped.subarray(0, 200)), /gzip data is cut short/);
    await assert.rejects(dumpOf(Buffer.from(zipped).fill(0xff, 10, 40)), /gzip data is damaged/);
    await assert.rejects(dumpOf(Buffer.from("PK\x03\x04")), /session is damaged or cut short/);
    await assert.rejects(dumpOf(zipped, 1), /larger than the limit of 1 MB/);
    await assert.rejects(dumpOf(Buffer.alloc(2 ** 21), 1), /larger than the limit of 1 MB/);
  });
});
