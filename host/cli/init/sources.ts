/** A new project's program and test, in TypeScript or JavaScript: a voltmeter. */
import type { BoardPin } from "../../../boards";
import type { Wiring } from "../../common/wiring";
import type { Project } from "./project";

const ANALOGUE_PINS = { rp2: [26, 27, 28], stm32: ["A5", "A4", "A3", "A2", "A1", "A0", "B1"] } as const;

/** An analogue pin that the display leaves free. */
export function sensorPin({ board, pins }: Wiring): BoardPin {
  const choices: readonly BoardPin[] = ANALOGUE_PINS[board.chip === "stm32f401" ? "stm32" : "rp2"];
  return choices.find((pin) => !Object.values(pins).includes(pin)) ?? choices[0];
}

/** `requests` holds what to bind, by the module that gives it. */
function imports(typescript: boolean, requests: Readonly<Record<string, string>>): string {
  return Object.entries(requests)
    .map(([name, binding]) =>
      typescript ? `import ${binding} from "${name}";` : `const ${binding} = require("${name}");`,
    )
    .join("\n");
}

export function sensorSource({ wiring, typescript }: Project): string {
  const start = typescript ? "export function readVolts(): number" : "exports.readVolts = function ()";
  return `const PIN = ${sensorPin(wiring)};
const SUPPLY_VOLTS = 3.3;

${start} {
  return analogRead(PIN) * SUPPLY_VOLTS;
}${typescript ? "" : ";"}
`;
}

export function mainSource({ wiring: { module }, typescript }: Project): string {
  const { glass } = module;
  const drawing =
    glass.kind === "character"
      ? `lcd.show([volts.toFixed(2) + " V"${glass.rows > 1 ? ', "Hello!"' : ""}]);`
      : `lcd.clear();
  lcd.drawText(0, 0, volts.toFixed(2) + " V");
  lcd.fillRect(0, 10, Math.round(volts * DOTS_PER_VOLT), 2);
  lcd.flush();`;
  const requests = { [module.name]: "{ connect }", "../wiring.json": "wiring", "./sensor": "{ readVolts }" };
  return `${imports(typescript, requests)}

${glass.kind === "graphic" ? "const DOTS_PER_VOLT = 30;\n" : ""}const lcd = connect(wiring);

function draw()${typescript ? ": void" : ""} {
  const volts = readVolts();
  ${drawing}
}

draw();
setInterval(draw, 1000);
`;
}

export function testSource({ runtime, wiring, typescript }: Project): string {
  const { glass } = wiring.module;
  const showsText = (volts: string): string =>
    `sim.assertText(["${volts} V"${glass.kind === "character" && glass.rows > 1 ? ', "Hello!"' : ""}]);`;
  const showsBar = (dots: number): string =>
    `sim.assertGlass(\n      \`${"#".repeat(dots)}..\n       ${"#".repeat(dots)}..\n       ${".".repeat(dots)}..\`,\n      { x: 0, y: 10 },\n    );`;
  const shows = (volts: string, dots: number): string =>
    glass.kind === "character" ? showsText(volts) : showsBar(dots);
  const requests = {
    "node:assert/strict": "assert",
    "node:path": "{ join }",
    "gifar-lcm/sim": "{ Simulation }",
    sinon: "sinon",
    "../wiring.json": "wiring",
  };
  return `${imports(typescript, requests)}

const PROGRAM = join(__dirname, "../src/main.${typescript ? "ts" : "js"}");

describe("the voltmeter", () => {
  it("shows the voltage at its pin, and keeps the panel's rules", () => {
    const sim = new Simulation({ runtime: "${runtime}", wiring }).loadFile(PROGRAM);
    sim.setInput(${JSON.stringify(sensorPin(wiring))}, 0.1);
    sim.wait(900);

    assert.ifError(sim.error);
    assert.deepEqual(sim.violations, []);
    ${shows("0.33", 10)}
  });

  it("reads its sensor again after a second", () => {
    const readVolts = sinon.stub().returns(3);
    const stubs = { "./sensor": { readVolts } };
    const sim = new Simulation({ runtime: "${runtime}", wiring, stubs }).loadFile(PROGRAM);
    sim.wait(900);
    readVolts.returns(0.2);
    sim.wait(1000);

    sinon.assert.calledTwice(readVolts);
    ${shows("0.20", 6)}
  });
});
`;
}
