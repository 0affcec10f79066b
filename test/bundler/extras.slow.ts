import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { runtimes } from "../../boards";
import { bundleSource } from "../../host/bundler";
import { builtNames, builtReader } from "../../host/bundler/built";
import { ALL_EXTRAS, linkExtras } from "../../host/bundler/extras";
import { readDeclarations } from "../../host/bundler/extras/declarations";
import { define, LOADER } from "../../host/bundler/loader";
import { findModule, giFarModules } from "../../modules/catalogue";
import { describeTargets, fakes } from "../support/targets";

const QUESTIONS = "exports.isGraphic=d=>d.graphic,exports.hasController=(d,c)=>d.chip==c;";

/** Links `lcm-a` and `lcm-b`, and gives the code with the value of an expression over them. */
function linked(script, modules, expression) {
  const parts = linkExtras(["lcm-a", "lcm-b"], modules.map(findModule), QUESTIONS + script);
  const code = [...parts].map(([id, text]) => define(id, text)).join("");
  const json = runInNewContext(`${LOADER}${code}var a=__lcm("lcm-a"),b=__lcm("lcm-b");JSON.stringify(${expression})`);
  return { code, value: JSON.parse(json) };
}

describe("linking extras", () => {
  it("holds what they share once, and leaves out what neither reaches", () => {
    const script =
      'var s=["SHARED"],u="UNUSED",o=(0,"OWN");exports.lcm_a={s:s},exports.lcm_b={s:s,o:o},exports.lcm_c=u';
    const { code, value } = linked(script, [], "[a.s===b.s,b.o]");
    assert.deepEqual(
      [value, code.match(/SHARED|UNUSED|OWN/g)],
      [
        [true, "OWN"],
        ["SHARED", "OWN"],
      ],
    );
  });

  it("keeps one copy of a shared variable that changes", () => {
    const script = "var n=0,add=()=>++n;exports.lcm_a={add:add},exports.lcm_b={get:()=>n}";
    assert.equal(linked(script, [], "(a.add(),a.add(),b.get())").value, 2);
  });

  it("keeps a statement that declares nothing", () => {
    assert.deepEqual(linked("var t=[];t.push(1),exports.lcm_a=t,exports.lcm_b=0", [], "a").value, [1]);
  });

  const BRANCHES = {
    "a conditional": 'd=>isGraphic(d)?dots:"CELLS"',
    "a negation": 'd=>!isGraphic(d)&&"CELLS"||dots',
    "an early return": 'd=>{if(isGraphic(d))return dots;return"CELLS"}',
    "a variable from the dead branch":
      'd=>{"use strict";if(hasController(d,"st7066")){var r="CELLS"}else r=dots;return r}',
    "an assignment in the question":
      'd=>{var c;return hasController(c=d,"uc1604")&&c.graphic?dots:c&&(isGraphic(d)?0:"CELLS")}',
  };
  for (const [name, source] of Object.entries(BRANCHES)) {
    it(`answers for the program's displays in ${name}`, () => {
      const script = `var dots=["DOTS"][0];exports.lcm_a=${source},exports.lcm_b=0`;
      const [dots, cells] = ['a({graphic:true,chip:"uc1604"})', 'a({chip:"st7066"})'];
      const outcome = (modules, expression) => {
        const { code, value } = linked(script, modules, expression);
        return [value, code.match(/DOTS|CELLS/g).join()];
      };
      assert.deepEqual(outcome(["gfg192065b"], dots), ["DOTS", "DOTS"]);
      assert.deepEqual(outcome(["gfc1602g"], cells), ["CELLS", "CELLS"]);
      for (const modules of [[], ["gfg192065b", "gfc1602g"]])
        assert.deepEqual(outcome(modules, `[${dots},${cells}]`), [["DOTS", "CELLS"], "DOTS,CELLS"]);
    });
  }
});

for (const runtime of runtimes) {
  describe(`the extras in a bundle for ${runtime}`, () => {
    const holdsIcons = (more) =>
      /setDoubleHeight[:(]/.test(bundleSource(`require("gfg192065b");require("lcm-controls");${more}`, runtime).code);

    it("leave out other controllers only where every display is known", () => {
      assert.equal(holdsIcons(""), false);
      for (const more of ['require("gfa1602b")', "require(name)", "var load = require"])
        assert.ok(holdsIcons(more), more);
    });

    it("have no top-level statement that every program would carry", () => {
      assert.deepEqual(
        readDeclarations(builtReader(runtime)(ALL_EXTRAS)).flatMap(({ name, statement }) => (name ? [] : statement)),
        [],
      );
    });
  });
}

describeTargets(
  "a linked extra",
  ({ runtime, simulate }) => {
    for (const { name } of giFarModules) {
      it(`offers the ${name} what the extra's own bundle does`, () => {
        const extras = builtNames().filter((each) => /^lcm-(?!font-|power|backlight|settings|board)/.test(each));
        const simulation = simulate(`var driver = require("${name}");
          var linked = { ${extras.map((extra) => `"${extra}": function () { return require("${extra}"); }`)} };
          function offers(extra) {
            try { return Object.keys(extra.attach ? extra.attach(driver.connect()) : extra).sort(); } catch (error) { return "" + error; }
          }`);
        for (const extra of extras) {
          const own = `(function (exports) {${builtReader(runtime)(`${extra}.js`)}\nreturn exports; })({})`;
          assert.deepEqual(simulation.evaluate(`offers(linked["${extra}"]())`), simulation.evaluate(`offers(${own})`));
        }
      });
    }
  },
  fakes,
);
