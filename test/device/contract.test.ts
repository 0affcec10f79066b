/** The contract for extras, as docs/extras.md states it. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extraNames } from "../../tools/build/paths";
import { levels } from "../extras/desk";
import { describeTargets } from "../support/targets";
import { assertClean, assertThrows, connect, run } from "./support/rig";

const { version } = JSON.parse(readFileSync(join(__dirname, "../../package.json"), "utf8"));

/** Where release 0.1.0's extras look for the internals. */
const FORMER = { kaluma: "bw", espruino: "bi" };
const litDots = (sim) => levels(sim).join("").replaceAll("0", "").length;

describeTargets("the contract for extras", (target) => {
  it("refuses an extra of another version, and attaches a plain one", () => {
    const sim = connect(target, "gfc1602g", {}, {}, ["bars"]);
    assert.deepEqual(sim.evaluate("[bars.name, bars.version == lcd.core.version]"), ["lcm-bars", true]);
    assertThrows(
      sim,
      "lcd.use({ name: bars.name, version: '0.0.9', attach: bars.attach })",
      /lcm-bars is from another release/,
    );
    assertThrows(
      sim,
      `lcd.use({ attach: function (display) { return { up: display.${FORMER[target.runtime]}.v }; } })`,
      /from another release/,
    );
    assertThrows(sim, `lcd.use({ name: "mine", contract: 2, attach: Object })`, /mine is from another release/);
    assertThrows(sim, "bars.attach({ cols: 16 })", /from another release/);
    run(sim, `lcd.use({ attach: function (display) { return { hi: function () { display.print("hi"); } }; } }).hi()`);
    assert.equal(sim.evaluate("typeof lcd.drawBar"), "undefined");
    assert.match(levels(sim)[0], /^68 69 20/);
  });

  it("runs hooks from a flush that was captured earlier, until they are taken off", () => {
    const sim = connect(target, "gfe122032i");
    run(
      sim,
      `var flush = lcd.flush, log = [];
      function note(name) { return function (next, all) { log.push(name + (all ? " all" : "")); next(all); }; }
      flush();
      var unhook = lcd.core.hook("flush", note("inner"));
      lcd.core.hook("flush", note("outer"))();
      lcd.core.hook("restore", note("restore"));
      lcd.core.hook("close", note("close"));
      lcd.fillRect(0, 0, 3, 2); flush(); flush(true); unhook(); flush(); lcd.recover(); lcd.close(); lcd.close()`,
    );
    assert.deepEqual(sim.evaluate("log"), ["inner", "inner all", "restore", "close"]);
    assert.equal(litDots(sim), 6);
    assertClean(sim);
  });

  it("inverts through a captured flush", () => {
    const sim = connect(target, "gfe122032i", {}, {}, ["controls"]);
    run(sim, "var flush = lcd.use(controls).flush; lcd.setInverse(true); lcd.fillRect(0, 0, 10, 10); flush(true)");
    assert.equal(litDots(sim), 122 * 32 - 100);
  });

  it("closes although a hook throws, and tells the hooks of a connection that another ends", () => {
    const sim = connect(target, "gfa1602b");
    run(sim, `var ended = 0; lcd.core.hook("close", function (next) { ended++; next(); }); lcd = driver.connect()`);
    assert.equal(sim.evaluate("ended"), 1);
    assertThrows(sim, `lcd.core.hook("close", function () { throw new Error("mine"); }); lcd.close()`, /mine/);
    assertThrows(sim, `lcd.print("a")`, /closed/);
  });

  if (target.real) return;

  it("has a name and the version in every extra", () => {
    for (const name of extraNames().filter((each) => !each.startsWith("lcm-font-"))) {
      const sim = target.create().load(`var extra = require("${name}");`);
      sim.run();
      assert.deepEqual(sim.evaluate("[extra.name, extra.version]"), [name, version]);
    }
  });

  for (const [module, calls] of Object.entries({
    gfa1602b: `lcd.setAutoscroll(); lcd.setTextDirection("rtl"); lcd.showCursor(); lcd.setDoubleHeight(); lcd.print("Жa")`,
    gfg192065b: "lcd.setScroll(5); lcd.setMirror(true, true)",
  })) {
    it(`leaves a program's wrappers on the methods of the ${module}`, () => {
      const sim = connect(target, module, {}, {}, ["controls", "text", "unicode"]);
      run(
        sim,
        `var wrappers = {};
        Object.keys(lcd.use(controls).use(text).use(unicode)).forEach(function (key) {
          if (typeof lcd[key] == "function") wrappers[key] = lcd[key].bind(lcd);
        });
        var before = Object.assign({}, lcd.use({ attach: function () { return wrappers; } }));
        ${calls}; lcd.marquee(0, 0, 8, "a text that must run").stop()`,
      );
      assert.deepEqual(
        sim.evaluate("Object.keys(lcd).filter(function (key) { return lcd[key] !== before[key]; })"),
        [],
      );
    });
  }
});
