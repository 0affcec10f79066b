import type { FontModule } from "./font/build";
import type { ImageModule } from "./image/encode";

/**
 * CommonJS that Kaluma and Espruino both parse. It holds numbers and base64 only, so nothing that a user typed can become code.
 * Each string is one literal: joining pieces would hold the data twice on the board.
 */
export function moduleSource(content: ImageModule | FontModule): string {
  const fields = Object.entries(content).map(([name, value]) => `  ${name}: ${JSON.stringify(value)}`);
  return `// Written by lcm ${"codes" in content ? "font" : "image"}.\nmodule.exports = {\n${fields.join(",\n")}\n};\n`;
}
