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
        play(sim, "show");
        assertPicture(stepwise, sim.ascii(), `after ${moves}`);
      }
      assertClean(sim);
    });
  }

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
    refuses("items, { width: 17 }", /width must be 1 to 16/);
    assertThrows(sim, 'menu.set("Fan", "gale")', /Fan does not allow gale/);
    sim.assertText([">Heating     off", " Target   20.0°C"]);
  });
});
