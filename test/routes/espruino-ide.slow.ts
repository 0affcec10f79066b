/** Single modules in the Espruino Web IDE: each place that it takes them from, and each way to outlast a power cycle. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../host/bundler/built";
import { checkDialect } from "../../host/bundler/dialect";
import { project } from "../bundler/project";
import { describeTargets, targets } from "../support/targets";
import { describeWithPlugins, prepare, TO_FLASH, type } from "./ide";
import { assertShown, drawing, NAMES, program } from "./programs";

const built = (name) => join(DIST, "espruino", `${name}.js`);

/** Each gives the IDE's job for a module. */
const ROUTES = {
  "a URL": (name, url) => ({ code: program(name, `${url}${name}.js`) }),
  "the Module URL setting": (name, url) => ({
    code: program(name),
    config: { MODULE_URL: url, MODULES_CWD: project() },
  }),
  "the modules folder": (name) => ({ code: program(name) }),
};
const FROM_STORAGE = (name) => ({
  code: program(name),
  storage: { [name]: built(name) },
  config: { MODULES_CWD: project() },
});
const SAVES = {
  "save() straight after connect": (name) => ({ code: `${program(name)}save();` }),
  "save() while connect is still at work": (name) => ({
    code: `var lcd = require("${name}").connect({}, function () {});${drawing(name)}save();`,
  }),
  "save() with connect inside onInit": (name) => ({ code: `function onInit() {\n${program(name)}}\nsave();` }),
  "save() after a first run of onInit": (name) => ({
    code: `var lcd;\nfunction onInit() {\n${program(name).slice(4)}}\nonInit();\nsave();`,
  }),
  "save-to-flash": (name) => ({ code: program(name), config: TO_FLASH }),
};

describeWithPlugins("single modules in the Espruino Web IDE", () => {
  let sent;

  before(async () => {
    const cwd = project(Object.fromEntries(NAMES.map((name) => [`modules/${name}.js`, readFileSync(built(name))])));
    const jobsFor = (url) =>
      Object.entries({ ...ROUTES, ...SAVES, Storage: FROM_STORAGE }).flatMap(([route, jobFor]) =>
        NAMES.map((name) => {
          const job = jobFor(name, url);
          // The minifier is slow, and the routes cover it.
          if (route in SAVES) job.config = { ...job.config, MODULE_MINIFICATION_LEVEL: "" };
          return [`${route} ${name}`, job];
        }),
      );
    sent = await prepare((url) => Object.fromEntries(jobsFor(url)), cwd);
  });

  for (const route of Object.keys(ROUTES)) {
    it(`loads every module from ${route}, and leaves it in Espruino's dialect`, () => {
      for (const name of NAMES) {
        const { script, notices } = sent[`${route} ${name}`];
        assert.deepEqual(notices, []);
        assert.match(script, /^Modules\.addCached\(/);
        assert.deepEqual(checkDialect(script, "espruino"), []);
      }
    });
  }

  describeTargets(
    "minified by the IDE",
    (target) => {
      for (const name of NAMES) {
        it(`shows ${name}`, () => {
          const simulation = target
            .create({ module: name })
            .loadProgram({ code: sent[`the modules folder ${name}`].script });
          simulation.run();
          assertShown(simulation, name);
        });
      }
    },
    targets("espruino"),
  );

  describeTargets(
    "typed into the board",
    (target) => {
      [...Object.keys(ROUTES), "Storage"].forEach((route, index) => {
        const name = NAMES[index];
        it(`shows ${name} from ${route}`, () => {
          const simulation = target.create({ module: name });
          type(simulation, sent[`${route} ${name}`].typed);
          assertShown(simulation, name);
        });
      });

      for (const name of NAMES) {
        /** The instructions of one start and one drawing. */
        const plain = [];
        before(() => target.simulate(program(name), { onInstruction: (instruction) => plain.push(instruction.name) }));

        for (const way of Object.keys(SAVES)) {
          it(`starts ${name} once after ${way} and a power cycle`, () => {
            const revived = [];
            const simulation = target.create({
              module: name,
              onInstruction: (instruction) => revived.push(instruction.name),
            });
            type(simulation, sent[`${way} ${name}`].typed);
            revived.length = 0;
            assert.ok(simulation.powerCycle().run(), "it comes to rest");
            assertShown(simulation, name);
            const starts = (names) => names.filter((each) => each === plain[0]).length;
            assert.equal(starts(revived), starts(plain), `the count of ${plain[0]}`);
          });
        }
      }
    },
    targets("espruino").filter(({ real }) => real),
  );
});
