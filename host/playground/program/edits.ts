/** The changes to a program's text that give its display another module or bus, or an extra. */
import { busNames, type BusName, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { useCall } from "../reference";
import type { Display } from "./displays";
import { argumentsOf, type SyntaxNode } from "./syntax";

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const insertAt = (at: number, insert: string): Edit[] => [{ from: at, to: at, insert }];
const isFunction = ({ name }: SyntaxNode): boolean => name.includes("Function");

/** `edits` must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.from - a.from)
    .reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}

/** The first argument of `connect`, unless that is its callback. */
function optionsOf({ connect }: Display): SyntaxNode | undefined {
  const [first] = connect ? argumentsOf(connect) : [];
  return first && !isFunction(first) ? first : undefined;
}

function optionNamed(display: Display, key: string): SyntaxNode | undefined {
  const properties = optionsOf(display)?.getChildren("Property");
  return properties?.find(({ firstChild }) => display.script.valueOf(firstChild) === key);
}

/** Whether the text shows that the display has the default pins of its bus. */
function hasDefaultPins(display: Display): boolean {
  const options = optionsOf(display);
  const isSpread = options?.getChildren("Property").some((each) => each.getChild("Spread"));
  if (!display.connect?.getChild("ArgList")?.getChild(")")) return false;
  return !options || (options.name === "ObjectExpression" && !isSpread && !optionNamed(display, "pins"));
}

/** The bus of a display with default pins, where the text shows it. */
export function writtenBus(display: Display): BusName | undefined {
  const option = optionNamed(display, "bus");
  const buses = hasDefaultPins(display) ? busNames(display.module) : [];
  return option ? buses.find((bus) => bus === display.script.valueOf(option.lastChild)) : buses[0];
}

/** Sets the `bus` option, or without `bus` removes it. */
function editBus(display: Display, bus?: BusName): Edit[] {
  const { connect, script } = display;
  const options = optionsOf(display);
  const old = optionNamed(display, "bus");
  const setting = `bus: ${JSON.stringify(bus)}`;
  if (!connect || (!bus && !old)) return [];
  const given = argumentsOf(connect);
  if (!options)
    return given.length ? insertAt(given[0].from, `{ ${setting} }, `) : insertAt(connect.to - 1, `{ ${setting} }`);
  const properties = options.getChildren("Property");
  if (!old)
    return properties.length ? insertAt(properties[0].from, `${setting}, `) : insertAt(options.to - 1, ` ${setting} `);
  if (bus) return [{ from: old.from, to: old.to, insert: setting }];
  if (properties.length === 1) return [{ from: options.from, to: options.to, insert: given.length === 1 ? "" : "{}" }];
  const index = properties.findIndex(({ from }) => from === old.from);
  if (index) return [{ from: properties[index - 1].to, to: old.to, insert: "" }];
  const separator = /^\s*,\s*/.exec(script.text.slice(old.to))?.[0].length;
  return [{ from: old.from, to: separator ? old.to + separator : properties[1].from, insert: "" }];
}

export function useBus(display: Display, bus: BusName): Edit[] {
  if (!hasDefaultPins(display))
    throw new InputError(`This program has its own wiring. Put bus: "${bus}" and its pins in the options of connect.`);
  return editBus(display, bus === busNames(display.module)[0] ? undefined : bus);
}

export function useModule(display: Display, module: Module): Edit[] {
  const { script, module: old } = display;
  const renamed = script.requests
    .filter(({ name }) => name === old.name)
    .map(({ node }) => ({
      from: node.from,
      to: node.to,
      insert: script.textOf(node).replace(new RegExp(old.name, "i"), module.name),
    }));
  const bus = script.valueOf(optionNamed(display, "bus")?.lastChild);
  return [...renamed, ...(busNames(module).includes(bus as BusName) ? [] : editBus(display))];
}

/** The new `use` comes after those that follow `connect`, or first in its callback. */
export function useExtra({ script, connect }: Display, extra: string): Edit[] {
  if (!connect) throw new InputError(`This program does not show its connect. Add ${useCall(extra)} to the display.`);
  const callback = argumentsOf(connect).find(isFunction);
  const [parameter, body] = [
    callback?.getChild("ParamList")?.getChild("VariableDefinition"),
    callback?.getChild("Block"),
  ];
  if (parameter && body) return insertAt(body.from + 1, `\n  ${script.textOf(parameter)}${useCall(extra)};`);
  let last = connect;
  while (last.parent?.name === "MemberExpression" && script.calledName(last.parent.parent) === "use")
    last = last.parent.parent!;
  return insertAt(last.to, useCall(extra));
}
