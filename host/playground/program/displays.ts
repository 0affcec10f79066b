/** The displays that a program connects, and the desk that suits them. */
import type { AnyNode } from "acorn";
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

export interface Desk {
  /** As a wiring file has them. */
  readonly entries: readonly object[];
  readonly wirings: readonly Wiring[];
  /** Why a panel has the default wiring, although the program asks for another. */
  readonly notes: readonly string[];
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

/** Throws an `InputError` where the text does not give a wiring that a desk can have. */
function wiringEntry(outline: Outline, { module, connect }: Display, others: Iterable<object>): object {
  const argument = connect?.arguments[0];
  const options = (argument ? outline.constant(argument) : {}) as Record<string, unknown> | undefined;
  const given = Object.entries(options ?? {}).filter(([key]) => WIRING_OPTIONS.includes(key));
  const isUnknown = (value: unknown): boolean => value === undefined || Object.values(value ?? {}).includes(undefined);
  if (options === undefined || given.some(([, value]) => isUnknown(value))) {
    throw new InputError(`${module.name}: its options are not constants`);
  }
  const entry = { module: module.name, ...Object.fromEntries(given) };
  resolveWiring(entry, module.name);
  resolveWiring([...others, entry], "the program");
  return entry;
}

/** One panel for each different `connect`, wired as its options say. */
export function planDesk(outline: Outline): Desk {
  const notes = new Set<string>();
  const distinct = new Map<string, object>();
  for (const display of findDisplays(outline).slice(0, MAX_PANELS)) {
    let entry: object = { module: display.module.name };
    try {
      entry = wiringEntry(outline, display, distinct.values());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.add(`${error.message}. The panel has the default wiring.`);
    }
    const [{ module, pins }] = resolveWiring(entry, "wiring");
    distinct.set(JSON.stringify([module.name, Object.entries(pins).sort()]), entry);
  }
  const entries = [...distinct.values()];
  return { entries, wirings: entries.length ? resolveWiring(entries, "wiring") : [], notes: [...notes] };
}
