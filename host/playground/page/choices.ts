/** The four lists at the top of the page. */
import { runtimes } from "../../../boards";
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { busNames, type BusName, catalogue, giFarModules, type Module } from "../../../modules/catalogue";
import type { Wiring } from "../../common/wiring";
import type { Example } from "../library";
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
};

function moduleOption({ name, glass }: Module): HTMLOptionElement {
  return new Option(
    `${name}, ${glass.kind === "graphic" ? `${glass.width}×${glass.height}` : `${glass.cols}×${glass.rows} text`}`,
    name,
  );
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

export function markEdited({ name, title }: Example, edited: boolean): void {
  for (const option of lists.program.options)
    if (option.value === name) setText(option, edited ? `${title} (edited)` : title);
}

export function showChoice(wiring?: Wiring): void {
  const buses = wiring ? busNames(wiring.module) : [];
  lists.module.value = wiring?.module.name ?? "";
  lists.bus.replaceChildren(...buses.map((bus) => new Option(BUS_TITLES[bus], bus, bus === wiring?.bus)));
  lists.bus.disabled = buses.length < 2;
  revertBus();
}

/** Goes back to the bus of the last `showChoice`. */
export function revertBus(): void {
  for (const option of lists.bus.options) if (option.defaultSelected) option.selected = true;
}
