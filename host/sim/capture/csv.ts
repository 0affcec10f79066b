/** Reads the CSV export of Saleae's Logic 1 and 2, piece by piece: a time and every channel's level on each line. */
import { InputError } from "../../common/errors";
import { quote, type CaptureListener } from "./source";

/** The heading of the first column, with its unit and the separator after it. */
export const CSV_HEADING = /^[ \t]*"?time[ _]?(?:[[(] *([mnuµμ]?s) *[\])])?"? *([,;\t|])/im;

const MAX_LINE = 1 << 16;
const NANOSECONDS: Readonly<Record<string, number>> = { s: 1e9, ms: 1e6, us: 1e3, µs: 1e3, μs: 1e3, ns: 1 };
const LEVEL = /^(?:([01])(?:[.,]0+)?|([xz]))$/i;
/** `Date` keeps only milliseconds, so the fraction is read apart. */
const TIMESTAMP = /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;

function splitCells(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
  const cell = new RegExp(`(?<=^|[${separator}]) *(?:"((?:[^"]|"")*)" *|([^${separator}]*))`, "g");
  return Array.from(line.matchAll(cell), ([, quoted, bare]) => (quoted?.replaceAll('""', '"') ?? bare).trim());
}

export class CsvReader {
  private partial = "";
  private line = 0;
  private separator = "";
  private unitNs = NANOSECONDS.s;
  private heading: string[] = [];
  /** Those of the module's pins. Others may hold anything, such as remarks. */
  private columns: number[] = [];
  private previous: string[] = [];
  private firstStampMs?: number;
  private originNs = 0;
  private timeNs = -Infinity;

  constructor(private readonly listener: CaptureListener) {}

  push(piece: string): void {
    // A return at the end of a piece may be half of a CRLF.
    const lines = (this.partial + piece).split(/\r\n|\n|\r(?!$)/);
    this.partial = lines.pop()!;
    for (const line of lines) this.readLine(line);
    if (this.partial.length > MAX_LINE) this.fail(`the next line is longer than the limit of ${MAX_LINE} characters`);
  }

  end(): void {
    try {
      this.readLine(this.partial);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`the file is cut short: ${error.message}`) : error;
    }
    if (!this.previous.length) throw new InputError("the capture has no samples");
  }

  private fail(cause: string): never {
    throw new InputError(`line ${this.line}: ${cause}`);
  }

  private readLine(line: string): void {
    this.line++;
    if (!this.separator) return this.readHeading(line);
    const cells = splitCells(line, this.separator);
    if (cells.some(Boolean) && !line.startsWith("#")) this.readSample(cells);
  }

  /** Titles and remarks may come before it. */
  private readHeading(line: string): void {
    const [, unit = "s", separator] = CSV_HEADING.exec(line) ?? [];
    if (!separator) return;
    this.separator = separator;
    this.unitNs = NANOSECONDS[unit.toLowerCase()];
    this.heading = splitCells(line, separator);
    if (this.heading.some((name) => /^(packet id|value)$/i.test(name)))
      this.fail("these are a protocol analyser's results; export the raw digital channels");
    if (this.heading.slice(1).some((name) => /^time *\[|analog/i.test(name)))
      this.fail("the export has analogue channels; export the digital ones alone");
    const signals = this.heading.map((name, column) => ({ id: String(column), scope: [], name, width: 1 }));
    this.listener.definitions(signals.slice(1).filter(({ name }) => name));
    this.columns = signals.flatMap(({ id }, column) => (this.listener.uses(id) ? [column] : []));
  }

  private readSample(cells: string[]): void {
    const { heading, previous } = this;
    if (cells.slice(heading.length).some(Boolean)) this.fail("it has more values than there are headings");
    const timeNs = this.readTime(cells[0]);
    if (timeNs < this.timeNs) this.fail(`the time goes back from ${previous[0]} to ${cells[0]}`);
    if (!previous.length) this.originNs = Math.min(0, timeNs);
    if (timeNs > this.timeNs) this.listener.time(timeNs - this.originNs);
    for (const column of this.columns) {
      if (cells[column] === previous[column] && previous.length) continue;
      const [, bit, unknown] = LEVEL.exec(cells[column] ?? "") ?? [];
      if (!cells[column]) this.fail(`${quote(heading[column])} has no value`);
      if (!(bit ?? unknown)) this.fail(`${quote(heading[column])} is ${quote(cells[column])}; a level is 0 or 1`);
      if (timeNs === this.timeNs)
        this.fail(`the time ${cells[0]} comes twice, with other levels; a spreadsheet may have rounded the times`);
      this.listener.value(String(column), bit ?? unknown);
    }
    this.previous = cells;
    this.timeNs = timeNs;
  }

  /** To the picosecond, so that a decimal fraction leaves no binary dust. */
  private readTime(text: string): number {
    const [, stamp, fraction = "0", zone = "Z"] = TIMESTAMP.exec(text) ?? [];
    let timeNs = text ? Number(text.replace(",", ".")) * this.unitNs : NaN;
    if (stamp) {
      const stampMs = Date.parse(stamp.replace(" ", "T") + zone);
      this.firstStampMs ??= stampMs + Number(fraction) * 1e3;
      timeNs = (stampMs - Math.floor(this.firstStampMs)) * 1e6 + Number(fraction) * 1e9;
    }
    if (!Number.isFinite(timeNs)) this.fail(`${quote(text)} is not a time`);
    return Math.round(timeNs * 1e3) / 1e3;
  }
}
