import assert from "node:assert/strict";
import fc from "fast-check";
import { assertPicture, FIRST_SEED, SCALE } from "../../device/support/rig";
import { describeTargets } from "../../support/targets";
import { CHARACTER, GRAPHIC, start } from "./rig";

const CALLBACKS = 'onDone: note("done"), onCancel: note("cancel")';
const moves = (list) => list.replace(/\S+/g, (move) => (/\d/.test(move) ? `ui.turn(${move});` : `ui.${move}();`));

describeTargets("lcm-ui's stack and pop-ups", (target) => {
  it("opens screens and menus over each other, and keeps the lowest at back", () => {
    const { sim, run, log } = start(target, "gfc1602g", ["menu"]);
    run(`var menu = lcd.createMenu([{ label: "Fan", value: true },
        { label: "About", action: function () { show([{ type: "text", value: "Version 1" }]); } }], { hidden: true });
      show([{ type: "text", value: "Home" }], { onTurn: note("turn"), onSelect: function () { ui.open(menu); } });
      var home = screen; ${moves("3 up down back")}`);
    sim.assertText(["Home"]);
    assert.deepEqual(log(), ["turn 3", "turn -1", "turn 1"]);
    run(moves("select select down"));
    sim.assertText([" Fan         off", ">About"]);
    run(moves("select"));
    sim.assertText(["Version 1"]);
    run(moves("back"));
    sim.assertText([" Fan         off", ">About"]);
    run(moves("back"));
    sim.assertText(["Home"]);
    run(`${moves("select select")} ui.open(home); ui.back()`);
    sim.assertText(["Home"]);
    assert.equal(sim.evaluate("ui.top() == home"), true);
  });

  it("shows a message, and asks a question that starts on No", () => {
    const { sim, run, log } = start(target, "gfa1602b", [], 'show([{ type: "text", value: "Home" }])');
    run('ui.message({ title: "Alarm", text: "Too hot", onDone: note("seen") })');
    sim.assertText(["     Alarm", "    Too hot"]);
    run(`ui.select(); ui.confirm({ text: "Erase all?", ${CALLBACKS} })`);
    sim.assertText(["   Erase all?", "   [No] Yes"]);
    run(`${moves("select")} ui.confirm({ text: "Sure?", ${CALLBACKS} }); ${moves("5")}`);
    sim.assertText(["     Sure?", "    No [Yes]"]);
    run(`${moves("select")} ui.confirm({ text: "Sure?", ${CALLBACKS} }); ${moves("1 back")}`);
    run(`ui.close(ui.confirm({ text: "Sure?", ${CALLBACKS} }))`);
    sim.assertText(["Home"]);
    assert.deepEqual(log(), ["seen", "cancel", "done", "cancel"]);
  });

  it("takes a text, which ends at its length or at two spaces", () => {
    const { sim, run, log } = start(target, "gfc1602g");
    run(`ui.enterText({ title: "Name", value: "AB", length: 6, ${CALLBACKS} }); ${moves("2 select select -1")}`);
    sim.assertText(["      Name", "    CB[9]___"]);
    run(moves("back up select select select select"));
    run(`ui.enterText({ length: 2, characters: "xyz", ${CALLBACKS} }); ${moves("4 select select")}`);
    run(`ui.enterText({ ${CALLBACKS} }); ${moves("select back back")}`);
    assert.deepEqual(log(), ["done CC9", "done yx", "cancel"]);
  });

  it("moves a long entry with its focus", () => {
    const { sim, run } = start(target, "gfc1602g");
    run('ui.enterText({ title: "Key", value: "ABCDEFGHIJKLMNOPQRST" }); for (var n = 0; n < 19; n++) ui.select()');
    sim.assertText(["      Key", "GHIJKLMNOPQRS[T]"]);
  });

  it("takes a PIN, and shows only the digit that is being chosen", () => {
    const { sim, run, log } = start(target, "gfc1602g");
    run(`ui.enterPin({ title: "PIN", ${CALLBACKS} }); ${moves("select -1 select 12")}`);
    sim.assertText(["      PIN", "     **[2]*"]);
    run(moves("select select"));
    assert.deepEqual(log(), ["done 0920"]);
  });

  it("takes a time, whose fields wrap round", () => {
    const { sim, run, log } = start(target, "gfc1602g");
    run(`ui.enterTime({ title: "Wake at", value: "8:09", ${CALLBACKS} }); ${moves("-9 select 52")}`);
    sim.assertText(["    Wake at", "    23:[01]"]);
    run(`ui.select(); ui.enterTime({ value: "01:02:03", ${CALLBACKS} }); ${moves("select select select")}`);
    assert.deepEqual(log(), ["done 23:01 82860", "done 01:02:03 3723"]);
  });

  it("wraps a text, and has the program's words on its buttons", () => {
    const { sim, run } = start(target, "hd44780-20x4");
    run(
      `lcd.createUi({ words: { yes: "Ja", no: "Nein" } }).confirm({ title: "Reset", text: "All of the settings will be lost" })`,
    );
    sim.assertText(["       Reset", "All of the settings", "    will be lost", "     [Nein] Ja"]);
  });

  it("frames a pop-up on graphic glass, with its title and its focus inverted", () => {
    const { sim, run, drawn } = start(target, "gfg192065b");
    run('ui.confirm({ title: "Reset", text: "Are you sure?" })');
    const expected = `lcd.fillRect(16, 10, 160, 45); lcd.fillRect(17, 22, 158, 32, 0);
      lcd.drawText(81, 12, "Reset", 0); lcd.drawText(57, 26, "Are you sure?");
      lcd.fillRect(61, 37, 32, 13); lcd.drawText(71, 40, "No", 0);
      lcd.fillRect(99, 37, 32, 13); lcd.fillRect(100, 38, 30, 11, 0); lcd.drawText(106, 40, "Yes")`;
    assertPicture(sim.ascii(), drawn(expected));
  });

  it("stops what a pop-up covers, and goes on with what it leaves in sight", () => {
    const { sim, run, bytes, log } = start(target, "gfg128128da");
    run(`var count = 0; show([{ type: "text", id: "top", value: 0 },
      { type: "text", y: 60, value: function () { log.push("asked"); return count++; } }]); ui.message({ text: "Wait" })`);
    log();
    assert.equal(bytes("screen.refresh()"), 0);
    assert.deepEqual([log(), sim.pendingTimers], [[], 0]);
    // A gray column of a page is two bytes.
    assert.equal(bytes('screen.set("top", 1)'), 12);
  });

  for (const module of [...GRAPHIC, ...CHARACTER]) {
    it(`shows after any moves and values what a new stack shows, on ${module}`, () => {
      const isGraphic = GRAPHIC.includes(module);
      const widgets = `{ type: "text", id: "a" }, { type: "text", x: ${isGraphic ? 60 : 8}, align: "right", id: "b" }, { type: "bar", id: "c" }
        ${isGraphic && module != "gfe122032i" ? ', { type: "dial", id: "d", width: 50 }, { type: "plot", x: 50, series: [{ id: "e" }] }' : ""}`;
      const extras = isGraphic ? ["menu", "shapes"] : ["menu", "bars"];
      const program = `var menu, open;
        function anew() { while (ui.top()) ui.close(); open = []; show([${widgets}]);
          menu = lcd.createMenu([{ label: "Fan", value: true }, { label: "Peak", min: 0, max: 100 }], { hidden: true }); }
        function value(n) { ["a", "b", "c", "d", "e"].slice(0, lcd.height > 32 ? 5 : 3).forEach(function (id) {
          screen.set(id, id == "e" ? [0, 0, 9, n] : n); }); menu.set("Peak", n); }`;
      const { sim, run } = start(target, module, extras, program);
      const step = fc.oneof(
        fc.integer({ min: 0, max: 100 }).map((n) => `value(${n})`),
        fc.constantFrom(
          'open.push(ui.message({ title: "Alarm", text: "Too hot" }))',
          'open.push(ui.enterTime({ title: "Time" }))',
          'open.push(ui.confirm({ text: "Sure?" }))',
          "if (open.length) ui.close(open.shift())",
          "if (open.length) ui.close(open.pop())",
          "if (!open.length) ui.open(menu)",
          "ui.close(menu)",
          "if (open.length > 1) ui.turn(1)",
        ),
      );
      const pauseMs = fc.constantFrom(0, 1, 10, 100);
      const property = fc.property(fc.array(fc.tuple(step, pauseMs), { minLength: 6, maxLength: 12 }), (steps) => {
        run("anew()");
        for (const [code, ms] of steps) run(code, ms);
        // A widget that is partly covered catches up when any pop-up closes.
        run('ui.message({ text: "Last" })');
        run("ui.close()");
        const stepwise = sim.ascii();
        run(`anew(); ${steps.map(([code]) => code).join(";")}`, target.real ? 2000 : 100);
        assertPicture(stepwise, sim.ascii());
      });
      fc.assert(property, { seed: FIRST_SEED, numRuns: (target.real ? 1 : 12) * SCALE });
    });
  }
});
