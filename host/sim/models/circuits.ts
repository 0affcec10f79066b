/** Each kind of module as a circuit: its chips, the port in front of them and the glass behind. */
import type { CharacterGlass, Controller, GraphicGlass } from "../../../modules/catalogue";
import { UNDEFINED_DOT, type Glass, type PanelOptions } from "../panel";
import { CharacterView, iconDots } from "./character-glass";
import type { CharacterChip } from "./chips/character";
import type { Chip, Surroundings } from "./chips/chip";
import { SBN1661_TIMING, Sbn1661 } from "./chips/sbn1661";
import { ST7032_RESET, St7032, st7032Timing } from "./chips/st7032";
import { ST7066_TIMING, St7066 } from "./chips/st7066";
import { St7571 } from "./chips/st7571";
import { UC1604_RESET, Uc1604, uc1604Timing } from "./chips/uc1604";
import { HIGH, type Pins } from "./pins";
import { Backpack, PCF8574_TIMING } from "./ports/backpack";
import { I2cPort } from "./ports/i2c";
import { ParallelPort } from "./ports/parallel";
import { allPorts, type Port } from "./ports/port";
import { SerialPort } from "./ports/serial";
import { ST7571_RESET, St7571Port } from "./ports/st7571";

export interface Circuit {
  readonly chips: readonly Chip[];
  readonly port: Port;
  readonly reset?: { readonly pulseNs: number; readonly recoveryNs: number };
  /** The picture and the dump while the glass is driven. */
  glass(timeNs?: number): Glass;
  dump(): string;
  state(): Record<string, unknown>;
  powerUp?(timeNs: number): void;
  sampleStaticPins?(timeNs: number): void;
}

type Builder = (around: Surroundings, pins: Pins, options: PanelOptions) => Circuit;
type View = Pick<Circuit, "glass" | "dump">;

const BACKPACK_ADDRESS = 0x27;

function characterCircuit({ module }: Surroundings, chip: CharacterChip, port: Port): Circuit {
  const view = new CharacterView(chip, module.glass as CharacterGlass);
  return {
    chips: [chip],
    port,
    glass: (timeNs) => view.glass(timeNs),
    dump: () => view.dump(),
    state: () => ({ ...chip.state(), cursor: view.cursor() }),
  };
}

function graphicView({ module }: Surroundings, dot: (x: number, y: number) => number): View {
  const { width, height } = module.glass as GraphicGlass;
  const glass = (): Glass => {
    const dots = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) dots[y * width + x] = dot(x, y);
    return { on: true, width, height, dots };
  };
  const dump = (): string => {
    const codes = glass().dots.map((level) =>
      level === UNDEFINED_DOT ? "?".charCodeAt(0) : "0".charCodeAt(0) + level,
    );
    return new TextDecoder().decode(codes).replace(new RegExp(`.{${width}}`, "g"), "$&\n");
  };
  return { glass, dump };
}

const st7066: Builder = (around, pins, options) => {
  const chip = new St7066(around, options.bus === "8bit");
  const lines = { strobe: "E", strobeActive: 1, register: "RS", direction: "R/W" } as const;
  return characterCircuit(around, chip, new ParallelPort(pins, around.log, lines, ST7066_TIMING, chip));
};

const st7066OnBackpack: Builder = (around, pins, options) => {
  const chip = new St7066(around, false);
  const backpack = new Backpack(around.log, chip, options.address ?? BACKPACK_ADDRESS, around.module.expander);
  const circuit = characterCircuit(around, chip, new I2cPort(pins, around.log, PCF8574_TIMING, backpack));
  return {
    ...circuit,
    glass: (timeNs) => ({ ...circuit.glass(timeNs), backlight: backpack.backlight }),
    state: () => ({ ...circuit.state(), backlight: backpack.backlight }),
    powerUp: (timeNs) => backpack.powerUp(timeNs),
  };
};

const st7032: Builder = (around, pins) => {
  const chip = new St7032(around);
  const circuit = characterCircuit(around, chip, new I2cPort(pins, around.log, st7032Timing(around.supplyVolts), chip));
  const glass = (timeNs?: number): Glass => ({
    ...circuit.glass(timeNs),
    ...(chip.extension.iconsOn && { icons: iconDots(chip.icons) }),
  });
  return { ...circuit, glass, reset: ST7032_RESET };
};

const st7571: Builder = (around, pins, options) => {
  const chip = new St7571(around);
  const port = new St7571Port(pins, around.log, chip, options.bus);
  const view = graphicView(around, (x, y) => chip.dot(x, y));
  return {
    chips: [chip],
    port,
    reset: ST7571_RESET,
    dump: view.dump,
    glass: () => ({ ...view.glass(), ...(chip.registers.iconsOn && { icons: chip.iconLine() }) }),
    state: () => ({ ...chip.state(), bus: port.bus }),
    sampleStaticPins: (timeNs) => port.sampleStaticPins(timeNs),
  };
};

const uc1604: Builder = (around, pins) => {
  const chip = new Uc1604(around);
  const lines = { select: "CS0", clock: "SCK", data: "SDA", register: "CD" };
  const port = new SerialPort(pins, around.log, lines, uc1604Timing(around.supplyVolts), chip);
  return {
    chips: [chip],
    port,
    reset: UC1604_RESET,
    ...graphicView(around, (x, y) => chip.dot(x, y)),
    state: () => chip.state(),
  };
};

const sbn1661: Builder = (around, pins) => {
  const strobes = ["CS1", "CS2"];
  const chips = strobes.map((strobe) => new Sbn1661(around, strobe));
  const ports = strobes.map(
    (strobe, side) =>
      new ParallelPort(
        pins,
        around.log,
        { strobe, strobeActive: 1, register: "A0", direction: "R/W" },
        SBN1661_TIMING,
        chips[side],
      ),
  );
  const [left, right, direction] = [...strobes, "R/W"].map((symbol) => pins.index(symbol));
  const bothRead: Port = {
    changed(pin, _previous, timeNs) {
      if (
        (pin === left || pin === right) &&
        pins.level[left] === HIGH &&
        pins.level[right] === HIGH &&
        pins.level[direction] === HIGH
      ) {
        around.log.violation("contention", timeNs, "both chips drive the data lines: CS1 and CS2 are high in one read");
      }
    },
    restart: () => undefined,
  };
  const half = (around.module.glass as GraphicGlass).width / 2;
  return {
    chips,
    port: allPorts([...ports, bothRead]),
    ...graphicView(around, (x, y) => chips[x < half ? 0 : 1].dot(x % half, y)),
    state: () => {
      const [first, second] = chips.map((chip) => chip.state());
      const agreed = Object.entries(first).map(([name, value]) => [name, value === second[name] ? value : null]);
      return { ...Object.fromEntries(agreed), chips: [first, second] };
    },
  };
};

const BUILDERS: Readonly<Record<Controller, Builder>> = { st7066, st7032, st7571, uc1604, sbn1661 };

export const buildCircuit: Builder = (around, pins, options) =>
  (around.module.backpack ? st7066OnBackpack : BUILDERS[around.module.controller])(around, pins, options);
