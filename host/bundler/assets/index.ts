/** Recognises converted fonts and pictures by their content, and lays them out so that a board reads them from flash. */
import type { SourceFile } from "../compile";
import type { Runtime } from "../syntax";
import { dataOf } from "./data-file";
import { layOutFont } from "./fonts";
import { layOutImages } from "./images";

/**
 * Gives the source of an expression that takes the place of a file's content. It gives nothing for content of another
 * kind, and for damaged content, which the board then refuses as it would a literal.
 */
export type Layout = (content: Record<string, unknown>, runtime: Runtime) => string | undefined;

const LAYOUTS: readonly Layout[] = [layOutFont, layOutImages];

/** Any other file comes back as it is. */
export function withAssetLaidOut(file: SourceFile, runtime: Runtime): SourceFile {
  const data = /\bformat\b/.test(file.text) ? dataOf(file) : undefined;
  if (!data) return file;
  for (const layOut of LAYOUTS) {
    const source = layOut(data.content, runtime);
    // The new text is JavaScript, which a name that ends in .json would deny.
    if (source) return { name: file.name.replace(/\.json$/i, "$&.js"), text: `${data.exportedAs} ${source};` };
  }
  return file;
}
