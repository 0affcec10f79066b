/** The wiring, the buttons and the state of a run. */
import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { usePlayground } from "./browser";

const TEXT_DISPLAY = 'var lcd = require("gfa1602b").connect();\n';
const COMPUTED = `var pins = {};
["RS", "E", "DB4", "DB5", "DB6", "DB7"].forEach(function (name, i) { pins[name] = typeof Pin == "function" ? new Pin(10 + i) : 10 + i; });
require("gfc1602g").connect({ pins: pins }).print("computed");
digitalRead(2); digitalRead(11);`;

describe("a running program in Chromium", () => {
  const visit = usePlayground();

  for (const runtime of runtimes) {
    it(`draws no wiring for a text that has not run, and the true one once it runs on ${runtime}`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.type(COMPUTED);
      await user.sees("wiring", "Press Run to see the wiring");
      assert.equal(await user.page.locator("#wiring img").count(), 0);
      await user.click("Wiring file");
      await user.sees("notice", "no wiring file until the program has run");
      await user.screenshot("unknown-wiring");
      await user.click("Run");
      await user.seesGlass("computed");
      await user.page.getByRole("img", { name: "RS to GP10, E to GP11, DB4 to GP12" }).waitFor();
      await user.sees("findings", "GP11 is both the program's button and the gfc1602g's E");
      assert.equal(JSON.parse((await user.download("Wiring file")).text).pins.DB7, 15);
    });
  }

  const pinsFrom = (list) => `{ SCLK: ${list}[0], SID: ${list}[1], CS: ${list}[2], RESET: ${list}[3], RS: ${list}[4] }`;
  const connect = `require("gfg128128da").connect({ pins: ${pinsFrom("free")} });`;
  for (const [how, text] of [
    ["taken after shift()", `var free = [2, 3, 4, 5, 6, 7], led = free.shift();\n${connect}`],
    ["swapped", `var free = [4, 3, 5, 6, 7];\n[free[0], free[1]] = [free[1], free[0]];\n${connect}`],
    ["set by a method", `var free = [2, 4, 5, 6, 7];\nfree.fill(3, 0, 1);\n${connect}`],
    [
      "beside a connect that never runs",
      `var free = [3, 4, 5, 6, 7];\nif (free.length > 5) require("gfa1602b").connect();\nelse ${connect}`,
    ],
  ]) {
    it(`draws and downloads the pins that were ${how}`, async () => {
      const user = await visit();
      await user.run(text);
      await user.page.getByRole("img", { name: /DB6 to GP3\b/ }).waitFor();
      assert.equal(await user.page.locator("#wiring img").count(), 1);
      assert.equal(await user.list("Module").inputValue(), "gfg128128da");
      const { module, pins } = JSON.parse((await user.download("Wiring file")).text);
      assert.deepEqual(
        [module, pins.DB6, pins.DB7, pins["/CS"], pins["/RESET"], pins.RS],
        ["gfg128128da", 3, 4, 5, 6, 7],
      );
    });
  }

  it("draws a computed bus, and gives the program's line for an error in connect", async () => {
    const user = await visit();
    await user.run('require("gfg128128da").connect({ bus: "80" + "80" });');
    await user.page.getByRole("img", { name: /RW_\/WR to GP16/ }).waitFor();
    assert.equal(await user.list("Bus").inputValue(), "8080");
    await user.run('// A typo.\nrequire("gfg128128da").connect({ bus: "80" + "81" });');
    await user.sees("wiring", /is unknown\..*unknown gfg128128da bus/);
    await user.sees("console", "Line 2");
  });

  it("says when another module takes the pins of the buttons", async () => {
    const user = await visit();
    await user.run('var lcd = require("gfg192065b").connect();\nvar UP = 10;\nsetWatch(function () {}, UP);');
    await user.page.getByRole("button", { name: "UP (GP10)" }).waitFor();
    await user.choose("Module", "gfe122032i");
    await user.sees("findings", "GP10 is both the program's button UP and the gfe122032i's DB2");
    await user.sees("findings-summary", /^1 shared pin, /);
    assert.equal(await user.page.locator("#findings-summary").getAttribute("class"), "badge bad");
    await user.screenshot("shared-pin");
  });

  it("has buttons for an array and for GPIO, whose presses keep their order", async () => {
    const user = await visit();
    await user.run(`${TEXT_DISPLAY}[10, 11].forEach(function (pin) {
        pinMode(pin, INPUT_PULLUP);
        setWatch(function () { lcd.print(pin - 10); }, pin, FALLING, 20);
      });
      new (require("gpio").GPIO)(12, INPUT_PULLUP).irq(function () { setTimeout(function () { lcd.print(2); }, 0); }, FALLING);`);
    await user.sees("state", "Idle");
    await user.page.evaluate(
      '[0, 0, 0, 1, 2, 1, 0].forEach((index) => document.querySelectorAll("#controls button")[index].click())',
    );
    await user.seesGlass(/: \d{7} \//);
    assert.match(await user.page.locator("canvas").getAttribute("aria-label"), /: 0001210 /);
  });

  it("turns an encoder", async () => {
    const user = await visit();
    await user.run(
      `${TEXT_DISPLAY}lcd.use(require("lcm-input")).watchEncoder(10, 11, function (by) { lcd.print(by); });`,
    );
    await user.seesGlass(/: +\/$/);
    await user.click("Turn GP10, GP11 clockwise");
    await user.seesGlass(": 1 /");
    await user.click("Turn GP10, GP11 anticlockwise");
    await user.seesGlass(": 1-1 /");
  });

  it("shows nothing green after an uncaught error, until the next run", async () => {
    const user = await visit();
    await user.run(`${TEXT_DISPLAY}lcd.prnt("x");`);
    await user.sees("state", "Ended by an error");
    await user.sees("findings-summary", "an uncaught error");
    assert.equal(await user.page.locator(".badge.bad").count(), 2);
    await user.screenshot("error");
    await user.run('setInterval(function () {}, 50); setTimeout(function () { throw new Error("late"); }, 100);');
    await user.sees("state", "Running after an error");
    await user.run(TEXT_DISPLAY);
    await user.sees("state", "Idle");
    assert.equal(await user.page.locator(".badge.bad").count(), 0);
  });

  for (const [text, state] of [
    ["delay(1500);", "In a delay"],
    ["pinMode(2, INPUT_PULLUP); while (digitalRead(2)) {}", "Polling in a loop"],
  ]) {
    it(`finds no fault with ${text}`, async () => {
      const user = await visit();
      await user.type(`${TEXT_DISPLAY}${text} lcd.print("done"); digitalRead(2);`);
      await user.page.evaluate(`window.states = new Set();
        new MutationObserver(() => states.add(document.querySelector(".badge.bad, #console .error") ? "red" : state.textContent))
          .observe(document.querySelector("main"), { subtree: true, childList: true })`);
      await user.click("Run");
      await user.page.waitForFunction((text) => globalThis.states.has(text), state);
      await user.click("GP2");
      await user.seesGlass("done");
      assert.equal(await user.page.evaluate('states.has("red")'), false);
    });
  }

  it("calls a hang a hang", async () => {
    const user = await visit();
    await user.run(`${TEXT_DISPLAY}var done = false;\nsetTimeout(function () { done = true; }, 10);\nwhile (!done) {}`);
    await user.sees("state", "Hung");
    await user.sees("findings-summary", /^a hang, /);
    await user.sees("console", "The program hangs");
    await user.screenshot("hang");
  });

  for (const runtime of runtimes) {
    it(`calls a rejected promise one, with the line of its Error, on ${runtime}`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.run('\nvar error = new Error("no sensor");\n\nPromise.reject(error);');
      await user.sees("console", "Line 2 A promise was rejected, and nothing caught it: Error: no sensor");
      await user.sees("findings-summary", /^a rejected promise, /);
    });

    it(`names the extra of a missing method on ${runtime}`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.run('var lcd = require("gfg192065b").connect();\nlcd.drawCircle(9, 9, 5);');
      await user.sees("console", /Line 2 .*drawCircle comes with lcm-shapes: add \.use\(require\("lcm-shapes"\)\)/);
      await user.run('var lcd = require("gfg192065b").connect();\nlcd.setCursor(0, 0);');
      await user.sees("console", "setCursor is for character glass only");
    });
  }

  it("draws few lines, and seldom, for a printing loop, and keeps an error before it", async () => {
    const user = await visit();
    await user.run(
      'setTimeout(function () { throw "first"; }, 0);\nsetTimeout(function () { for (var i = 0; ; i++) console.log(i); }, 50);',
    );
    await user.sees("console", /\d{4}/);
    const { draws, ms } = (await user.page.evaluate(`new Promise((resolve) => {
      const started = performance.now();
      let draws = 0;
      new MutationObserver(() => ++draws === 6 && resolve({ draws, ms: performance.now() - started }))
        .observe(document.getElementById("console"), { childList: true, subtree: true, characterData: true });
    })`)) as { draws: number; ms: number };
    assert.ok(ms > 900, `${draws} draws in ${ms} ms`);
    const text = await user.page.locator("#console").textContent();
    assert.ok(text.split("\n").length <= 201 && text.includes("first"));
  });

  it("lists both ends of each wire at a phone's width", async () => {
    const user = await visit({ viewport: { width: 360, height: 700 } });
    await user.choose("Module", "gfg128128da");
    const row = user.page.getByRole("row", { name: "31 /CS GP17 (pin 22)" });
    const { x, width } = await row.boundingBox();
    assert.ok(x >= 0 && x + width <= 360);
    assert.ok(parseFloat(await row.evaluate((element) => getComputedStyle(element).fontSize)) >= 14);
    assert.ok(await user.page.locator("#wiring").evaluate((box) => box.scrollWidth <= box.clientWidth));
    await user.seesGlass(/pixels set/);
    await user.screenshot("phone");
  });
});
