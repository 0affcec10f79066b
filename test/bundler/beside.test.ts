/** What the bundler does so that a program and the drivers do not disturb each other. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { bundleFile, bundleSource } from "../../host/bundler";
import { project } from "./project";
import { resultInNode } from "./samples";

const warnings = (source, runtime) => bundleSource(source, runtime).warnings;

describe("a top-level name that hides a built-in", () => {
  const FORMS = [
    "const E = 7, { getTime = 2 } = {}; var result = [{ E }, { E: getTime }, (function (E) { return E; })(1)];",
    "class Graphics { static same() { return Graphics; } } var result = Graphics.same() === Graphics;",
    "if (true) { function print() { return 1; } var result = print(); }",
    "E = 7; var result = E + 1;",
    "var E = 1, E$ = 2; var result = [E, E$];",
    "for (var Pin = 0; Pin < 2; Pin++); var result = `${Pin}`;",
  ];
  for (const source of FORMS) {
    it(`leaves it alone in ${source}`, () => {
      const builtIns = { E: "built-in", getTime: "built-in", Graphics: "built-in", print: "built-in", Pin: "built-in" };
      const check = `;result = [result, [${Object.keys(builtIns)}].join()];`;
      assert.equal(
        resultInNode(bundleSource(source, "espruino").code + check, { ...builtIns }),
        `[${resultInNode(source)},"${Object.values(builtIns)}"]`,
      );
    });
  }

  it("is kept where the program replaces the built-in on purpose", () => {
    const source = "var real = getTime; getTime = function () { return real() + 1; };";
    assert.deepEqual(bundleSource(source, "espruino").renamed, {});
  });
});

describe("the other runtime's built-in module", () => {
  it("is a warning in a branch, and on Kaluma an error outside one", () => {
    assert.deepEqual(warnings('if (x) y();\nelse require("Storage");', "kaluma"), [
      'program.js:2: only Espruino has "Storage", so this line must run only there',
    ]);
    assert.match(warnings('x && require("rp2");', "espruino")[0], /only Kaluma has "rp2"/);
    assert.throws(() => warnings('require("Storage");', "kaluma"), /cannot find "Storage"/);
    assert.throws(() => warnings('if (x) require("Storag");', "kaluma"), /cannot find "Storag"/);
  });
});

describe("the bundler's warnings", () => {
  const lines = (source, runtime) => warnings(source, runtime).map((text) => Number(text.split(":")[1]));

  it("name an interrupt's callback that does more than count", () => {
    const source = `var n = 0, log = [];
      attachInterrupt(2, function () { n++; });
      attachInterrupt(3, () => digitalRead(3));
      function note() { n = 1; log = [n]; }
      attachInterrupt(4, note);
      setWatch(() => log.push(1), 5);`;
    assert.deepEqual(lines(source, "kaluma"), [3, 4]);
    assert.match(warnings(source, "kaluma")[0], /only set a flag or a counter/);
  });

  it("name each read of Kaluma's storage", () => {
    const source = `var kept = require("storage"), own = { getItem: function () {} };
      storage.getItem("a");
      kept.key(0);
      require("storage").getItem("a");
      storage.setItem("a", "b"); own.getItem("a");
      (function (storage) { storage.getItem("a"); })(own);`;
    assert.deepEqual(lines(source, "kaluma"), [2, 3, 4]);
    assert.match(warnings(source, "kaluma")[0], /corrupt its memory in storage\.getItem.*fs/);
  });

  it("name a loop that would lock Espruino", () => {
    const source =
      "while (true) { if (x) break; }\nfunction f() { for (;;) return; }\nfor (;;) { switch (x) { case 1: break; } }";
    assert.deepEqual([lines(source, "espruino"), lines(source, "kaluma")], [[3], []]);
  });

  it("name a method that the owner's type lacks, or that nothing has", () => {
    const source = `var list = [1], text = "a";
      list.lastIndexOf(1);
      text.lastIndexOf("a"); unknown.lastIndexOf(1); Object.entries({});
      unknown.entries();
      new Date().toTimeString();`;
    assert.deepEqual(lines(source, "espruino"), [2, 4, 5]);
    assert.deepEqual(lines("console.warn(1);\n[1].at(0);", "kaluma"), [1, 2]);
  });

  it("pass over a method that another file supplies", () => {
    const folder = project({ "app.js": 'require("./list").values();', "list.js": "exports.values = function () {};" });
    assert.deepEqual(bundleFile(join(folder, "app.js"), "espruino").warnings, []);
  });
});

describe("stubs", () => {
  const folder = () =>
    project({
      "app.js":
        'var result = [require("./lib/a"), require("wifi"), require("gifar-lcm/lcm-text"), require("./absent")];',
      "lib/a.js": 'module.exports = require("./sensor.js") + require("../lib/sensor");',
      "lib/sensor.js": "module.exports = 1;",
    });
  const STUBS = {
    "./lib/sensor": 'module.exports = 10 * require("./lib/sensor");',
    wifi: 'module.exports = "w";',
    "lcm-text": 'module.exports = "t";',
    "./absent.js": 'module.exports = "x";',
  };

  it("stand in for files, built-in modules and extras, and can wrap the real one", () => {
    const { code, files } = bundleFile(join(folder(), "app.js"), "kaluma", { stubs: STUBS });
    assert.deepEqual([resultInNode(code), files.length], ['[20,"w","t","x"]', 3]);
  });

  it("are refused where nothing requires them", () => {
    const stubs = { ...STUBS, "./sensr": "" };
    assert.throws(
      () => bundleFile(join(folder(), "app.js"), "kaluma", { stubs }),
      /nothing requires the stub "\.\/sensr"/,
    );
  });
});
