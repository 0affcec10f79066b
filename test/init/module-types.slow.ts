/** What the shipped types offer on each module, and that programs written for release 0.2.0 still compile. */
import assert from "node:assert/strict";
import { defaultWiring } from "../../host/common/wiring";
import { catalogue } from "../../modules/catalogue";
import { editor } from "../support/editor";
import { fakes } from "../support/targets";

const IMPORTS = `import * as controls from "gifar-lcm/lcm-controls";
  import * as read from "gifar-lcm/lcm-read";
  import * as cells from "gifar-lcm/gfc1602g";
  import * as i2c from "gifar-lcm/gfa1602b";
  import * as gray from "gifar-lcm/gfg128128da";
  import * as mono from "gifar-lcm/gfg192065b";
  import type { CharacterDisplay, Display, Extra, GraphicDisplay, GraphicOptions, Options } from "gifar-lcm/gfg192065b";
`;
const errorsOf = (program) => editor({ "app.ts": IMPORTS + program }, { types: [] }).errors();

/** Asks the running module for its options, and tries each method of lcm-controls and lcm-read. */
function abilities(module) {
  const pins = { ...defaultWiring(module).pins };
  if ("R/W" in pins) pins["R/W"] = 28;
  const sim = fakes[0].simulate(
    `var driver = require("${module.name}"), options, methods = [];
    try { driver.connect({ unheardOf: 1 }); } catch (error) { options = error.message.split("use ")[1].split(","); }
    var lcd = driver.connect(${JSON.stringify({ pins })}), before = Object.keys(lcd);
    lcd.use(require("lcm-controls"));
    try { lcd.use(require("lcm-read")); } catch (error) { if (!/cannot read/.test(error.message)) throw error; }
    Object.keys(lcd).forEach(function (name) {
      if (before.includes(name)) return;
      // Hidden cells depend on the option rows, which the types do not follow.
      try { lcd[name](); } catch (error) { if (/ has no (?!hidden)/.test(error.message)) return; }
      methods.push(name);
    });`,
    { wiring: { module: module.name, pins } },
  );
  assert.equal(sim.error, undefined);
  return sim.evaluate("({ options: options.sort(), methods: methods.sort() })");
}

describe("the types of each module", () => {
  it("offer just the options and the methods that it has when it runs", () => {
    const programOf = ({ name }) => `import * as controls from "gifar-lcm/lcm-controls";
      import * as read from "gifar-lcm/lcm-read";
      import { connect } from "gifar-lcm/${name}";
      const bare = connect({  }); bare. ;
      const full = bare.use(controls).use(read); full. ;`;
    const files = Object.fromEntries(catalogue.map((module) => [`${module.name}.ts`, programOf(module)]));
    const { suggestionsAfter } = editor(files, { types: [] });
    for (const module of catalogue) {
      const after = (text) => suggestionsAfter(`${module.name}.ts`, text).sort();
      const own = after("; bare.");
      const offered = { options: after("connect({ "), methods: after("; full.").filter((name) => !own.includes(name)) };
      assert.deepEqual(offered, abilities(module), module.name);
    }
  });

  it("refuse what the module lacks", () => {
    const refused = [
      "cells.connect({ contrast: 0.5 })",
      "i2c.connect({ rows: 2 }, () => {})",
      'gray.connect({ iconRow: "top" })',
      "mono.connect({ i2c: 0 })",
      "mono.connect({ rotaton: 90 })",
      "mono.connect({ rotation: true })",
      "cells.connect().use(controls).setContrast(0.5)",
      "cells.connect((lcd) => lcd.use(controls).setDoubleHeight())",
      "mono.connect().use(read).use(controls).setRegulator(1)",
      "mono.connect().use(controls).showCursor()",
      "mono.connect().use(controls).use(read).waitReady()",
      "gray.connect().use(read).readStatus()",
    ];
    assert.deepEqual(errorsOf(refused.map((call) => `// @ts-expect-error\n${call};`).join("\n")), []);
  });

  it("pass programs that ran with release 0.2.0", () => {
    const program = `declare const wide: boolean, options: Options, graphic: GraphicOptions, some: GraphicDisplay;
      declare const settings: { contrast?: number };
      cells.connect(options); cells.connect(graphic); cells.connect(settings); mono.connect({ gray: false });
      cells.connect({ rows: 2, contrast: undefined }, (lcd) => lcd.print(1));
      cells.connect({ contrast: settings.contrast });
      (wide ? mono.connect() : gray.connect()).use(controls).setInverse();
      (wide ? cells.connect() : gray.connect()).use(controls).sleep();
      [mono.connect(), gray.connect()].forEach((lcd) => lcd.use(controls).setScroll(1));
      let either = mono.connect(); either = gray.connect(); either = some;
      let tuned = mono.connect().use(controls); tuned = gray.connect().use(controls); tuned = some.use(controls);
      const named: GraphicDisplay & controls.DriveControls & controls.GraphicControls = mono.connect().use(controls);
      const whole: CharacterDisplay & ReturnType<typeof controls.attach> = cells.connect().use(controls);
      const reader: read.ReadMethods = mono.connect().use(read);
      const busy: boolean = cells.connect().use(read).readStatus().busy;
      const general: GraphicDisplay = mono.connect(); general.use(controls).setBias(9);
      function tune<Some extends Display>(lcd: Some) { lcd.use(controls).setContrast(0.5); }
      tune(i2c.connect());
      const lcd = cells.connect();
      function add<Methods>(extra: Extra<Display, Methods>): typeof lcd & Methods { return lcd.use(extra); }
      const dimmer = { attach: (display: Display) => ({ setContrast: (duty: number) => duty }) };
      const duty: number = add(dimmer).setContrast(1); lcd.use(controls).use(dimmer).setContrast(1);
      lcd.use({ attach: () => {} });
      const { setContrast } = i2c.connect().use(controls); setContrast(0.5);
      interface Mine extends GraphicDisplay { mine(): void }
      declare const mine: Mine; mine.use(controls).mine();`;
    assert.deepEqual(errorsOf(program), []);
  });

  it("describe the contract for extras", () => {
    const program = `import type { Hook } from "gifar-lcm/contract";
      import type { CharacterCore } from "gifar-lcm/gfc1602g";
      const counter: Extra<GraphicDisplay, { stop(): void }, { x: number }> = {
        name: "counter",
        contract: 1,
        attach(display, settings) {
          const { core } = display;
          const count: Hook = (next, all) => { core.user.drawText(settings.x, 0, core.geometry.turns); next(all); };
          core.kept.dim = core.driver.contrastCommands?.(0.1) ?? core.driver.addressing.locate(0, 0, 1);
          core.surface.frame[core.panel.glass.width] = 1;
          return { stop: core.hook("flush", count) };
        },
      };
      mono.connect().use(counter, { x: 1 }).stop();
      const core: CharacterCore = cells.connect().core;
      if (core.up) core.cells.put(core.address(core.col, core.row), "a", core.panel.glass.cols, 1), core.commit();
      // @ts-expect-error: there is no such event
      core.hook("draw", () => {});
      // @ts-expect-error: character glass has no frame
      core.surface;
      // @ts-expect-error: the contract does not name it
      core.hooks;
      // @ts-expect-error: the extra needs graphic glass
      cells.connect().use(counter, { x: 1 });`;
    assert.deepEqual(errorsOf(program), []);
  });
});
