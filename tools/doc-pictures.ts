/**
 * Finds the code samples in the docs and runs them. `npx tsx tools/doc-pictures.ts [PATTERN]` draws docs/pictures from them and
 * from doc-scenes.ts, or only the pictures whose names match.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runInNewContext } from "node:vm";
import { type Expression, parse } from "acorn";
import { simple } from "acorn-walk";
import { type Runtime, runtimes } from "../boards";
import { bundleSource } from "../host/bundler";
import { GLASS_OPTIONS } from "../host/common/glass-options";
import { findModule } from "../modules/catalogue";
import { Simulation } from "../host/sim";
import { encodePng } from "../host/sim/render/png";
import { renderRgba, type RgbaImage } from "../host/sim/render/rgba";
import { scenes } from "./doc-scenes";

export const ROOT = join(__dirname, "..");
export const PICTURES = join(ROOT, "docs/pictures");

/** A fenced block of JavaScript, and the picture that directly follows it. */
const SAMPLE = /^```js\r?\n([^]*?)^```\s*(?:^!\[[^\]]*\]\((?:[./]*|docs\/)pictures\/([\w-]+\.png)\))?/gm;
const HOST_ONLY = /require\("(node:|gifar-lcm\/sim)/;
/** A sample that begins with such a comment is for that runtime alone. */
const ONE_RUNTIME = /^\/\/ (Kaluma|Espruino)\b/;
const DESK_OPTIONS = ["pins", "bus", "supply", "address", ...GLASS_OPTIONS];
const RUN_MS = 3000;
/** At 2 the dots of graphic glass have no gaps, which would pale so small a picture. */
const SCALE = { character: 5, graphic: 2 };

export interface Sample {
  /** From the project's root. */
  readonly page: string;
  readonly line: number;
  readonly code: string;
  /** Empty for code that runs in Node. */
  readonly runtimes: readonly Runtime[];
  readonly picture?: string;
}

export function pages(): string[] {
  const docs = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".md"),
  );
  return ["README.md", ...docs.sort().map((name) => `docs/${name.replaceAll("\\", "/")}`)].filter((page) =>
    existsSync(join(ROOT, page)),
  );
}

export function samples(): Sample[] {
  return pages().flatMap((page) => {
    const text = readFileSync(join(ROOT, page), "utf8");
    return [...text.matchAll(SAMPLE)].map(({ 1: code, 2: follower, index }, position) => {
      const only = ONE_RUNTIME.exec(code)?.[1].toLowerCase();
      const opensModulePage = position === 0 && page.startsWith("docs/modules/");
      return {
        page,
        line: text.slice(0, index).split("\n").length,
        code,
        runtimes: HOST_ONLY.test(code) ? [] : runtimes.filter((runtime) => !only || runtime === only),
        picture: opensModulePage ? `${basename(page, ".md")}.png` : follower,
      };
    });
  });
}

/** The desk that a reader would build: each `require("NAME").connect({ ... })` wired as its options say. */
function wiringOf(code: string): object[] {
  const valueOf = ({ start, end }: Expression): unknown => runInNewContext(`(${code.slice(start, end)})`);
  const wiring: object[] = [];
  simple(parse(code, { ecmaVersion: "latest", sourceType: "module" }), {
    CallExpression({ callee, arguments: [options] }) {
      const module = findModule(
        /^require\("(?:.*\/)?(.*)"\)\s*\.connect$/.exec(code.slice(callee.start, callee.end))?.[1] ?? "",
      );
      if (!module) return;
      const entries = (options?.type === "ObjectExpression" ? options.properties : []).flatMap((property) =>
        property.type === "Property" && property.key.type === "Identifier" && DESK_OPTIONS.includes(property.key.name)
          ? [[property.key.name, valueOf(property.value)]]
          : [],
      );
      wiring.push({ module: module.name, ...Object.fromEntries(entries) });
    },
  });
  return wiring;
}

export function runSample({ page, code }: Sample, runtime: Runtime): Simulation {
  const wiring = wiringOf(code);
  const simulation = new Simulation({ runtime, wiring: wiring.length ? wiring : undefined });
  simulation.loadProgram(bundleSource(code, runtime, join(ROOT, `${page}.js`))).run(RUN_MS);
  return simulation;
}

export function pictureOf({ panel }: Simulation): RgbaImage {
  return renderRgba(panel.module, panel.glass(), { scale: SCALE[panel.module.glass.kind] });
}

/** What each file in docs/pictures shows. */
export function pictureSources(): Map<string, () => Simulation> {
  const sources = new Map(Object.entries(scenes));
  for (const sample of samples())
    if (sample.picture) sources.set(sample.picture, () => runSample(sample, sample.runtimes[0]));
  return sources;
}

if (require.main === module) {
  const sources = pictureSources();
  const wanted = new RegExp(process.argv[2] ?? "");
  mkdirSync(PICTURES, { recursive: true });
  for (const name of readdirSync(PICTURES)) if (!sources.has(name)) rmSync(join(PICTURES, name));
  for (const [name, simulate] of sources) {
    if (!wanted.test(name)) continue;
    try {
      const simulation = simulate();
      if (simulation.error) throw simulation.error;
      writeFileSync(join(PICTURES, name), encodePng(pictureOf(simulation)));
    } catch (error) {
      console.error(`${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}
