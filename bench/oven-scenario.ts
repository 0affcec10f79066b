/** Everything that a user does with programs/oven. */
import type { Simulation } from "../host/sim";

const Pin = { KNOB_A: 10, KNOB_B: 11, BUTTON: 12, SENSOR: 26 } as const;
const Sensor = { WARM: 0.4, ALARMING: 0.95 } as const;
const SETTLE_MS = 600;
const LONG_PRESS_MS = 1200;
const NAME_LETTERS = 6;

/** Wires the knob, the button and the sensor, and gives the scenario, to be played once the oven has started. */
export function wireOven(simulation: Simulation): () => void {
  const knob = simulation.encoder(Pin.KNOB_A, Pin.KNOB_B);
  const button = simulation.button(Pin.BUTTON);
  const turn = (detents: number): unknown => knob.turn(detents, 100, SETTLE_MS);
  const press = (holdMs = 200): unknown => button.press(holdMs, SETTLE_MS);
  const heat = (level: number): void => simulation.setInput(Pin.SENSOR, level);
  const expect = (expression: string, wanted: unknown): void => {
    const found = simulation.evaluate(`probe.${expression}`);
    if (found !== wanted) throw new Error(`the oven's ${expression} is ${found}, not ${wanted}`);
  };
  const expectScreen = (name: string): void => expect("top().name", name);
  heat(Sensor.WARM);

  return () => {
    simulation.wait(SETTLE_MS);
    press();
    expectScreen("settings");

    turn(1);
    press();
    turn(2);
    press();
    expect("settings.peak", 237);

    turn(1);
    press();
    expectScreen("Name");
    heat(Sensor.ALARMING);
    simulation.wait(2 * SETTLE_MS);
    expectScreen("ALARM");
    heat(Sensor.WARM);
    press();
    turn(1);
    for (let letter = 0; letter < NAME_LETTERS; letter++) press();
    expect("settings.name", "PVEN1 ");

    turn(2);
    press();
    expectScreen("Defaults");
    press();
    press(LONG_PRESS_MS);
    expectScreen("home");
  };
}

/** A new start finds what the scenario has stored. The heap's peak starts again, so this comes after its reading. */
export function cycleOven(simulation: Simulation): void {
  if (simulation.powerCycle().evaluate("probe.settings.peak") !== 237) throw new Error("the oven lost its settings");
}
