/** The loader of parts, as a program meets it. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { builtParts } from "../../host/bundler/built";
import { selectParts } from "../../host/bundler/parts";
import { pasteFile } from "../../tools/build/paste";
import { describeTargets, targets } from "../support/targets";

const MODULE = "gfg192065b";
const CONNECT = `var lcd = require("${MODULE}").connect().use(require("lcm-shapes"));`;
const TRIANGLE = "lcd.fillPolygon([0, 0, 40, 0, 0, 40]);";
const REFUSED = /a part of gifar-lcm is missing or changed: upload the whole program again/;

/** Whether the glass shows the triangle: ink on one side of its long edge, and none on the other. */
function showsTriangle(simulation) {
  assert.equal(simulation.error, undefined);
  const { width, dots } = simulation.panel.glass();
  return dots[10 * width + 10] > 0 && dots[30 * width + 30] === 0;
}

describeTargets("parts", (target) => {
  const programs = {
    "a computed name": `${CONNECT} lcd[["fill", "Polygon"].join("")]([0, 0, 40, 0, 0, 40]); lcd.flush();`,
    "a connect inside a callback": `setTimeout(function () { ${CONNECT} ${TRIANGLE} lcd.flush(); }, 10);`,
    "a second connect": `${CONNECT} lcd.close(); ${CONNECT} ${TRIANGLE} lcd.flush();`,
    "a method that was taken before its first call": `${CONNECT} var fill = lcd.fillPolygon;
      fill.call(lcd, [0, 0, 1, 0, 0, 1]); fill.call(lcd, [0, 0, 40, 0, 0, 40]); lcd.flush();`,
    imports: `import { connect } from "${MODULE}"; import * as shapes from "lcm-shapes";
      const lcd = connect().use(shapes); ${TRIANGLE} lcd.flush();`,
  };
  for (const [name, source] of Object.entries(programs))
    it(`load for ${name}`, () => assert.ok(showsTriangle(target.simulate(source))));

  it("draw a large picture that the bundler has not seen", () => {
    const simulation = target.simulate(CONNECT);
    simulation.evaluate(`var dark = "////".repeat(3200);
      lcd.blit({ format: 1, width: 24, height: 3200, levels: 2, data: dark }, 0, 0); lcd.flush(); 0`);
    const { width, dots } = simulation.panel.glass();
    assert.deepEqual([dots[64 * width + 23] > 0, dots[64 * width + 24] > 0], [true, false]);
  });

  it("leave a wrapper in place, which sees each call once", () => {
    const simulation = target.simulate(`${CONNECT} var calls = 0, fill = lcd.fillPolygon;
      lcd.fillPolygon = function (points) { calls++; return fill.call(lcd, points); }; ${TRIANGLE} ${TRIANGLE} lcd.flush();`);
    assert.ok(showsTriangle(simulation));
    assert.equal(simulation.evaluate("calls"), 2);
  });
});

