/** Everything that a wiring needs on the desk. The table, the picture and the docs are views of this. */
import type { Board, BoardPin } from "../../../boards";
import { findPin, logicPins, type ModulePin } from "../../../modules/catalogue";
import { isRail, needsVout, type Wiring } from "../../common/wiring";
import {
  backlightResistor,
  CAPACITORS,
  CONTRAST,
  type PartSpec,
  pullUp,
  restingPull,
  type Shifter,
  shifterFor,
  TRANSCEIVER,
} from "./parts";

/** A pin of the board. */
export interface Terminal {
  readonly kind: "gpio" | "ground" | "low" | "high";
  readonly label: string;
  /** Its physical number. A pad off the header has none. */
  readonly number?: number;
}

export interface Part extends PartSpec {
  readonly name: string;
}

export interface Channel {
  readonly chip: Part;
  readonly low: string;
  readonly high: string;
}

export type Link =
  | { readonly kind: "open" }
  | {
      readonly kind: "signal";
      readonly to: Terminal;
      readonly through?: Channel;
      /** A resistor to a rail, on the board's side of any shifter. */
      readonly pull?: { readonly part: Part; readonly to: Terminal };
      /** A two-way shifter's direction pin, on the module's side of the one-way shifter. */
      readonly turns?: { readonly chip: Part; readonly number: number };
    }
  | { readonly kind: "rail"; readonly to: Terminal; readonly part?: Part }
  | { readonly kind: "bridge"; readonly part: Part; readonly other: ModulePin }
  | { readonly kind: "wiper"; readonly part: Part; readonly ends: readonly [Terminal, Terminal] };

export interface Row {
  /** A backlight lead that is not on the header has no number. */
  readonly pin: Omit<ModulePin, "number"> & { readonly number?: number };
  readonly link: Link;
}

export interface Circuit {
  readonly title: string;
  readonly rows: readonly Row[];
  readonly parts: readonly Part[];
  /** The board pins in use. */
  readonly terminals: readonly Terminal[];
  readonly notes: readonly string[];
}

const BOARD_VOLTS = 3.3;
const HIGHEST_LOW_SUPPLY_VOLTS = 3.6;
/** The lines that, left floating, could make a module latch noise or drive the data lines. */
const PULLED_ROLES: readonly ModulePin["role"][] = ["strobe", "direction", "reset"];
const PREFIXES = { capacitor: "C", resistor: "R", potentiometer: "RV", shifter: "U" };
const BACKLIGHT_LEADS: readonly Row["pin"][] = [
  { symbol: "LED A", role: "backlight", description: "Backlight anode, not on the header" },
  { symbol: "LED K", role: "backlight", description: "Backlight cathode, not on the header" },
];

export function pinLabel(pin: BoardPin): string {
  return typeof pin === "number" ? `GP${pin}` : pin;
}

/** Of several pins with one name, takes the one nearest to the 3.3 V pin. */
function terminal({ header }: Board, kind: Terminal["kind"], pin: BoardPin): Terminal {
  const distance = (index: number): number => Math.abs(index - header.indexOf("3V3"));
  const [index] = [...header.keys()].filter((at) => header[at] === pin).sort((a, b) => distance(a) - distance(b));
  return { kind, label: pinLabel(pin), ...(index !== undefined && { number: index + 1 }) };
}

function railsOf({
  module,
  board,
  pins,
  supplyVolts = module.supplyVolts.typical,
}: Wiring): Record<"ground" | "low" | "high" | "supply", Terminal> {
  const ground = terminal(board, "ground", "GND");
  const low = terminal(board, "low", "3V3");
  const high = terminal(board, "high", board.header.includes("VBUS") ? "VBUS" : "5V");
  const source = pins[module.pins.find(({ role }) => role === "supply")!.symbol];
  if (source === undefined) return { ground, low, high, supply: supplyVolts > HIGHEST_LOW_SUPPLY_VOLTS ? high : low };
  return { ground, low, high, supply: source === "GND" ? ground : terminal(board, "gpio", source) };
}

function terminalsOf(link: Link): readonly Terminal[] {
  if (link.kind === "wiper") return link.ends;
  if (link.kind === "signal" && link.pull) return [link.to, link.pull.to];
  return "to" in link ? [link.to] : [];
}

