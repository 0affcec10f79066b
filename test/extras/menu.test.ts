import assert from "node:assert/strict";
import fc from "fast-check";
import { giFarModules } from "../../modules/catalogue";
import { assertClean, assertPicture, assertThrows } from "../device/support/rig";
import { describeTargets } from "../support/targets";

const ITEMS = `[
  { label: "Heating", value: false },
  { label: "Target", key: "celsius", min: 5, max: 21, step: 0.5, value: 20, unit: "°C" },
  { label: "Fan", choices: ["low", "mid", "high"] },
  { label: "More", items: [
    { label: "Room", live: function () { return room; }, unit: "%" },
    { label: "Beep", action: function () { log.push("beep"); } } ] },
  { label: "A very long label that fits no glass at all", value: true },
].concat([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14].map(function (n) { return { label: "Zone " + n, min: 0, max: n }; }))`;

describeTargets("lcm-menu", (target) => {
  function start(module, settings = "{}", setUp = "") {
    const sim = target.create().load(`var lcd = require("${module}").connect().use(require("lcm-menu")); ${setUp}
      var room = 41, log = [], items = ${ITEMS};
      var menu = lcd.createMenu(items, Object.assign({
        onChange: function (key, value) { log.push(key + "=" + value); },
        onEdit: function (key, value) { log.push(key + "?" + value); },
        onExit: function () { log.push("exit"); } }, ${settings}));`);
    sim.run();
    assertClean(sim);
    return sim;
  }
  const play = (sim, moves) => {
    sim.evaluate(`${moves.split(" ").map((move) => `menu.${move.includes("(") ? move : `${move}()`}`)}, 0`);
    sim.wait(10);
  };
  const log = (sim) => sim.evaluate("log.splice(0, log.length)");
  const bytesSent = (sim) => sim.panel.report().bytes.data;

  it("switches, edits, scrolls and enters submenus on 16×2 characters", () => {
    const sim = start("gfc1602g");
    sim.assertText([">Heating     off", " Target   20.0°C"]);
    play(sim, "select down select up up up");
    sim.assertText([" Heating      on", ">Target [21.0°C]"]);
    play(sim, "down select down select turn(1)");
    sim.assertText([" Target   20.5°C", ">Fan       [mid]"]);
    play(sim, "back down select");
    sim.assertText([" < Back         ", ">Room        41%"]);
    play(sim, "down select turn(-9) select down");
    sim.assertText([" More          >", ">A very long  on"]);
    play(sim, "back");
    const edits = ["celsius?20.5", "celsius?21", "celsius?20.5", "celsius=20.5", "Fan?mid", "Fan?low"];
    assert.deepEqual(log(sim), ["Heating=true", ...edits, "beep", "exit"]);
  });

  it("takes stored values that its items allow, and no others", () => {
    const sim = start("gfa1602b", '{ values: { Heating: true, celsius: 99, Fan: "high", gone: 1, "Zone 2": "1" } }');
    const { Heating, celsius, Fan, gone, "Zone 2": zone } = sim.evaluate("menu.values");
    assert.deepEqual([Heating, celsius, Fan, gone, zone], [true, 20, "high", undefined, 0]);
    play(sim, 'set("celsius",7)');
    sim.assertText([">Heating      on", " Target    7.0°C"]);
    assert.deepEqual(log(sim), []);
  });

  it("reads live values from a timer, only while one can be seen", () => {
    const sim = start("gfa1602b", "{ refreshMs: 200 }");
    assert.equal(sim.pendingTimers, 0);
    play(sim, "turn(3) select");
    sim.evaluate("room = 7");
    sim.wait(300);
    sim.assertText([" < Back         ", ">Room         7%"]);
    const timersAfter = (code) => (sim.evaluate(`${code}, 0`), sim.pendingTimers);
    const steps = ["lcd.sleep()", "lcd.wake()", "menu.hide()", "menu.show()", "lcd.close()"];
    assert.deepEqual(steps.map(timersAfter), [0, 1, 0, 1, 0]);
  });

  it("draws a title, an inverted row and right-aligned values, inside its box", () => {
    const sim = start("gfg192065b", '{ title: "Set", x: 8, y: 8, width: 100, height: 32 }', "lcd.clear(1);");
    const menu = sim.ascii();
    sim.evaluate(`lcd.clear(1); lcd.fillRect(8, 8, 100, 32, 0); lcd.drawText(10, 8, "Set"); lcd.fillRect(32, 11, 76, 1);
      lcd.fillRect(8, 16, 97, 8); lcd.drawText(10, 16, "Heating", 0); lcd.drawText(85, 16, "off", 0);
      lcd.drawText(10, 24, "Target"); lcd.drawText(67, 24, "20.0°C"); lcd.drawText(10, 32, "Fan");
      lcd.drawText(85, 32, "low"); lcd.fillRect(106, 16, 2, 4); lcd.flush()`);
    sim.wait(10);
    assertPicture(menu, sim.ascii());
  });

  const FONT = 'if (lcd.levels) lcd.use(require("lcm-fonts")); var font = require("lcm-font-proportional");';
  const cases = [...giFarModules.map(({ name }) => [name]), ["gfg128128da", "font: font", FONT]];
  for (const [module, font = "", setUp] of cases) {
    it(`shows after any moves what a whole redraw shows, on ${module}${font && " in another font"}`, () => {
      const sim = start(module, `{ title: "Settings", refreshMs: 0, ${font} }`, setUp);
      const move = fc.constantFrom(
        "up",
        "down",
        "down",
        "select",
        "back",
        "turn(3)",
        "turn(-2)",
        "turn(17)",
        "turn(-17)",
      );
      for (const moves of fc.sample(fc.array(move, { minLength: 4, maxLength: 6 }), { seed: 5, numRuns: 8 })) {
        play(sim, moves.join(" "));
        const stepwise = sim.ascii();
        play(sim, "hide show");
        assertPicture(stepwise, sim.ascii(), `after ${moves}`);
      }
      assertClean(sim);
    });
  }

  /** A menu of these items alone, on 16×2 characters. */
  function startWith(items, settings = "{}", module = "gfc1602g") {
    const sim = target.simulate(
      `var lcd = require("${module}").connect().use(require("lcm-menu"));
      var items = ${items}, menu = lcd.createMenu(items, ${settings});`,
      { forMs: 100 },
    );
    sim.evaluate("0");
    assertClean(sim);
    return sim;
  }
  /** All that a row reads in the course of ten seconds. */
  function readings(sim, row) {
    const seen = new Set();
    for (let tenths = 0; tenths < 100; tenths += 2) {
      sim.wait(200);
      sim.evaluate("0");
      seen.add(sim.text().split("\n")[row]);
    }
    return [...seen];
  }

  it("keeps numbers on their grid, with any step", () => {
    const sim = startWith(
      `[{ label: "Gain", min: 0, max: 10, step: 3 }, { label: "F", min: 0, max: 1e-5, step: 1e-7 },
      { label: "EV", min: 0, max: 1, step: 1 / 3 }, { label: "Old", min: 1, max: 20, step: 5 },
      { label: "Trim", min: -0.3, max: 0.3, step: 0.1 }]`,
      "{ values: { Old: 8 } }",
    );
    play(sim, "select turn(4)");
    sim.assertText([">Gain        [9]", " F     0.0000000"]);
    play(sim, "turn(-2) select down select turn(5) select down select turn(2)");
    sim.assertText([" F     0.0000005", ">EV       [0.67]"]);
    play(sim, "turn(5) select down select down select down select turn(3)");
    sim.assertText([" Old           6", ">Trim      [0.0]"]);
    play(sim, "turn(9) select");
    const isRight = "v.Gain == 3, v.F == 0.0000005, v.EV == 1, v.Old == 6, v.Trim == 0.3";
    assert.deepEqual(sim.evaluate(`(function (v) { return [${isRight}]; })(menu.values)`), Array(5).fill(true));
  });

  it("rounds up into the next digit, which neither firmware's toFixed does", () => {
    const sim = startWith(
      '[{ label: "A", min: 0, max: 20, step: 0.1 }, { label: "B", min: 0, max: 20, step: 0.1 }]',
      "{ values: { A: 9.99, B: 0.07 } }",
    );
    sim.assertText([">A          10.0", " B           0.1"]);
  });

  it("wraps numbers and choices round", () => {
    const sim = startWith(
      '[{ label: "Hour", min: 0, max: 23, wrap: true }, { label: "Day", choices: ["Mo", "Tu", "We"], wrap: true }]',
    );
    play(sim, "select down select down select turn(7) select");
    sim.assertText([" Hour         23", ">Day          Tu"]);
    play(sim, "up select turn(3) select");
    assert.equal(sim.evaluate("menu.values.Hour"), 2);
  });

  it("moves a long label or choice until it has been read, and only while it is selected", () => {
    const sim = startWith(`[{ label: "Log", choices: ["Erase when restarted", "Erase when restored"] },
      { label: "Backlight brightness", min: 0, max: 100, value: 75, unit: "%" }, { label: "Fan", value: true }]`);
    sim.assertText([">Log Erase when", " Backlight b 75%"]);
    assert.ok(readings(sim, 0).includes(">Log n restarted"));
    play(sim, "select up");
    assert.ok(readings(sim, 0).includes("> when restored]"));
    play(sim, "select down");
    sim.assertText([" Log Erase when", ">Backlight b 75%"]);
    assert.ok(readings(sim, 1).includes("> brightness 75%"));
    const timersAfter = (code) => (sim.evaluate(`${code}, 0`), sim.pendingTimers);
    assert.deepEqual(["menu.hide()", "menu.show()", "menu.down()"].map(timersAfter), [0, 1, 0]);
    sim.assertText([" Backlight b 75%", ">Fan          on"]);
  });

  it("shows items that are added, and drops those that are removed or hidden", () => {
    const sim = startWith(`[{ label: "Motor", value: true },
      { label: "Ramp", min: 0, max: 5, hidden: function (values) { return !values.Motor; } }]`);
    play(sim, "select");
    sim.assertText([">Motor       off"]);
    sim.evaluate('items.push({ label: "Speed", min: 1, max: 9, value: 4 }), menu.show(), 0');
    sim.assertText([">Motor       off", " Speed         4"]);
    play(sim, "down select up");
    sim.evaluate('items[0] = { label: "Pump", value: true }, menu.refresh(), 0');
    sim.assertText([" Pump         on", ">Speed       [5]"]);
    sim.evaluate("items.pop(), menu.refresh(), 0");
    sim.assertText([">Pump         on"]);
    sim.evaluate("items[0].hidden = true, menu.refresh(), 0");
    play(sim, "down select up back");
    sim.assertText([]);
    assert.deepEqual(sim.evaluate("menu.values"), { Motor: false, Ramp: 0, Speed: 4, Pump: true });
    assertThrows(sim, 'items.push({ label: "New" }), menu.refresh()', /"New" needs items/);
  });

  it("leaves a submenu that has gone", () => {
    const sim = startWith('[{ label: "A", value: true }, { label: "More", items: [{ label: "B", value: true }] }]');
    play(sim, "down select");
    sim.evaluate("items.pop(), menu.refresh(), 0");
    sim.assertText([">A            on"]);
  });

  it("shows a live value beside an action", () => {
    const sim = startWith(
      '[{ label: "Runs", live: function () { return items.runs || 0; }, action: function () { items.runs = 7; } }]',
    );
    play(sim, "select");
    sim.assertText([">Runs          7"]);
  });

  it("can be made without showing it", () => {
    const sim = startWith('(lcd.print("Home"), [{ label: "Fan", value: true }])', "{ hidden: true }");
    play(sim, "select");
    sim.assertText(["Home"]);
    play(sim, "show");
    sim.assertText([">Fan          on"]);
  });

  it("sends only what a step changes", () => {
    const sim = start("gfc1602g");
    const before = bytesSent(sim);
    play(sim, "up down refresh");
    assert.equal(bytesSent(sim) - before, 2);
  });

  it("names the item that is wrong, and leaves the glass as it was", () => {
    const sim = start("gfc1602g");
    const refuses = (items, ...patterns) => assertThrows(sim, `lcd.createMenu(${items})`, ...patterns);
    refuses("[]", /array of items/);
    refuses("[{ value: true }]", /label/);
    refuses('[{ label: "A" }]', /"A" needs items/);
    refuses('[{ label: "A", chioces: [1] }]', /"A" has no field chioces/);
    refuses('[{ label: "A", items: [{ label: "B", min: 2, max: 1 }] }]', /"B" needs min/);
    refuses('[{ label: "A", choices: [1], value: 2 }]', /"A" does not allow/);
    refuses('[{ label: "A", value: true }, { label: "A", value: true }]', /shares its key/);
    refuses('[{ label: "A", value: true, hidden: "yes" }]', /"A" needs true or a function as hidden/);
    refuses("items, { width: 17 }", /width must be 1 to 16/);
    assertThrows(sim, 'menu.set("Fan", "gale")', /Fan does not allow gale/);
    sim.assertText([">Heating     off", " Target   20.0°C"]);
  });
});
