import assert from "node:assert/strict";
import { assertThrows } from "../device/support/rig";
import { describeTargets } from "../support/targets";

const DEFAULTS = { peak: 235, fan: true, name: "OVEN1", profile: [0, 25], extra: null };

/** `store` of examples/menu.js in release 0.2.0. */
const RELEASED_STORE = {
  kaluma: 'require("fs").writeFile("settings", new TextEncoder().encode(JSON.stringify(values)))',
  espruino: 'require("Storage").writeJSON("settings", values)',
};
const writeBytes = (runtime, bytes) =>
  runtime === "kaluma"
    ? `require("fs").writeFile("settings", new Uint8Array([${[...bytes]}])), 0`
    : `require("Storage").write("settings", new Uint8Array([${[...bytes]}])), 0`;

describeTargets("lcm-settings", (target) => {
  function start(more = "") {
    const sim = target.simulate(`var open = require("lcm-settings").open, defaults = ${JSON.stringify(DEFAULTS)};
      var settings = open("settings", defaults), values = settings.values; ${more}`);
    assert.ifError(sim.error);
    return sim;
  }
  const afterPowerCycle = (sim) => sim.powerCycle().evaluate("values");

  it("starts from the defaults, and keeps what was saved or changed in place", () => {
    const sim = start();
    assert.deepEqual(sim.evaluate("values"), DEFAULTS);
    assert.equal(
      sim.evaluate("values.profile.push(60), settings.save({ peak: 0.07, more: { a: [5e-7, -1e12] } })"),
      true,
    );
    const expected = { ...DEFAULTS, peak: 0.07, profile: [0, 25, 60], more: { a: [5e-7, -1e12] } };
    assert.deepEqual(sim.evaluate("[values, defaults]"), [expected, DEFAULTS]);
    assert.deepEqual(afterPowerCycle(sim), expected);
    assert.deepEqual(sim.evaluate("[settings.reset(), settings.reset(), values]"), [true, false, DEFAULTS]);
    assert.deepEqual(afterPowerCycle(sim), DEFAULTS);
  });

  it("gives back any text", () => {
    const sim = start(
      `var texts = ["", "21°C 温度 😀", "😀".substr(0, 1), 'a"b\\\\c\\n\\r\\t%41', String.fromCharCode(0, 49, 127, 255)];`,
    );
    sim.evaluate("settings.save({ texts: texts, valueOf: 1, toString: 2 })");
    sim.powerCycle();
    assert.deepEqual(sim.evaluate("texts.filter(function (text, at) { return text !== values.texts[at]; })"), []);
    assert.deepEqual(sim.evaluate("[values.valueOf, values.toString]"), [1, 2]);
  });

  it("keeps the newest of many saves of many sizes, apart from another name's", () => {
    const sim = start('var other = open("other");');
    const stale = sim.evaluate(`(function () {
      var stale = [], text = "";
      other.save({ peak: 1 });
      for (var i = 0; i < 45; i++) {
        settings.save({ peak: i, name: (text = i % 15 ? text + "0123456789012345678901234567890123456789" : "") });
        if (open("settings").values.peak !== i) stale.push(i);
      }
      return stale;
    })()`);
    assert.deepEqual(stale, []);
    assert.deepEqual([afterPowerCycle(sim).peak, sim.evaluate("other.values")], [44, { peak: 1 }]);
  });

  it("tells that unchanged values needed no write", () => {
    const sim = start();
    const saves =
      "[settings.save(), settings.save({ peak: 235 }), settings.save({ peak: 9 }), settings.save({ peak: 9 })]";
    assert.deepEqual(sim.evaluate(saves), [false, false, true, false]);
    assert.equal(sim.powerCycle().evaluate("settings.save({ profile: [0, 25], peak: 9 })"), false);
  });

  it("opens what the Menu example of release 0.2.0 stored, and ignores a value of another type", () => {
    const stored = { Heating: "auto", Target: 20.5, Alarm: true, "Fan speed": "high", "°C": "±" };
    const sim = start(`var stored = ${JSON.stringify({ ...stored, peak: "hot" })};`);
    sim.evaluate(`(function (values) { ${RELEASED_STORE[target.runtime]}; })(stored)`);
    const differing = "Object.keys(stored).filter(function (key) { return stored[key] !== values[key]; })";
    assert.deepEqual(sim.powerCycle().evaluate(differing), ["peak"]);
    sim.evaluate("settings.save({ Target: 21 })");
    assert.deepEqual(sim.powerCycle().evaluate(differing), ["Target", "peak"]);
    assert.equal(sim.output, "");
  });

  it("opens a file as an editor saves it", () => {
    const sim = start();
    sim.evaluate(writeBytes(target.runtime, Buffer.from('\ufeff{\r\n  "peak": 200\r\n}\r\n')));
    assert.equal(afterPowerCycle(sim).peak, 200);
  });

  for (const text of ['{"peak":2', "[1]", "\xff\xff\xff\xff", '\xe2{"peak":1}\xf0'])
    it(`starts from the defaults and says so, where the file holds ${JSON.stringify(text)}`, () => {
      const sim = start();
      sim.evaluate(writeBytes(target.runtime, Buffer.from(text, "latin1")));
      assert.deepEqual(afterPowerCycle(sim), DEFAULTS);
      assert.match(sim.output, /the file settings is damaged, so the defaults apply/);
      assert.equal(sim.evaluate('settings.save({ peak: 3 }), open("settings").values.peak'), 3);
    });

  it("names what it cannot store, and then changes nothing", () => {
    const sim = start("var loop = {}; loop.next = loop;");
    for (const name of ["", '""', '"a/b"', '".bootcde"', `"${"n".repeat(27)}"`])
      assertThrows(sim, `open(${name})`, /name must be/);
    assertThrows(sim, 'open("a", [])', /defaults must be an object/);
    assertThrows(sim, 'settings.save("peak", 3)', /save takes an object/);
    assertThrows(
      sim,
      'settings.save({ fan: false, peak: "3" })',
      /peak must be of its default's type, number, not string/,
    );
    for (const value of ["NaN", "1 / 0", "undefined", "open", "new Date(0)", "new Uint8Array(1)"])
      assertThrows(sim, `settings.save({ extra: [${value}] })`, /extra\.0 cannot be stored/);
    assertThrows(sim, "settings.save({ other: undefined })", /other cannot be stored/);
    assertThrows(sim, "settings.save({ extra: loop })", /nested too deeply/);
    assertThrows(sim, "settings.save({ name: btoa(new Uint8Array(3000)) })", /may take 4000/);
    assert.deepEqual([sim.evaluate("values"), afterPowerCycle(sim)], [DEFAULTS, DEFAULTS]);
  });

  if (target.runtime === "espruino")
    it("loads the values again when a state from save() starts", () => {
      const sim = start("save();");
      sim.evaluate("settings.save({ peak: 3 })");
      assert.equal(afterPowerCycle(sim).peak, 3);
    });
});
