/** Markdown tables that are printed as they are measured. */
export type Cell = string | number | undefined;

const printRow = (cells: readonly Cell[]): void => console.log(`| ${cells.map((cell) => cell ?? "").join(" | ")} |`);

/** Gives a function that prints a row. A table without rows prints nothing. */
export function table(title: string, ...names: readonly string[]): (...cells: readonly Cell[]) => void {
  let begun = false;
  return (...cells) => {
    if (!begun) {
      console.log(`\n${title}\n`);
      printRow(names);
      printRow(names.map(() => "---"));
    }
    begun = true;
    printRow(cells);
  };
}

/** A figure, with its limit where it passes that. */
export function judged(value: number, limit: number | undefined, digits = 2, unit = ""): string {
  const text = (figure: number): string => figure.toFixed(digits) + unit;
  return limit === undefined || Number(value.toFixed(digits)) <= limit
    ? text(value)
    : `**${text(value)}, over ${text(limit)}**`;
}

export const percent = (share: number, limit?: number): string => judged(share * 100, limit, 1, "%");
