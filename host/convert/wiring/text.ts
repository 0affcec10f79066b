/** A wiring in words and as JSON. */
import { isRail, type Wiring } from "../../common/wiring";
import { circuitOf, type Link, partValue, type Row, type Terminal } from "./circuit";

function describeTerminal({ label, number }: Terminal): string {
  return number ? `${label} (pin ${number})` : label;
}

export function describeLink(link: Link): string {
  switch (link.kind) {
    case "open":
      return "open";
    case "bridge":
      return `${link.part.name} to ${link.other.symbol}`;
    case "wiper":
      return `wiper of ${link.part.name}, between ${link.ends.map(({ label }) => label).join(" and ")}`;
    case "rail":
      return (link.part ? `${link.part.name} to ` : "") + describeTerminal(link.to);
    case "signal": {
      const { to, through, pull, turns } = link;
      return (
        describeTerminal(to) +
        (through ? ` through ${through.chip.name}` : "") +
        (pull ? `; ${pull.part.name} ${through ? `from ${to.label} ` : ""}to ${pull.to.label}` : "") +
        (turns ? `; the module's pin also to DIR (${turns.number}) of ${turns.chip.name}` : "")
      );
    }
  }
}

/** The pin number and symbol of each line of a table, with the index of its row. A run of unconnected pins shares a line. */
export function tableLines(rows: readonly Row[]): { number: string; symbol: string; index: number }[] {
  const isUnused = (index: number): boolean => rows[index]?.pin.role === "unused";
  return rows.flatMap(({ pin }, index) => {
    if (isUnused(index) && isUnused(index - 1)) return [];
    let last = index;
    while (isUnused(last) && isUnused(last + 1)) last++;
    const number = last > index ? `${pin.number}–${rows[last].pin.number}` : String(pin.number ?? "–");
    return [{ number, symbol: [pin.symbol, ...(pin.aliases ?? []).map((alias) => `(${alias})`)].join(" "), index }];
  });
}

function columns(lines: readonly (readonly string[])[]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  return lines
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export function wiringTable(wiring: Wiring): string {
  const { title, rows, parts, notes } = circuitOf(wiring);
  const pins = tableLines(rows).map(({ number, symbol, index }) => [number, symbol, describeLink(rows[index].link)]);
  const sections = [
    title,
    columns([["Pin", "Symbol", "Goes to"], ...pins]),
    columns([["Part", "Value", "For"], ...parts.map((part) => [part.name, partValue(part), part.purpose])]),
    notes.join("\n"),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** A wiring file, which is also valid as the options of `connect`. Tied pins are listed last. */
export function wiringJson({ module, board, bus, pins, supplyVolts }: Wiring): string {
  const entries = Object.entries(pins).sort(([, a], [, b]) => Number(isRail(a)) - Number(isRail(b)));
  return `${JSON.stringify({ module: module.name, board: board.name, bus, supply: supplyVolts, pins: Object.fromEntries(entries) }, null, 2)}\n`;
}
