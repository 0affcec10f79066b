/** The changes to a program's text that give it another module or bus. */
import { busNames, type BusName, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import type { Display } from "./displays";
import { keyOf, type Outline, propertiesOf } from "./outline";

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Sets the `bus` option, or without `bus` removes it. */
function editBus({ text }: Outline, { connect }: Display, bus?: BusName): Edit[] {
  const options = connect?.arguments[0];
  const setting = `bus: ${JSON.stringify(bus)}`;
  const insertAt = (at: number, insert: string): Edit[] => (bus ? [{ from: at, to: at, insert }] : []);
  if (connect && !options) return insertAt(connect.end - 1, `{ ${setting} }`);
  if (options?.type !== "ObjectExpression") return [];
  const { properties } = options;
  const old = propertiesOf(options).find((property) => keyOf(property) === "bus");
  if (!old)
    return properties.length
      ? insertAt(properties[0].start, `${setting}, `)
      : insertAt(options.end - 1, ` ${setting} `);
  if (bus) return [{ from: old.start, to: old.end, insert: setting }];
  if (properties.length === 1)
    return [{ from: options.start, to: options.end, insert: connect?.arguments.length === 1 ? "" : "{}" }];
  const index = properties.indexOf(old);
  if (index) return [{ from: properties[index - 1].end, to: old.end, insert: "" }];
  const separator = /^\s*,\s*/.exec(text.slice(old.end))?.[0].length;
  return [{ from: old.start, to: separator ? old.end + separator : properties[1].start, insert: "" }];
}

function optionsOf(outline: Outline, { connect }: Display): { bus?: unknown; pins?: unknown } {
  return (connect?.arguments[0] && outline.constant(connect.arguments[0])) ?? {};
}

export function useBus(outline: Outline, display: Display, bus: BusName): Edit[] {
  const options = display.connect?.arguments[0];
  if (!display.connect || (options && options.type !== "ObjectExpression") || "pins" in optionsOf(outline, display)) {
    throw new InputError(`This program has its own wiring. Put bus: "${bus}" and its pins in the options of connect.`);
  }
  return editBus(outline, display, bus === busNames(display.module)[0] ? undefined : bus);
}

export function useModule(outline: Outline, display: Display, module: Module): Edit[] {
  const { start, end } = display.request;
  const insert = outline.text.slice(start, end).replace(new RegExp(display.module.name, "i"), module.name);
  const keepsBus = busNames(module).includes(String(optionsOf(outline, display).bus) as BusName);
  return [{ from: start, to: end, insert }, ...(keepsBus ? [] : editBus(outline, display))];
}
