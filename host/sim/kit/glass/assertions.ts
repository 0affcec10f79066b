/** Holds the glass against ASCII art, text or a stored snapshot. */
import { AssertionError } from "node:assert";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { InputError } from "../../../common/errors";
import { fileError, readText, writeOutput } from "../../../common/files";
import { type Panel, UNDEFINED_DOT } from "../../panel";
import { encodePng, renderPng } from "../../render/png";
import { show } from "../checks";
import { type Art, type Box, boxOn, crop, marksOf, OFF, overlay, parseArt, rowsOf } from "./art";
import { glassText } from "./characters";
import { comparisonPicture } from "./comparison-picture";
import { describeDifference } from "./difference";

export interface SnapshotOptions {
  /** Where snapshots are stored: `test/snapshots` by default. */
  readonly snapshotDir?: string;
  /** Where a failure writes its picture: `test-results` by default. */
  readonly failureDir?: string;
  /** Stores the glass in place of a snapshot that is missing or differs. `LCM_UPDATE_SNAPSHOTS=1` sets it too. */
  readonly updateSnapshots?: boolean;
}

const SNAPSHOT_LIMIT_MB = 1;
const UPDATE_FLAG = "--update-snapshots";
const HOW_TO_UPDATE = `If the glass is right, run the tests with LCM_UPDATE_SNAPSHOTS=1 or ${UPDATE_FLAG}.`;

function updateIsAsked(): boolean {
  return /^(1|true|yes)$/i.test(process.env.LCM_UPDATE_SNAPSHOTS ?? "") || process.argv.includes(UPDATE_FLAG);
}

function save(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileError(path, error);
  }
  writeOutput(path, content);
}

/** The error has no `actual` and `expected`, or the test runner would print the whole glass. */
function fail(...paragraphs: (string | undefined)[]): never {
  throw Object.assign(new AssertionError({ message: paragraphs.filter(Boolean).join("\n\n") }), { showDiff: false });
}

export function glassArt(panel: Panel, region: Partial<Box>): string {
  const glass = panel.glass();
  const box = boxOn(glass, region);
  return glass.on ? crop(rowsOf(panel.module, glass), box).join("\n") : OFF;
}

export class GlassAssertions {
  /** `remark` is added to a failure: what else went wrong in the run. */
  constructor(
    private readonly panel: Panel,
    private readonly options: SnapshotOptions,
    private readonly remark?: string,
  ) {}

  /** Without a place, the art starts at the top left corner and the rest of the glass must be blank. */
  art(art: Art, { x, y }: Partial<Box>): void {
    const picture = parseArt(art, this.panel.module, "the art");
    const glass = this.panel.glass();
    const box = boxOn(glass, { x, y });
    if (picture !== OFF && (picture[0].length > box.width || picture.length > box.height))
      throw new InputError(
        `the art has ${picture[0].length}×${picture.length} dots, but from ${box.x}, ${box.y} the glass has ${box.width}×${box.height}`,
      );
    const fill = (rows: string[]): string[] =>
      Array.from({ length: glass.height }, (_, row) => (rows[row] ?? "").padEnd(glass.width, "."));
    const expected = picture !== OFF && x === undefined && y === undefined ? fill(picture) : picture;
    const difference = this.compare(expected, box);
    if (difference === undefined) return;
    const picturePath = this.savePicture("glass", this.comparison(expected, box));
    fail(`The glass is not as drawn: ${difference}`, this.remark, picturePath);
  }

  /** Spaces at the end of a row, and blank rows at the end, do not count. */
  text(text: Art): void {
    if (typeof text !== "string" && !Array.isArray(text))
      throw new InputError(`the text must be a text or an array of rows, not ${show(text)}`);
    const tidy = (lines: string): string => lines.replace(/ +$/gm, "").replace(/\n+$/, "");
    const [expected, actual] = [[text].flat().join("\n"), glassText(this.panel)];
    if (tidy(expected) === tidy(actual)) return;
    const framed = (title: string, lines: string): string => `${title}\n${lines.replace(/^.*$/gm, "  |$&|")}`;
    fail("The glass reads otherwise.", framed("expected", expected), framed("actual", actual), this.remark);
  }

  snapshot(name: string, region: Partial<Box>): void {
    if (typeof name !== "string" || !name) throw new InputError(`a snapshot needs a name, not ${show(name)}`);
    const { snapshotDir = join("test", "snapshots"), updateSnapshots = updateIsAsked() } = this.options;
    const stem = name.replace(/\.txt$/, "");
    const path = resolve(snapshotDir, `${stem}.txt`);
    const shown = relative(".", path);
    const { module } = this.panel;
    const glass = this.panel.glass();
    const box = boxOn(glass, region);
    if (updateSnapshots) return this.update(path, box);
    if (!existsSync(path))
      fail(`There is no snapshot ${shown}.`, this.savePicture(stem, renderPng(module, glass)), HOW_TO_UPDATE);
    const expected = parseArt(readText(path, SNAPSHOT_LIMIT_MB), module, shown);
    const difference = this.compare(expected, box, true);
    if (difference === undefined) return;
    const picturePath = this.savePicture(stem, this.comparison(expected, box));
    fail(`The glass is not as in ${shown}: ${difference}`, this.remark, picturePath, HOW_TO_UPDATE);
  }

  /** A snapshot that still holds is left alone, with any `*` in it. */
  private update(path: string, box: Box): void {
    try {
      const stored = parseArt(readText(path, SNAPSHOT_LIMIT_MB), this.panel.module, path);
      if (this.compare(stored, box, true) === undefined) return;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    save(path, `${glassArt(this.panel, box)}\n`);
  }

  private compare(expected: string[] | typeof OFF, box: Box, fillsBox = false): string | undefined {
    const glass = this.panel.glass();
    if (expected === OFF) return glass.on ? "it is on." : undefined;
    if (!glass.on) return "it is off.";
    if (fillsBox && (expected[0].length !== box.width || expected.length !== box.height))
      return `that has ${expected[0].length}×${expected.length} dots, not ${box.width}×${box.height}.`;
    const actual = rowsOf(this.panel.module, glass);
    return describeDifference(overlay(actual, expected, box.x, box.y), actual);
  }

  private comparison(expected: string[] | typeof OFF, { x, y }: Box): Buffer {
    const { module } = this.panel;
    const glass = this.panel.glass();
    const marks = marksOf(module);
    const rows = overlay(rowsOf(module, glass), expected === OFF ? [] : expected, x, y);
    const dots = Uint8Array.from(rows.join(""), (mark) => (marks.includes(mark) ? marks.indexOf(mark) : UNDEFINED_DOT));
    const wanted = { ...glass, on: expected !== OFF, dots: expected === OFF ? dots.fill(0) : dots };
    return encodePng(comparisonPicture(module, wanted, glass));
  }

  /** The content is in the name, so that no failure overwrites the picture of another. Gives a line for the message. */
  private savePicture(name: string, png: Buffer): string {
    const hash = createHash("sha256").update(png).digest("hex").slice(0, 8);
    const stem = name.replace(/.*[\\/]/, "").replace(/[^\p{L}\p{N}]+/gu, "-");
    const path = join(this.options.failureDir ?? "test-results", `${stem}-${hash}.png`);
    try {
      save(path, png);
      return `Picture: ${path}`;
    } catch (error) {
      return `No picture: ${(error as Error).message}`;
    }
  }
}
