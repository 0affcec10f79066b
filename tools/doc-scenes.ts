/** The pictures in the docs that need more than a code sample: the README's examples, and the project of the guide. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bundleSource } from "../host/bundler";
import { projectFiles } from "../host/cli/init/project";
import { defaultWiring, moduleNamed } from "../host/common/wiring";
import { Simulation } from "../host/sim";

const ROOT = join(__dirname, "..");
const GUIDE_MODULE = "gfg192065b";
const runtime = "kaluma";

type Files = Record<string, string>;

const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

const newProject = (): Files =>
  projectFiles({ name: "voltmeter", runtime, wiring: defaultWiring(moduleNamed(GUIDE_MODULE)), typescript: true });

/** What `lcm init` writes, with the two files that docs/getting-started.md replaces. */
export function guideProject(): Files {
  const [program, test] = [...read("docs/getting-started.md").matchAll(/^```ts\r?\n([^]*?)^```/gm)];
  return { ...newProject(), "src/main.ts": program[1], "test/main.test.ts": test[1] };
}

/** The project after its start, with half the supply at its sensor. */
function startProject(files: Files): Simulation {
  const folder = mkdtempSync(join(tmpdir(), "lcm-guide-"));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const simulation = new Simulation({ runtime, module: GUIDE_MODULE }).loadFile(join(folder, "src/main.ts"));
    simulation.setInput(26, 0.5);
    simulation.wait(1500);
    return simulation;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function withLimitLowered(): Simulation {
  const simulation = startProject(guideProject());
  simulation.encoder(10, 11).turn(-10);
  return simulation;
}

/** An example on this module, whichever its own is. */
function example(path: string, module: string, inputFile?: string): Simulation {
  const file = join("examples", path);
  const source = read(file).replace(/require\("gf\w+"\)/, `require("${module}")`);
  const input: unknown = inputFile && JSON.parse(read(join("examples", inputFile)));
  return new Simulation({ runtime, module, input }).loadProgram(bundleSource(source, runtime, join(ROOT, file)));
}

function after(ms: number, simulation: Simulation): Simulation {
  simulation.wait(ms);
  return simulation;
}

/** By the picture's name in docs/pictures. */
export const scenes: Record<string, () => Simulation> = {
  "new-project.png": () => startProject(newProject()),
  "knob.png": () => startProject(guideProject()),
  "too-high.png": withLimitLowered,
  "saved.png": () => {
    const simulation = withLimitLowered();
    simulation.button(12).press();
    return simulation;
  },

  "example-thermometer.png": () => after(1000, example("thermometer.js", "gfc1602g", "thermometer.input.json")),
  "example-menu.png": () => after(900, example("menu.js", "gfa1602b")),
  "example-chart.png": () => after(11_000, example("strip-chart.js", "gfg192065b", "strip-chart.input.json")),
  "example-clock.png": () => {
    const simulation = after(1000, example("clock/main.js", "gfe122032i"));
    const button = simulation.button(28);
    button.press();
    button.press();
    return simulation;
  },
  "example-oven.png": () => {
    const simulation = example("oven/main.ts", "gfg128128da");
    // The oven warms by a little less than its profile asks. Its sensor's full scale is 300 °C.
    for (let seconds = 0; seconds < 50; seconds++) {
      simulation.setInput(26, (24 + 1.9 * seconds) / 300);
      simulation.wait(1000);
    }
    return after(130, simulation);
  },
};
