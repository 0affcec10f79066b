/** What `require` gives for a module in a bundle: a few lines that load its entry file only when one of its functions is called. */
import { sourceOf } from "../device-source";
import { exportsOf, isStartUp } from "../typescript";

/** Before a module's name. */
export const FACADE = "\0module:";

export function facadeOf(entry: string): string {
  const path = sourceOf(entry);
  const lines = exportsOf(path).map(({ name, parameters, value, origin }) => {
    if (value !== undefined) return `export const ${name} = ${JSON.stringify(value)};`;
    if (origin.path.endsWith(".d.ts"))
      return `export { ${origin.name} as ${name} } from ${JSON.stringify(origin.path)};`;
    if (parameters === undefined || !isStartUp(path)) return `export { ${name} } from ${JSON.stringify(entry)};`;
    const list = Array.from({ length: parameters }, (_, index) => `value${index}`).join();
    return `export const ${name} = (${list}) => entry.${name}(${list});`;
  });
  return [`import * as entry from ${JSON.stringify(entry)};`, ...lines].join("\n");
}