describeTargets(
  "the comment that holds the parts",
  (target) => {
    const program = `${CONNECT} ${TRIANGLE} lcd.flush();`;
    const { code } = bundleSource(program, "kaluma");
    const comment = code.split("\n").find((line) => line.includes("|lcm") && line.startsWith("//"));
    function start(text, options = {}) {
      const simulation = target.create({ module: MODULE, ...options }).loadProgram({ code: text });
      simulation.run();
      return simulation;
    }

    it("is found behind any other text, and with Windows line ends", () => {
      const before = `// ${"Größe €, and ()*+,-./0123456789 ".repeat(40)}\n`;
      assert.ok(showsTriangle(start((before + code).replaceAll("\n", "\r\n"))));
    });

    it("is found for each pasted file", () => {
      const pasted = ["lcm-text", MODULE, "lcm-shapes"].map((name) => pasteFile(name, builtParts("kaluma")));
      assert.ok(showsTriangle(start(pasted.join("") + program)));
    });

    it("shares a loaded part between pasted files, so that their caches have one budget", () => {
      const pasted = [MODULE, "lcm-shapes", "lcm-regions"].map((name) => pasteFile(name, builtParts("kaluma")));
      const counter = `var compiled = [], compile = Function;
        global.Function = function (names, body) { compiled.push("" + body); return body ? compile(names, body) : compile(names); };`;
      const simulation = start(`${pasted.join("")}${counter}${CONNECT} lcd.use(require("lcm-regions"));`);
      assert.equal(simulation.evaluate('compiled.filter((body) => body.includes("throw new Error")).length'), 1);
    });

    it("compiles a helper once for all parts that load in one turn of the event loop, and then forgets it", () => {
      const counted = `var count = 0, compile = Function;
        global.Function = function (names, body) { count += body.includes("throw new Error"); return compile(names, body); };`;
      const later = `setTimeout(function () { ${TRIANGLE} lcd.flush(); first = count; }, 2000);
        setTimeout(function () { ${TRIANGLE} lcd.flush(); }, 3000);`;
      const simulation = start(
        bundleSource(`${counted} ${CONNECT} var atStart = count, first; ${later}`, "kaluma").code,
      );
      assert.ok(showsTriangle(simulation));
      assert.deepEqual(simulation.evaluate("[atStart, first, count]"), [1, 2, 2]);
    });

    it("compiles a part that is seldom needed once more if a later turn needs it, and then keeps it", () => {
      const source = `var count = 0, counts = [], compile = Function;
        global.Function = function (names, body) { count += body.includes(".attach("); return compile(names, body); };
        function attach() { lcd.use({ attach: function () {} }); counts.push(count); }
        ${CONNECT} attach(); [2000, 3000, 4000].forEach((ms) => setTimeout(attach, ms));`;
      assert.deepEqual(start(bundleSource(source, "kaluma").code).evaluate("counts"), [1, 2, 2, 2]);
    });

    it("gives up such parts before their turn has ended where the heap is nearly full", () => {
      const compilations = (ballast) => {
        const source = `var count = 0, compile = Function, ballast = [];
          global.Function = function (names, body) { count += body.includes(".attach("); return compile(names, body); };
          ${CONNECT} while (process.memoryUsage().heapUsed < ${ballast} * 184312) ballast.push(new Uint8Array(2000));
          lcd.getPixel(0, 0); ballast = []; lcd.use(require("lcm-regions")); ${TRIANGLE} lcd.flush();`;
        const simulation = start(bundleSource(source, "kaluma").code);
        assert.ok(showsTriangle(simulation));
        return simulation.evaluate("count");
      };
      assert.deepEqual([compilations(0), compilations(0.8)], [1, 2]);
    });

    it("is missed with a clear error where a tool has dropped it", () =>
      assert.match(start(code.replace(comment, "")).error.message, REFUSED));

    it("is checked before a part is compiled", () => {
      const edits = [
        (text) => text.replaceAll("return", "retvrn"),
        (text) => text.replace(/"use strict";/, '"use strict"; '),
        (text) => text.slice(0, text.length / 2),
      ];
      for (const edit of edits) assert.match(start(code.replace(comment, () => edit(comment))).error.message, REFUSED);
    });

    it("is checked again after an upload has replaced it under the running program", () => {
      const simulation = start(bundleSource(CONNECT, "kaluma").code);
      simulation.machine.install(bundleSource(`${CONNECT} lcd.use(require("lcm-text"));`, "kaluma").code, false);
      assert.throws(() => simulation.evaluate(TRIANGLE), REFUSED);
    });

    for (const board of target.real ? [] : ["pico-w", "pico2", "pico2-w"])
      it(`is found in the flash of the ${board}`, () => assert.ok(showsTriangle(start(code, { board }))));
  },
  targets("kaluma"),
);

describe("a pasted file", () => {
  it("asks for every part by a number of the build's, as its place may be another part's number", () => {
    const requests = pasteFile("lcm-regions", builtParts("kaluma")).match(/__lp\([^)]*\)/g);
    assert.ok(requests.length > 3);
    for (const request of requests) assert.match(request, /^__lp\( *\d+,[1-9]\d*\)$/);
  });
});

describe("the parts of a bundle", () => {
  const choices = ["controllers/st7032/settings", "controllers/uc1604/settings", "extras/controls/character"];
  const chosenFor = (...displays) => {
    const { parts } = selectParts([...displays, "lcm-controls"], builtParts("espruino"));
    return choices.map((name) => parts.has(name));
  };

  it("serve only the controllers and the glass that the program has", () => {
    assert.deepEqual(chosenFor("gfg192065b"), [false, true, false]);
    assert.deepEqual(chosenFor("hd44780-20x2"), [false, false, true]);
    assert.deepEqual(chosenFor("gfa1602b", "uc1604-192x64"), [true, true, true]);
  });

  it("draw a menu's rows only for the glass that the program has", () => {
    const chosen = (...displays) => {
      const { parts } = selectParts([...displays, "lcm-menu"], builtParts("espruino"));
      return ["extras/menu/cell-rows", "extras/menu/dot-rows"].map((name) => parts.has(name));
    };
    assert.deepEqual(chosen("gfc1602g"), [true, false]);
    assert.deepEqual(chosen(MODULE), [false, true]);
    assert.deepEqual(chosen("gfc1602g", MODULE), [true, true]);
  });

  it("serve fonts and pictures in flash only where the program has one", () => {
    const chosen = (file, ...fonts) => {
      const { parts } = selectParts([MODULE, "lcm-fonts", ...fonts], builtParts("espruino"), [file]);
      return ["extras/fonts/in-flash", "graphics/bands"].map((name) => parts.has(name));
    };
    assert.deepEqual(chosen(""), [false, false]);
    assert.deepEqual(chosen("", "lcm-font-small"), [true, false]);
    assert.deepEqual(chosen('module.exports = { format: 1, width: 0, height: 0, levels: 2, data: "" };'), [
      false,
      true,
    ]);
  });

  it("serve any display where an extra stands alone", () => assert.deepEqual(chosenFor(), [true, true, true]));
});
