/** The outputs that `lcm sim` and `lcm replay` share. */
import { accessSync, constants, statSync } from "node:fs";
import { dirname, format, parse } from "node:path";
import type { Command } from "commander";
import type { Finding, Panel } from "../sim/panel";
import { terminalArt } from "../sim/render";
import { fileError, writeOutput } from "../common/files";

export interface OutputFlags {
  readonly dump?: string;
  readonly png?: string;
  readonly report?: string;
}

export interface OutputOptions {
  /** Whether to draw the glass in the terminal. By default it is drawn where no flag names a file. */
  readonly draw?: boolean;
  /** More fields for the report. */
  readonly extra?: Readonly<Record<string, unknown>>;
}

const PRINTED_PER_RULE = 3;

export function addOutputFlags(command: Command): Command {
  return command
    .option("--dump <file>", "write what the glass shows, as text")
    .option("--png <file>", "write a picture of the glass")
    .option("--report <file>", "write the violations, warnings, byte counts and registers, as JSON");
}

/** The first panel takes the path as given; the second takes "glass.2.png" for "glass.png". */
export function numberedPath(path: string, index: number): string {
  const { dir, name, ext } = parse(path);
  return index ? format({ dir, name: `${name}.${index + 1}`, ext }) : path;
}

/** Refuses an output that cannot be written, before any work is done or another output is replaced. */
export function checkOutputs({ dump, png, report }: OutputFlags): void {
  for (const path of [dump, png, report]) {
    if (!path) continue;
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
      accessSync(existing && !existing.isFile() ? path : dirname(path), constants.W_OK);
    } catch (error) {
      throw fileError(path, error);
    }
  }
}

function milliseconds(timeNs: number): string {
  return `${(timeNs / 1e6).toFixed(6)} ms`;
}

function printFindings(kind: string, findings: readonly Finding[]): void {
  const counts = new Map<string, number>();
  for (const { timeNs, rule, message } of findings) {
    const count = (counts.get(rule) ?? 0) + 1;
    counts.set(rule, count);
    if (count <= PRINTED_PER_RULE) console.error(`${kind} at ${milliseconds(timeNs)} [${rule}]: ${message}`);
    if (count === PRINTED_PER_RULE + 1) console.error(`${kind} [${rule}]: there are more; --report lists them`);
  }
}

function drawGlass(panel: Panel): void {
  const glass = panel.glass();
  const colourDepth = process.stdout.isTTY ? process.stdout.getColorDepth() : 1;
  console.log(`${panel.module.title}${glass.on ? "" : " (off)"}\n${terminalArt(panel.module, glass, { colourDepth })}`);
}

/**
 * Writes the files that the flags name, prints the findings, and sets exit status 1 on a violation.
 * With several panels, the report has every panel's findings and bytes, and each one's own report under `panels`.
 */
export async function writeOutputs(
  panels: readonly Panel[],
  flags: OutputFlags,
  options: OutputOptions = {},
): Promise<void> {
  checkOutputs(flags);
  const reports = panels.map((panel) => ({ module: panel.module.name, ...panel.report() }));
  const [violations, warnings] = (["violations", "warnings"] as const).map((kind) =>
    reports.flatMap((report) =>
      report[kind].map((found) =>
        panels.length > 1 ? { ...found, message: `${report.module}: ${found.message}` } : found,
      ),
    ),
  );
  const total = (kind: "command" | "data"): number => reports.reduce((sum, { bytes }) => sum + bytes[kind], 0);
  const bytes = { command: total("command"), data: total("data") };

  for (const [index, panel] of panels.entries()) {
    if (options.draw ?? !(flags.dump || flags.png || flags.report)) drawGlass(panel);
    if (flags.dump) writeOutput(numberedPath(flags.dump, index), panel.dump());
    if (flags.png) {
      const { renderPng } = await import("../sim/render/png.js");
      writeOutput(numberedPath(flags.png, index), renderPng(panel.module, panel.glass()));
    }
  }
  if (flags.report) {
    const report = {
      ...(panels.length === 1 ? reports[0] : { panels: reports }),
      violations,
      warnings,
      bytes,
      ...options.extra,
    };
    writeOutput(flags.report, `${JSON.stringify(report, null, 2)}\n`);
  }
  printFindings("warning", warnings);
  printFindings("violation", violations);
  if (violations.length) process.exitCode = 1;
}
