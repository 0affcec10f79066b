import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { fragmentOf, usePlayground } from "./browser";
import { withPlayCommand } from "./play-command";

const CLEAN = "no violations, no warnings";
const TEXT_DISPLAY = 'var lcd = require("gfa1602b").connect();\n';

describe("the playground in Chromium", () => {
  const visit = usePlayground();

  it("runs its first program when lcm play serves it", () =>
    withPlayCommand(async (url) => {
      const user = await visit({ url });
      await user.seesGlass(/^GFG192065B-FPFE: [1-9]\d+ of 12480 pixels set/);
      await user.sees("findings-summary", CLEAN);
    }));

  it("paints the dots where the program puts them", async () => {
    const user = await visit();
    await user.run('var lcd = require("gfg192065b").connect();\nlcd.fillRect(0, 0, 96, 32);\nlcd.flush();');
    await user.seesGlass("3072 of 12480 pixels set");
    const quarters = await user.page.locator("canvas").evaluate((canvas: HTMLCanvasElement) =>
      [
        [1, 1],
        [3, 1],
        [1, 3],
        [3, 3],
      ].map(([x, y]) => {
        const { data } = canvas.getContext("2d").getImageData((canvas.width * x) / 4, (canvas.height * y) / 4, 20, 20);
        return data.filter((_value, index) => index % 4 === 1).reduce((sum, green) => sum + green, 0) / 400 < 128;
      }),
    );
    assert.deepEqual(quarters, [true, false, false, false]);
  });

  for (const runtime of runtimes) {
    it(`runs every program of the list on ${runtime}`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      const names = await user.programs();
      assert.ok(names.length > 13);
      for (const name of names) {
        await user.choose("Program", name);
        await user.sees("clock", /^(0\.[5-9]|[1-9])/);
        await user.seesGlass(/: (?!off$)/);
        await user.sees("findings-summary", CLEAN);
        assert.equal(await user.page.locator("#console .error").count(), 0, name);
      }
    });

    it(`shows output, and an error with its line, on ${runtime}`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.run(`${TEXT_DISPLAY}console.log(typeof millis, "<img src=x> °");\nthrow new Error("<b>bold</b>");\n`);
      await user.sees("console", "Line 3 Error: <b>bold</b>");
      await user.sees("console", `${runtime === "kaluma" ? "function" : "undefined"} <img src=x> °`);
      assert.equal(await user.page.locator("#console :is(img, b)").count(), 0);
      await user.click("Line 3");
      assert.match(await user.page.locator(".cm-activeLine").textContent(), /^throw/);
      assert.equal((await user.page.locator(".cm-lintRange-error").count()) > 0, true);
    });
  }

  it("gives the line of a syntax error, and lowers newer syntax", async () => {
    const user = await visit();
    await user.run("var a = 1;\nvar = 2;");
    await user.sees("console", "Line 2 Unexpected token");
    await user.sees("state", "Stopped by an error");
    await user.run('import driver from "gfa1602b";\ndriver.connect().print(({})?.a ?? "new");');
    await user.seesGlass("GFA1602B-GPAE-JES: new /");
  });

  it("runs an empty program, without glass", async () => {
    const user = await visit();
    await user.run("\n");
    await user.sees("glass", "connected no display");
    await user.sees("state", "Idle");
  });

  it("never runs ahead of the real clock", async () => {
    const user = await visit();
    await user.type('setTimeout(function () { console.log("due"); }, 2000);');
    const started = Date.now();
    await user.click("Run");
    await user.sees("console", "due");
    assert.ok(Date.now() - started > 1950);
  });

  it("lists a violation", async () => {
    const user = await visit();
    await user.run('require("gfg192065b").connect().close();\ndigitalWrite(21, 0); digitalWrite(21, 1);');
    await user.sees("findings-summary", /^[1-9]\d* violation/);
    await user.sees("findings", /violation at [\d.]+ ms: .*RST/);
  });

  for (const [kind, text, state] of [
    ["an endless loop", "for (;;) {}", "Hung"],
    ["an endless loop that prints", 'for (var i = 0; ; i++) console.log("line " + i);', "Running"],
    ["a built-in that never returns", `/^(a+)+$/.test("${"a".repeat(60)}b");`, "Not answering"],
  ]) {
    it(`stays usable through ${kind}`, async () => {
      const user = await visit();
      await user.run(text);
      await user.page.waitForTimeout(1500);
      await user.sees("state", state);
      assert.ok((await user.page.locator("#console").textContent()).length <= 20_000);
      await user.click("Stop");
      await user.sees("state", "Stopped");
      await user.run(`${TEXT_DISPLAY}lcd.print("alive");`);
      await user.seesGlass("alive");
    });
  }

  it("changes the module and the bus in the program and in the wiring picture", async () => {
    const user = await visit();
    await user.run('var lcd = require("gfg192065b").connect();\nlcd.fillRect(0, 0, 5, 5); lcd.flush();');
    await user.choose("Module", "gfg128128da");
    await user.choose("Bus", "8080");
    assert.match(await user.text(), /^var lcd = require\("gfg128128da"\).connect\({ bus: "8080" }\);\nlcd.fillRect/);
    await user.seesGlass("25 of 16384 pixels set");
    const picture = user.page.getByRole("img", { name: /GFG128128DA.* RW_\/WR to GP16/ });
    assert.ok(await picture.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth > 500)));
    await user.choose("Module", "gfc1602g");
    await user.seesGlass("Hello, Pico!");
    await user.sees("notice", "is not written for character glass");
    await user.choose("Module", "gfg192065b");
    await user.seesGlass("25 of 12480 pixels set");
  });

  it("keeps a program that suits both kinds of glass when the module changes", async () => {
    const user = await visit();
    await user.run('require("gfg192065b").connect().use(require("lcm-console")).log("both");');
    await user.seesGlass(/GFG192065B.*: [1-9]\d+ of/);
    await user.choose("Module", "gfa1602b");
    await user.seesGlass("GFA1602B-GPAE-JES: both");
    assert.equal(await user.list("Program").inputValue(), "hello-gfg192065b.js");
  });

  it("shows no glass, wiring or output of the last program beside one that has not run", async () => {
    const user = await visit();
    const leftovers = () => user.page.locator("#glass canvas, #wiring img, #console div").count();
    const runGood = async () => {
      await user.run(`${TEXT_DISPLAY}lcd.print("old"); console.log("old");`);
      await user.seesGlass("old");
    };
    await runGood();
    await user.type(`${TEXT_DISPLAY}lcd.print(;`);
    await user.choose("Module", "gfc1602g");
    await user.sees("state", "Stopped by an error");
    assert.equal(await user.page.locator("#glass canvas, #wiring img").count(), 0);
    await runGood();
    await user.page.evaluate(`location.hash = "${fragmentOf({ text: TEXT_DISPLAY, runtime: "kaluma" })}"`);
    await user.sees("notice", "Read it, then press Run");
    await user.choose("Module", "gfc1602g");
    assert.equal(await leftovers(), 0);
  });

  it("wires the panel as the program's pins say", async () => {
    const user = await visit();
    await user.run(
      'require("gfc1602g").connect({ pins: { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 } }).print("moved");',
    );
    await user.seesGlass("moved");
    await user.page.getByRole("img", { name: "RS to GP0, E to GP1" }).waitFor();
    await user.choose("Bus", "8bit");
    await user.sees("notice", "This program has its own wiring");
    assert.equal(await user.list("Bus").inputValue(), "4bit");
  });

  it("has a button and a slider that work from the keyboard and the mouse", async () => {
    const user = await visit();
    await user.run(`${TEXT_DISPLAY}var UP = 20, presses = 0; pinMode(UP, INPUT_PULLUP);
      setWatch(function () { presses++; }, UP, FALLING, 20);
      setInterval(function () { lcd.show([presses, analogRead(26).toFixed(2)]); }, 50);`);
    await user.seesGlass(": 0 / 0.50");
    await user.click("UP (GP20)");
    await user.page.keyboard.press("Space");
    await user.page.getByRole("slider", { name: "GP26" }).press("ArrowRight");
    await user.seesGlass(": 2 / 0.51");
  });

  it("keeps the user's program through another example, a reload and a second tab", async () => {
    const user = await visit();
    await user.type("// mine: </script> ż");
    await user.choose("Program", "hello-gfa1602b.js");
    await user.choose("Runtime", "espruino");
    await user.page.reload();
    assert.equal(await user.list("Runtime").inputValue(), "espruino");
    await user.choose("Program", { label: "Hello, gfg192065b (edited)" });
    assert.equal(await user.text(), "// mine: </script> ż");
    const other = await user.openTab();
    await other.sees("state", "Stopped");
    await other.type("// newer");
    await user.sees("editor", "// newer");
  });

  it("restores the original, undoes that, and downloads the source", async () => {
    const user = await visit();
    const original = await user.text();
    await user.type("// mine");
    await user.click("Restore");
    assert.equal(await user.text(), original);
    await user.editor.press("ControlOrMeta+z");
    assert.deepEqual(await user.download("Source"), { name: "hello-gfg192065b.js", text: "// mine" });
  });

  it("warns where the browser stores nothing", async () => {
    const user = await visit({
      prepare: (page) => page.addInitScript('Storage.prototype.setItem = () => { throw new Error("full"); }'),
    });
    await user.type("// mine");
    await user.sees("notice", "does not store your program");
  });

  it("runs with Ctrl+Enter, and lets Tab leave the editor", async () => {
    const user = await visit();
    await user.type('console.log("by key");');
    await user.page.keyboard.press("ControlOrMeta+Enter");
    await user.sees("console", "by key");
    await user.page.keyboard.press("Tab");
    assert.equal(await user.page.locator(":focus").textContent(), "Run");
  });

  it("keeps its messages in sight on a phone", async () => {
    const user = await visit({ viewport: { width: 360, height: 640 } });
    const seesInWindow = async (text) => {
      await user.sees("notice", text);
      const { y, height } = await user.page.locator("#notice-text").boundingBox();
      assert.ok(y >= 0 && y + height <= 640, `${text} is at ${y}`);
    };
    await user.choose("Program", "photograph.js");
    await user.choose("Module", "gfa1602b");
    await seesInWindow("is not written for character glass");
    await user.screenshot("phone-message", false);
    await user.click("Dismiss the message");
    await user.click("Share");
    await seesInWindow("holds the program");
    await user.type(`${TEXT_DISPLAY}lcd.prnt();`);
    await user.choose("Runtime", "espruino");
    await seesInWindow(/Line 2: .*prnt/);
  });

  it("links to the manual, whose pages and pictures it carries", async () => {
    const user = await visit();
    const [manual] = await Promise.all([
      user.page.waitForEvent("popup"),
      user.page.getByRole("link", { name: "Manual" }).click(),
    ]);
    await manual.locator('a[href$="playground.html"]').first().click();
    await manual.getByRole("heading", { name: "The playground" }).waitFor();
    await manual.locator("img").evaluate((image: HTMLImageElement) => image.decode());
    if (process.env.LCM_SCREENSHOTS) await manual.screenshot({ path: `${process.env.LCM_SCREENSHOTS}/manual.png` });
  });

  it("fits a narrow phone, and follows its dark scheme", async () => {
    const user = await visit({ viewport: { width: 320, height: 640 }, colorScheme: "dark" });
    await user.seesGlass(/pixels set/);
    const overflow = await user.page.evaluate(
      '[document.documentElement, ...document.querySelectorAll(".card")].filter((box) => box.scrollWidth > box.clientWidth).length',
    );
    assert.equal(overflow, 0);
    assert.match(
      await user.page.evaluate("getComputedStyle(document.body).backgroundColor"),
      /^rgb\(\d\d, \d\d, \d\d\)$/,
    );
  });
});
