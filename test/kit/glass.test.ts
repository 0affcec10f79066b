import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { fakes } from "../support/targets";

describe("assertions on the glass", () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "lcm-glass-"))));
  afterEach(() => rmSync(folder, { recursive: true }));

  const start = (module, code, more = {}) =>
    fakes[0].simulate(`var lcd = require("${module}").connect(); ${code}`, {
      snapshotDir: folder,
      failureDir: join(folder, "failures"),
      updateSnapshots: false,
      ...more,
    });
  const draw = (code, more?) => start("gfg192065b", `${code}; lcd.flush();`, more);
  const failure = (action) => {
    try {
      action();
    } catch (error) {
      assert.equal(error.name, "AssertionError");
      return error.message;
    }
    assert.fail("it passed");
  };

  it("hold art against the whole glass, or against a part", () => {
    const sim = draw("lcd.fillRect(1, 1, 2, 1)");
    sim.assertGlass(`
      ....
      .##.`);
    sim.assertGlass(["#*."], { x: 1, y: 1 });
    assert.equal(sim.ascii({ x: 1, width: 3, height: 2 }), "...\n##.");
    sim.evaluate("lcd.setPixel(191, 64); lcd.flush()");
    sim.assertGlass(["....", ".##."], { x: 0 });
    assert.match(
      failure(() => sim.assertGlass(["....", ".##."])),
      /1 dot differs\n\nx 191 to 191, y 64 to 64/,
    );
  });

  it("print only the region that differs, and write a picture of it", () => {
    const sim = draw("lcd.fillRect(100, 30, 2, 1)");
    const [text, path] = failure(() => sim.assertGlass("###", { x: 100, y: 30 })).split("\n\nPicture: ");
    assert.deepEqual(text.split("\n"), [
      "The glass is not as drawn: 1 dot differs",
      "",
      "x 102 to 102, y 30 to 30, shown from x 101:",
      "      expected  actual  difference",
      "  29  ...       ...     ...",
      "  30  ##.       #..     .X.",
      "  31  ...       ...     ...",
    ]);
    const [single, sheet] = [sim.png(), readFileSync(path)].map((bytes) => PNG.sync.read(Buffer.from(bytes)));
    assert.ok(sheet.height > 3 * single.height);
    const red = new Uint32Array(new Uint8Array(sheet.data).buffer).filter((pixel) => pixel === 0xff0000e0).length;
    assert.ok(red >= 16 && red <= 30, `${red} red pixels for one dot of about 5×5`);
  });

  it("stay short where everything differs, or where dots are scattered", () => {
    for (const code of ["lcd.fillRect(0, 0, 192, 65)", "for (var i = 0; i < 9; i++) lcd.setPixel(20 * i, 7 * i)"]) {
      const lines = failure(() => draw(code).assertGlass(".")).split("\n");
      assert.ok(lines.length < 30 && lines.every((line) => line.length <= 120), lines.join("\n"));
    }
  });

  it("know gray, a glass that is off, and why a program drew nothing", () => {
    start("gfg128128da", "for (var x = 0; x < 4; x++) lcd.setPixel(x, 0, x); lcd.flush();").assertGlass(".-+#");
    const asleep = draw("lcd.sleep(); nothing()");
    asleep.assertGlass("off");
    assert.match(
      failure(() => asleep.assertGlass(".")),
      /it is off\.\n\nThe program threw: .*nothing/,
    );
    assert.match(
      failure(() => draw("").assertGlass("off")),
      /it is on/,
    );
  });

  it("refuse art that cannot be meant", () => {
    const sim = draw("");
    assert.throws(() => sim.assertGlass(["..", "."]), /row 2 has 1 dots/);
    assert.throws(() => sim.assertGlass(".+"), /row 1 has "\+"/);
    assert.throws(() => sim.assertGlass(" "), /is empty/);
    assert.throws(() => sim.assertGlass("..", { x: 191 }), /the glass has 1×65/);
    assert.throws(() => sim.ascii({ y: 60, height: 6 }), /height must be a whole number from 1 to 5/);
    assert.throws(() => sim.assertSnapshot("a", { w: 3 } as never), /unknown option "w"/);
    assert.throws(() => sim.text(), /has dots and no characters/);
  });

  it("store a snapshot only when asked to, and then hold the glass to it", () => {
    const region = { x: 4, width: 3, height: 2 };
    const path = join(folder, "dots", "one.txt");
    const [first, second] = [draw("lcd.setPixel(5, 1)"), draw("lcd.setPixel(6, 1)")];
    assert.match(
      failure(() => first.assertSnapshot("dots/one", region)),
      /There is no snapshot[^]*LCM_UPDATE_SNAPSHOTS=1/,
    );
    assert.ok(!existsSync(path));
    draw("lcd.setPixel(5, 1)", { updateSnapshots: true }).assertSnapshot("dots/one", region);
    assert.equal(readFileSync(path, "utf8"), "...\n.#.\n");
    writeFileSync(path, "\ufeff...\r\n.#.\r\n");
    first.assertSnapshot("dots/one", region);
    assert.match(
      failure(() => second.assertSnapshot("dots/one", region)),
      /one\.txt: 2 dots differ/,
    );
    assert.match(
      failure(() => first.assertSnapshot("dots/one")),
      /that has 3×2 dots, not 192×65/,
    );
    assert.equal(readdirSync(join(folder, "failures")).length, 3);
  });

  it("take the switch for updates from the environment", () => {
    const before = process.env.LCM_UPDATE_SNAPSHOTS;
    writeFileSync(join(folder, "dot.txt"), "<<<<<<< a merge conflict");
    process.env.LCM_UPDATE_SNAPSHOTS = "1";
    try {
      draw("lcd.setPixel(0, 0)", { updateSnapshots: undefined }).assertSnapshot("dot", { width: 2, height: 1 });
    } finally {
      process.env.LCM_UPDATE_SNAPSHOTS = before ?? "";
    }
    assert.equal(readFileSync(join(folder, "dot.txt"), "utf8"), "#.\n");
  });

  it("read character glass as text, by the module's own ROM", () => {
    const sim = start("gfc1602g", 'lcd.show(["21°C 5µA→Ω", "ｶﾅ¥"]);');
    assert.equal(sim.text(), "21°C 5μA→Ω      \nｶﾅ¥             ");
    sim.assertText(["21°C 5μA→Ω", "ｶﾅ¥"]);
    assert.match(
      failure(() => sim.assertText("21°C 5μA→Ω")),
      /actual\n {2}\|21°C 5μA→Ω {6}\|\n {2}\|ｶﾅ¥/,
    );
    start("gfa1602b", 'lcd.print("™αÇ¿á£½≠‾");').assertText("™αÇ¿á£½≠‾");
    start("gfc1602g", 'lcd.createChar(2, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.print("a\\x02");').assertText("a②");
  });

  it("give a PNG at the chosen scale", () => {
    const { width } = PNG.sync.read(Buffer.from(draw("").png({ scale: 2 })));
    assert.equal(width, 2 * (4 + 192 + 4));
  });
});