export function circuitOf(wiring: Wiring): Circuit {
  const { module, board, bus, pins } = wiring;
  const rails = railsOf(wiring);
  const shifter = module.logicHighVolts > BOARD_VOLTS ? shifterFor(module) : undefined;

  const parts = new Map<PartSpec, Part>();
  const place = (spec: PartSpec): Part => {
    const count = [...parts.keys()].filter(({ kind }) => kind === spec.kind).length;
    if (!parts.has(spec)) parts.set(spec, { ...spec, name: `${PREFIXES[spec.kind]}${count + 1}` });
    return parts.get(spec)!;
  };

  const canRead = module.pins.some(
    ({ symbol, role }) => role === "direction" && symbol in pins && !isRail(pins[symbol]),
  );
  const shifters = new Map<Shifter, { chips: Part[]; spare: Channel[] }>();
  /** The free channels of this kind of shifter. It places a new chip when there are none. */
  const spareOf = (kind: Shifter): Channel[] => {
    if (!shifters.has(kind)) shifters.set(kind, { chips: [], spare: [] });
    const { chips, spare } = shifters.get(kind)!;
    if (!spare.length) {
      const chip = place({ ...kind.part });
      chips.push(chip);
      spare.push(...kind.channels.map(([low, high]) => ({ chip, low, high })));
    }
    return spare;
  };

  const logicLink = ({ symbol, role }: Row["pin"]): Link => {
    const target = pins[symbol];
    if (target === undefined) return { kind: "open" };
    if (isRail(target)) return { kind: "rail", to: target === "VDD" ? rails.supply : rails.ground };
    const to = terminal(board, "gpio", target);
    if (shifter) {
      const through = spareOf(canRead && role === "data" ? TRANSCEIVER : shifter).shift();
      const turns = role === "direction" && { chip: spareOf(TRANSCEIVER)[0].chip, number: TRANSCEIVER.directionPin! };
      const high = role === "reset";
      const pull = PULLED_ROLES.includes(role) && {
        part: place(restingPull(symbol, high)),
        to: high ? rails.low : rails.ground,
      };
      return { kind: "signal", to, through, ...(pull && { pull }), ...(turns && { turns }) };
    }
    if (bus !== "i2c" || role === "reset") return { kind: "signal", to };
    return {
      kind: "signal",
      to,
      pull: { part: place(pullUp(symbol)), to: rails.supply.kind === "high" ? rails.low : rails.supply },
    };
  };

  const capacitorLink = ({ symbol }: Row["pin"]): Link => {
    if (needsVout(wiring)) return symbol === "VOUT" ? { kind: "rail", to: rails.supply } : { kind: "open" };
    const capacitor = CAPACITORS[module.controller]?.find(({ from, to }) => from === symbol || to === symbol);
    if (!capacitor) throw new Error(`No capacitor is listed for ${module.name}'s ${symbol}`);
    const other = findPin(module, capacitor.from === symbol ? capacitor.to : capacitor.from)!;
    const part = place(capacitor.part);
    if (other.role === "capacitor") return { kind: "bridge", part, other };
    return { kind: "rail", part, to: other.role === "supply" ? rails.supply : rails.ground };
  };

  const linkOf = (pin: Row["pin"]): Link => {
    switch (pin.role) {
      case "ground":
        return { kind: "rail", to: rails.ground };
      case "supply":
        return { kind: "rail", to: rails.supply };
      case "contrast":
        return { kind: "wiper", part: place(CONTRAST), ends: [rails.supply, rails.ground] };
      case "capacitor":
        return capacitorLink(pin);
      case "backlight":
        if (pin.description.includes("cathode")) return { kind: "rail", to: rails.ground };
        return { kind: "rail", to: rails.high, part: place(backlightResistor(module)) };
      default:
        return logicLink(pin);
    }
  };

  const hasOwnLeads = !module.backpack && !module.pins.some(({ role }) => role === "backlight");
  const rows = [...module.pins, ...(hasOwnLeads ? BACKLIGHT_LEADS : [])].map((pin) => ({ pin, link: linkOf(pin) }));
  const placed = [...parts.values()];
  const unwired = logicPins(module).filter(({ symbol }) => symbol in module.buses[bus]!.signals && !(symbol in pins));
  const notes = [
    needsVout(wiring) &&
      `Warning: connect with { supply: ${wiring.supplyVolts} }. Otherwise the booster runs, which can destroy the chip.`,
    ...[...shifters].flatMap(([{ power }, { chips }]) =>
      power(rails.low.label, rails.high.label).map((line) => `${chips.map(({ name }) => name).join(" and ")}: ${line}`),
    ),
    rails.supply.kind === "gpio" &&
      `The supply is on ${rails.supply.label}, which gives ${BOARD_VOLTS} V and a few mA. For more, let it drive a load switch.`,
    unwired.length > 0 && `Needed but not wired: ${unwired.map(({ symbol }) => symbol).join(", ")}.`,
    placed.some(({ assumed }) => assumed) && "* Assumed: no sheet or data sheet gives this value.",
  ];
  return {
    title: `${module.title} (${bus}${needsVout(wiring) ? `, ${wiring.supplyVolts} V` : ""}) on the ${board.title}`,
    rows,
    parts: placed.sort((a, b) => a.name.localeCompare(b.name, "en")),
    terminals: [
      ...rows.flatMap(({ link }) => terminalsOf(link)),
      ...(module.backpack || shifters.has(TRANSCEIVER) ? [rails.low] : []),
    ],
    notes: notes.filter((note) => typeof note === "string"),
  };
}

export function partValue({ value, assumed }: Part): string {
  return assumed ? `${value}*` : value;
}
