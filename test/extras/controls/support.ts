/** What the tests of the controller extras share. */
import assert from "node:assert/strict";
import { defaultWiring } from "../../../host/common/wiring";
import { moduleNamed } from "../../device/support/rig";
import { connect, levels } from "../desk";

/** Connects `lcd` with these extras. `pins` are added to the default wiring, and the desk is wired likewise. */
export function open(target, module, extras, { pins = undefined, first = "", ...rest } = {}) {
  const { bus, supply } = rest as Record<string, unknown>;
  const wired = pins && { ...defaultWiring(moduleNamed(module), undefined, bus).pins, ...pins };
  const wiring = JSON.parse(JSON.stringify({ module, bus, supply, pins: wired }));
  const desk = connect(target, module, extras, { options: { ...rest, pins: wired }, first, wiring });
  const { sim } = desk;
  const state = () => sim.panel.report().state;
  return {
    ...desk,
    state,
    glass: () => levels(sim),
    assertState(expected) {
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, state()[name]])), expected);
    },
    /** No violation, and warnings only of these rules. */
    assertClean(...allowed) {
      assert.deepEqual(
        [sim.error, sim.violations, sim.warnings.filter(({ rule }) => !allowed.includes(rule))],
        [undefined, [], []],
      );
    },
    /** Checks now, and again after the panel has lost everything and `recover` has run. */
    assertLasting(check) {
      check();
      sim.inject("brownout");
      desk.run("lcd.recover()");
      check();
    },
  };
}

/** A picture with no symmetry, in which the first and the last row and column are all different. */
export const SCENE = `lcd.clear(); lcd.drawText(1, 1, "Fg7"); lcd.drawLine(0, 0, lcd.width - 1, lcd.height - 1); lcd.fillRect(3, lcd.height - 1, 20, 1);
  lcd.fillRect(lcd.width - 9, 0, 7, 11, 1); lcd.fillRect(0, 14, 1, 9); lcd.flush()`;

/** The rows of upright glass as the user's axes have them. */
export function asDrawn(rows, rotation = 0) {
  if (!rotation) return rows;
  const turnedBack = [...rows[0]].map((_, x) => rows.map((row) => row[x]).join("")).reverse();
  return asDrawn(turnedBack, rotation - 90);
}

export const remap = (rows, levelAt) => rows.map((row, y) => [...row].map((_, x) => levelAt(x, y)).join(""));
