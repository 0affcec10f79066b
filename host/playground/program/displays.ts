/** The displays that a program connects, and the desk that suits them. */
import type { AnyNode } from "acorn";
import { type Board, boards } from "../../../boards";
import { libraryName } from "../../bundler/library";
import { findModule, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { GLASS_OPTIONS } from "../../common/glass-options";
import { MAX_PANELS, resolveWiring, type Wiring } from "../../common/wiring";
import { type Call, calledName, Outline } from "./outline";

export interface Display {
  readonly module: Module;
  /** The string that names the module. */
  readonly request: AnyNode;
  /** Absent where the text does not show it. */
  readonly connect?: Call;
}

export interface UnknownWiring {
  readonly module: Module;
  /** What is wrong with its options. Without it, they are computed. */
  readonly fault?: string;
}

export interface Desk {
  /** As a wiring file has them. */
  readonly entries: readonly object[];
  readonly wirings: readonly Wiring[];
  readonly board: Board;
  /** The displays whose wiring the text does not tell. They get no panel until the running program connects them. */
  readonly unknown: readonly UnknownWiring[];
}

const WIRING_OPTIONS = ["board", "bus", "pins", "supply", "address", ...GLASS_OPTIONS];

export function findDisplays(outline: Outline): Display[] {
  const connects = outline.calls.filter((call) => calledName(call) === "connect");
  const isOn = ({ callee }: Call, request: AnyNode): boolean =>
    outline
      .sources(callee.type === "MemberExpression" ? callee.object : callee)
      .some((owner) => Outline.requestIn(owner) === request);
  return outline.requests.flatMap((request) => {
    const module = request.type === "Literal" && findModule(libraryName(String(request.value)) ?? "");
    if (!module) return [];
    const own = connects.filter((call) => isOn(call, request));
    return own.length ? own.map((connect) => ({ module, request, connect })) : [{ module, request }];
  });
}

/** The part of the options of `connect` that a wiring file has too. */
export function wiringEntry(module: Module, options: object): Record<string, unknown> {
  const given = Object.entries(options).filter(([key]) => WIRING_OPTIONS.includes(key));
  return { module: module.name, ...Object.fromEntries(given) };
}

/** Equal for two `connect`s that reach one panel. */
export function panelKey({ module, pins, address }: Wiring): string {
  return JSON.stringify([module.name, address, Object.entries(pins).sort()]);
}

function constantEntry(outline: Outline, { module, connect }: Display): Record<string, unknown> | undefined {
  if (!connect) return undefined;
  const [argument] = connect.arguments;
  const isCallback = argument && outline.sources(argument).every(({ type }) => type.includes("Function"));
  const options = !argument || isCallback ? {} : outline.constant(argument);
  return options === undefined ? undefined : wiringEntry(module, options ?? {});
}

function isComplete(entry: object): boolean {
  return Object.values(entry).every((value) => value !== undefined && !Object.values(value ?? {}).includes(undefined));
}

/** One panel for each different `connect`, wired as its options say. */
export function planDesk(outline: Outline): Desk {
  const unknown: UnknownWiring[] = [];
  const distinct = new Map<string, object>();
  let named: Board | undefined;
  for (const display of findDisplays(outline).slice(0, MAX_PANELS)) {
    const { module } = display;
    const entry = constantEntry(outline, display);
    named ??= boards.find(({ name }) => name === entry?.board);
    try {
      if (!entry || !isComplete(entry)) {
        unknown.push({ module });
        continue;
      }
      const [wiring] = resolveWiring(entry, module.name);
      resolveWiring([...distinct.values(), entry], "the program");
      distinct.set(panelKey(wiring), entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unknown.push({ module, fault: error.message });
    }
  }
  const entries = [...distinct.values()];
  const wirings = entries.length ? resolveWiring(entries, "wiring") : [];
  return { entries, wirings, board: wirings[0]?.board ?? named ?? boards[0], unknown };
}

/** The desk once the running program has connected a display with these options, or has failed to with `fault`. */
export function withConnection(desk: Desk, module: Module, outcome: { entry: object } | { fault: string }): Desk {
  const index = desk.unknown.findIndex((each) => each.module === module);
  const unknown = desk.unknown.filter((_, each) => each !== index);
  if ("fault" in outcome) return { ...desk, unknown: [...unknown, { module, fault: outcome.fault }] };
  const wirings = [...desk.wirings, ...resolveWiring(outcome.entry, module.name, desk.board)];
  return { ...desk, entries: [...desk.entries, outcome.entry], wirings, unknown };
}
