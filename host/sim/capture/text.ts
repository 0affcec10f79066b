/** Tells the two text formats apart by how they begin. */
import { VcdReader } from "../vcd/reader";
import { CSV_HEADING, CsvReader } from "./csv";
import type { CaptureListener } from "./source";

const SNIFFED_CHARACTERS = 4096;

export class TextReader {
  private head = "";
  private reader?: VcdReader | CsvReader;

  constructor(private readonly listener: CaptureListener) {}

  push(piece: string): void {
    if (this.reader) return this.reader.push(piece);
    this.head += piece;
    if (this.head.length >= SNIFFED_CHARACTERS) this.choose();
  }

  end(): void {
    (this.reader ?? this.choose()).end();
  }

  private choose(): VcdReader | CsvReader {
    const { head, listener } = this;
    const isCsv = !/^\s*\$/.test(head) && CSV_HEADING.test(head.slice(0, SNIFFED_CHARACTERS));
    this.reader = isCsv ? new CsvReader(listener) : new VcdReader(listener);
    this.reader.push(head);
    return this.reader;
  }
}
