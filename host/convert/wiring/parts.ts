/** The parts that go around each module, with where each value comes from. */
import type { Controller, Module } from "../../../modules/catalogue";

export interface PartSpec {
  readonly kind: "capacitor" | "resistor" | "potentiometer" | "shifter";
  readonly value: string;
  readonly purpose: string;
  readonly source: string;
  /** Set where no sheet or data sheet gives the value or the connection. */
  readonly assumed?: true;
}

/** A capacitor from one module pin to another, or to the module's supply or ground. */
export interface Capacitor {
  readonly from: string;
  readonly to: string;
  readonly part: PartSpec;
}

function capacitor(from: string, to: string, value: string, basis: Pick<PartSpec, "source" | "assumed">): Capacitor {
  return { from, to, part: { kind: "capacitor", value, purpose: `${from} to ${to}`, ...basis } };
}

const SHEET = { source: "Sheet" };
const SIBLING = { source: "Assumed, after the ST7541's 0.1 to 1 µF", assumed: true } as const;

export const CAPACITORS: Readonly<Partial<Record<Controller, readonly Capacitor[]>>> = {
  st7032: [
    capacitor("VOUT", "VDD", "1 µF, 16 V", { source: "Assumed; the sheet gives no value", assumed: true }),
    capacitor("CAP1-", "CAP1+", "1 µF", { source: "Sheet: 0.1 to 4.7 µF" }),
  ],
  st7571: [
    capacitor("VG", "VSS", "1 µF", SIBLING),
    capacitor("VD1", "VSS", "1 µF", { source: "Assumed", assumed: true }),
    capacitor("XV0", "V0", "1 µF, 25 V", SIBLING),
    capacitor("VM", "VSS", "1 µF", SIBLING),
  ],
  uc1604: [
    capacitor("VB0-", "VB0+", "2.2 µF, 5 V", SHEET),
    capacitor("VB1-", "VB1+", "2.2 µF, 5 V", SHEET),
    capacitor("VLCD", "VSS", "330 nF, 16 V", SHEET),
  ],
};

export const CONTRAST: PartSpec = {
  kind: "potentiometer",
  value: "10 kΩ",
  purpose: "Contrast",
  source: "Sheet: 10 to 20 kΩ",
};

export function pullUp(symbol: string): PartSpec {
  return {
    kind: "resistor",
    value: "4.7 kΩ",
    purpose: `Pull-up on ${symbol}`,
    source: "Assumed; usual for I2C",
    assumed: true,
  };
}

/** Holds a shifter's input while the board's pin floats. An RP2350's pad beats a pull-down of over 8.2 kΩ (erratum E9). */
export function restingPull(symbol: string, high: boolean): PartSpec {
  return {
    kind: "resistor",
    value: "4.7 kΩ",
    purpose: `Pull-${high ? "up" : "down"} on ${symbol}`,
    source: "Holds the line at rest until `connect`",
  };
}

export interface Shifter {
  readonly part: PartSpec;
  /** The pin names on the board's side and on the module's side. */
  readonly channels: readonly (readonly [low: string, high: string])[];
  /** How its other pins are wired, given the names of the two rails. A line is a note of its own. */
  readonly power: (low: string, high: string) => readonly string[];
  /** The number of the pin that the module's R/W drives. */
  readonly directionPin?: number;
}

/**
 * For data lines that the module may drive. A high DIR sends A to B, and DIR belongs to A's supply. So the module goes on A,
 * the reverse of the 74HCT245, and DIR takes its 5 V R/W.
 */
export const TRANSCEIVER: Shifter = {
  part: {
    kind: "shifter",
    value: "74LVC8T245",
    purpose: "Two-way level shifter for the data lines",
    source: "The module answers with 5 V",
  },
  channels: Array.from({ length: 8 }, (_, index) => [`B${index + 1} (${21 - index})`, `A${index + 1} (${index + 3})`]),
  directionPin: 2,
  power: (low, high) => [
    `VCCA (1) to ${high}; VCCB (23, 24) to ${low}; GND (11 to 13), /OE (22) and both sides of unused channels to GND.`,
    "DIR (2) to the module's R/W. The module is on side A: with the sides swapped, outputs drive against each other.",
  ],
};

export function shifterFor(module: Module): Shifter {
  const part = {
    kind: "shifter",
    purpose: "Level shifter, 3.3 V to 5 V",
    source: `The inputs need ${module.logicHighVolts} V`,
  } as const;
  if (module.buses.i2c) {
    return {
      part: { ...part, value: "I2C shifter" },
      channels: [
        ["LV1", "HV1"],
        ["LV2", "HV2"],
      ],
      power: (low, high) => [`two-way, with its own pull-ups (BSS138 type). LV to ${low}, HV to ${high}, GND to GND.`],
    };
  }
  return {
    part: { ...part, value: "74HCT245" },
    channels: Array.from({ length: 8 }, (_, index) => [
      `A${index + 1} (${index + 2})`,
      `B${index + 1} (${18 - index})`,
    ]),
    power: (_, high) => [`VCC (20) and DIR (1) to ${high}; GND (10), /OE (19) and unused A inputs to GND.`],
  };
}

const E12 = [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82];
const HIGHEST_USB_VOLTS = 5.25;
/** No sheet's lowest forward voltage is further below its typical one. */
const FORWARD_SPREAD_VOLTS = 0.4;

/** The smallest stock resistor that holds every sample of the backlight within its rated current on USB power. */
export function backlightResistor({ backlight: { volts, milliamps } }: Module): PartSpec {
  const least = ((HIGHEST_USB_VOLTS - volts + FORWARD_SPREAD_VOLTS) * 1000) / milliamps;
  const ohms = [1, 10, 100].flatMap((decade) => E12.map((step) => step * decade)).find((value) => value >= least);
  return {
    kind: "resistor",
    value: `${ohms} Ω, ¼ W`,
    purpose: "Backlight",
    source: `Calculated from the sheet's ${volts} V and ${milliamps} mA`,
  };
}
