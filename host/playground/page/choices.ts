/** The lists of programs, runtimes, modules, buses and extras. */
import { runtimes } from "../../../boards";
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { busNames, type BusName, catalogue, giFarModules, type Module } from "../../../modules/catalogue";
import type { Example } from "../library";
import type { Extra } from "../reference";
import { byId, create, setText } from "./dom";

const BUS_TITLES: Readonly<Record<BusName, string>> = {
  "4bit": "4-bit",
  "8bit": "8-bit",
  i2c: "I2C",
  spi: "SPI",
  spi4: "4-wire SPI",
  spi3: "3-wire SPI",
  "8080": "8080",
  "6800": "6800",
};

export const lists = {
  program: byId<HTMLSelectElement>("program"),
  module: byId<HTMLSelectElement>("module"),
  bus: byId<HTMLSelectElement>("bus"),
  runtime: byId<HTMLSelectElement>("runtime"),
  extra: byId<HTMLSelectElement>("extra"),
};

export function glassTitle({ glass }: Module): string {
  return glass.kind === "graphic" ? `${glass.width}×${glass.height}` : `${glass.cols}×${glass.rows} text`;
}

function moduleOption(module: Module): HTMLOptionElement {
  return new Option(`${module.name}, ${glassTitle(module)}`, module.name);
}

/** Offers the extras that the display can take and does not have yet. */
export function offerExtras(extras: readonly Extra[]): void {
  const options = extras.map(({ name, description }) => create("option", { value: name, title: description }, name));
  lists.extra.replaceChildren(create("option", { value: "", hidden: true }, "Add extra"), ...options);
  lists.extra.disabled = !extras.length;
}

export function fillLists(examples: readonly Example[]): void {
  for (const label of new Set(examples.map(({ group }) => group))) {
    const options = examples.filter(({ group }) => group === label).map(({ title, name }) => new Option(title, name));
    lists.program.append(create("optgroup", { label }, ...options));
  }
  lists.module.append(
    create("option", { value: "", disabled: true, hidden: true }, "None"),
    create("optgroup", { label: "Gi Far" }, ...giFarModules.map(moduleOption)),
    create("optgroup", { label: "Compatible" }, ...catalogue.filter(({ basedOn }) => basedOn).map(moduleOption)),
  );
  lists.runtime.append(...runtimes.map((runtime) => new Option(RUNTIME_TITLES[runtime], runtime)));
}

/** Adds a program to its group, which the list has already. */
export function listProgram({ name, title, group }: Example): void {
  const groups = [...lists.program.querySelectorAll("optgroup")];
  groups.find(({ label }) => label === group)?.append(new Option(title, name));
}

export function markEdited({ name, title }: Example, edited: boolean): void {
  for (const option of lists.program.options)
    if (option.value === name) setText(option, edited ? `${title} (edited)` : title);
}

/** Without `chosenBus`, the bus is unknown. */
export function showChoice(module?: Module, chosenBus?: BusName): void {
  const buses = module && chosenBus ? busNames(module) : [];
  // HD44780 glass has a name for each size, and the list has only the usual ones.
  if (module && ![...lists.module.options].some(({ value }) => value === module.name))
    lists.module.append(moduleOption(module));
  for (const option of lists.module.options) option.defaultSelected = option.value === (module?.name ?? "");
  lists.bus.replaceChildren(...buses.map((bus) => new Option(BUS_TITLES[bus], bus, bus === chosenBus)));
  if (!buses.length) lists.bus.append(new Option("Unknown", ""));
  lists.bus.disabled = buses.length < 2;
  revertChoice();
}

/** Goes back to the module and the bus of the last `showChoice`. */
export function revertChoice(): void {
  for (const option of [...lists.module.options, ...lists.bus.options])
    if (option.defaultSelected) option.selected = true;
}
