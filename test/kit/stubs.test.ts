import assert from "node:assert/strict";
import sinon from "sinon";
import { describeTargets, fakes, firmwares } from "../support/targets";

describeTargets(
  "lend, as release 0.2.0 has it",
  (target) => {
    it("gives the program a function of the host", () => {
      const sim = target.create();
      sim.lend("double", (value) => 2 * value);
      sim.load("console.log(double(21));").run();
      assert.equal(sim.output, "42\n");
    });
  },
  fakes,
);

describeTargets("a stub", (target) => {
  it("takes a module's place as source text or as data", () => {
    const stubs = { BME280: "exports.read = function () { return 21; };", "./limits": { high: [30] } };
    const sim = target.simulate('console.log(require("BME280").read(), require("./limits").high[0]);', { stubs });
    assert.equal(sim.output, "21 30\n");
  });
});

describeTargets(
  "a stub of sinon's",
  (target) => {
    it("hears the program's calls, answers them and calls back, also after a restart", () => {
      const sensor = { read: sinon.stub().returns({ celsius: 5 }), watch: sinon.stub().yields("now") };
      const sim = target.simulate(
        `var sensor = require("./sensor");
        console.log(sensor.read("fast", [1]).celsius);
        sensor.watch(function (when) { console.log(when); });`,
        { stubs: { "./sensor": sensor } },
      );
      sinon.assert.calledOnceWithExactly(sensor.read, "fast", [1]);
      assert.equal(sim.output, "5\nnow\n");
      sensor.read.throws(new Error("no sensor"));
      sim.restart().run();
      assert.match(sim.error.message, /no sensor/);
    });

    it("is refused where nothing requires it, or where it is no module", () => {
      assert.throws(() => target.simulate("", { stubs: { "./sensr": {} } }), /nothing requires the stub "\.\/sensr"/);
      assert.throws(() => target.simulate('require("a")', { stubs: { a: 5 } }), /must be source text, an object/);
    });
  },
  fakes,
);

firmwares[0].describe("a stub with functions", () =>
  it("is refused with the remedy", () =>
    assert.throws(() => firmwares[0].simulate('require("a")', { stubs: { a: { b: sinon.stub() } } }), /as text/)),
);
