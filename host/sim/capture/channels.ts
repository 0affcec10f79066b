/** Decides which signal of a capture is which pin of the module. */
import { findPin, logicPins, pinKey, type Module, type ModulePin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { quote, type Signal } from "./source";

/** One bit of a signal. */
export interface Channel {
  readonly variable: Signal;
  readonly name: string;
  /** Counted from the rightmost bit. */
  readonly position: number;
}

export interface ChannelChoice {
  /** Entries such as "RS=D0". */
  readonly map?: readonly string[];
  readonly scope?: string;
}

/** Wider vectors are not a display's bus or an analyser's port. */
const MAX_VECTOR_WIDTH = 64;
const LISTED_NAMES = 16;
const DATA_BUS = "DB";
const DATA_LINE = /^DB\d$/;
/** What people call a pin instead of its symbol, by the pin's symbol or alias. */
const SYNONYMS: readonly (readonly string[])[] = [
  ["E", "EN", "ENABLE"],
  ["RS", "A0", "CD", "DC"],
  ["CS", "CS0", "SS"],
  ["SCK", "SCLK", "SCL", "CLK"],
  ["SDA", "SID", "MOSI"],
];

/** A channel's name without a leading "LCD_". */
function nickname({ name }: Channel): string {
  return key(name).replace(/^LCD[-.]?/, "");
}

function key(name: string): string {
  return pinKey(name).replace(/[\s_[\]]/g, "");
}

function channelsOf(variable: Signal): Channel[] {
  const { name, range, width } = variable;
  if (width > MAX_VECTOR_WIDTH) return [];
  if (!range) return [{ variable, name, position: 0 }];
  const [left, right] = range;
  return Array.from({ length: width }, (_, position) => ({
    variable,
    name: `${name}[${right + (left < right ? -position : position)}]`,
    position,
  }));
}

function isWithin({ scope }: Signal, wanted: string): boolean {
  return `.${scope.join(".")}.`.toLowerCase().includes(`.${wanted.toLowerCase()}.`);
}

function listed(names: readonly string[]): string {
  const unique = [...new Set(names)];
  return unique.slice(0, LISTED_NAMES).map(quote).join(", ") + (unique.length > LISTED_NAMES ? ", …" : "") || "none";
}

export class ChannelMap {
  /** By pin symbol. */
  readonly pins = new Map<string, Channel>();
  private readonly variables: readonly Signal[];
  private readonly usable: readonly ModulePin[];

  constructor(
    private readonly module: Module,
    variables: readonly Signal[],
    { map = [], scope }: ChannelChoice,
  ) {
    const scoped = variables.filter((variable) => isWithin(variable, scope ?? module.name));
    if (scope !== undefined && !scoped.length) {
      throw new InputError(
        `there is no scope ${quote(scope)}; the scopes are ${listed(variables.map((variable) => variable.scope.join(".")))}`,
      );
    }
    this.variables = scoped.length ? scoped : variables;
    this.usable = [...logicPins(module), ...module.pins.filter(({ role }) => role === "supply")];
    for (const entry of map) this.applyEntry(entry);
    for (const { symbol, aliases = [] } of this.usable) {
      if (this.pins.has(symbol)) continue;
      const channel = [symbol, ...aliases].map((name) => this.find(name)).find(Boolean);
      if (channel && !this.isTaken(channel)) this.pins.set(symbol, channel);
    }
    this.matchSynonyms();
    this.matchNumberedLines();
  }

  /** The names of all signals, for a message. */
  describe(): string {
    return listed(this.variables.map(({ name }) => name));
  }

  /** The names of the signals that are no pin, for a message. */
  describeUnused(): string | undefined {
    const used = new Set([...this.pins.values()].map(({ variable }) => variable.id));
    const unused = this.variables.filter(({ id }) => !used.has(id));
    return unused.length ? listed(unused.map(({ name }) => name)) : undefined;
  }

  private isTaken(channel: Channel): boolean {
    return [...this.pins.values()].some(
      ({ variable, position }) => variable.id === channel.variable.id && position === channel.position,
    );
  }

  private freeChannels(): Channel[] {
    return this.variables.flatMap(channelsOf).filter((channel) => !this.isTaken(channel));
  }

  private matchSynonyms(): void {
    const free = this.freeChannels().map((channel) => ({ channel, name: nickname(channel) }));
    for (const { symbol, aliases = [], role } of this.usable) {
      if (this.pins.has(symbol) || role === "supply") continue;
      const own = [symbol, ...aliases].map(key);
      const names = [...own, ...SYNONYMS.filter((group) => group.some((name) => own.includes(name))).flat()];
      const matches = free.filter(({ name }) => names.includes(name));
      if (matches.length === 1 && !this.isTaken(matches[0].channel)) this.pins.set(symbol, matches[0].channel);
    }
  }

  /** Analysers call their own inputs D0, D1 and so on. Such names mean data lines only where they are just a bus's. */
  private matchNumberedLines(): void {
    if ([...this.pins.keys()].some((symbol) => DATA_LINE.test(symbol))) return;
    const numbered = this.freeChannels().filter((channel) => /^D\d+$/.test(nickname(channel)));
    const symbols = numbered.map((channel) => nickname(channel).replace("D", DATA_BUS));
    const fitsBus = Object.values(this.module.buses).some(({ signals }) => {
      const lines = Object.keys(signals).filter((symbol) => DATA_LINE.test(symbol));
      return lines.length === symbols.length && lines.every((line) => symbols.includes(line));
    });
    if (fitsBus) numbered.forEach((channel, index) => this.pins.set(symbols[index], channel));
  }

  /** A name may have scopes in front: "top.lcd.RS". */
  private find(name: string): Channel | undefined {
    const wanted = `.${key(name)}`;
    const matches = this.variables
      .filter((variable) => wanted.includes(key(variable.name)))
      .flatMap(channelsOf)
      .filter((channel) => `.${key([...channel.variable.scope, channel.name].join("."))}`.endsWith(wanted));
    if (matches.some(({ variable }) => variable.id !== matches[0].variable.id)) {
      const scopes = listed(matches.map(({ variable }) => variable.scope.join(".")));
      throw new InputError(`several signals are named ${quote(name)}, in ${scopes}; choose with --scope or --map`);
    }
    return matches[0];
  }

  /** Takes PIN=CHANNEL, or the other way round where only that makes sense. */
  private applyEntry(entry: string): void {
    const sides = entry.split("=").map((side) => side.trim());
    if (sides.length !== 2 || sides.includes(""))
      throw new InputError(`--map ${quote(entry)} must be PIN=CHANNEL, such as ${this.usable[0].symbol}=D0`);
    const [left, right] = sides;
    if (this.tryAssign(left, right) || this.tryAssign(right, left)) return;
    if (!this.pinNamed(left) && !this.pinNamed(right) && key(left) !== DATA_BUS) {
      throw new InputError(
        `--map ${quote(entry)}: ${this.module.name} has no such pin; it has ${this.usable.map(({ symbol }) => symbol).join(", ")}`,
      );
    }
    throw new InputError(`--map ${quote(entry)}: the capture has no such channel; it has ${this.describe()}`);
  }

  private pinNamed(name: string): ModulePin | undefined {
    const pin = findPin(this.module, name);
    return this.usable.find((usable) => usable === pin);
  }

  private tryAssign(pinName: string, channelName: string): boolean {
    if (key(pinName) === DATA_BUS) {
      const vector = this.variables.find(
        ({ name, width }) => key(name) === key(channelName) && (width === 4 || width === 8),
      );
      if (!vector || !this.pinNamed("DB7")) return false;
      for (const channel of channelsOf(vector))
        this.assign(`${DATA_BUS}${8 - vector.width + channel.position}`, channel);
      return true;
    }
    const pin = this.pinNamed(pinName);
    const channel = pin && this.find(channelName);
    if (channel) this.assign(pin.symbol, channel);
    return Boolean(channel);
  }

  private assign(symbol: string, channel: Channel): void {
    if (this.pins.has(symbol)) throw new InputError(`--map names ${symbol} twice`);
    this.pins.set(symbol, channel);
  }
}
