/** Decides which signal of a capture is which pin of the module. */
import { findPin, logicPins, pinKey, type Module, type ModulePin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { quote, type VcdVariable } from "./header";

/** One bit of a signal. */
export interface Channel {
  readonly variable: VcdVariable;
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

function key(name: string): string {
  return pinKey(name).replace(/[\s_[\]]/g, "");
}

function channelsOf(variable: VcdVariable): Channel[] {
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

function isWithin({ scope }: VcdVariable, wanted: string): boolean {
  return `.${scope.join(".")}.`.toLowerCase().includes(`.${wanted.toLowerCase()}.`);
}

function listed(names: readonly string[]): string {
  const unique = [...new Set(names)];
  return unique.slice(0, LISTED_NAMES).map(quote).join(", ") + (unique.length > LISTED_NAMES ? ", …" : "") || "none";
}

export class ChannelMap {
  /** By pin symbol. */
  readonly pins = new Map<string, Channel>();
  private readonly variables: readonly VcdVariable[];
  private readonly usable: readonly ModulePin[];

  constructor(
    private readonly module: Module,
    variables: readonly VcdVariable[],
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
    const taken = [...this.pins.values()];
    for (const { symbol, aliases = [] } of this.usable) {
      if (this.pins.has(symbol)) continue;
      const channel = [symbol, ...aliases].map((name) => this.find(name)).find(Boolean);
      if (
        channel &&
        !taken.some(({ variable, position }) => variable === channel.variable && position === channel.position)
      )
        this.pins.set(symbol, channel);
    }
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
