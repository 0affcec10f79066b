import type { FontModule } from "./font/build";
import type { AnimationModule, ImageModule } from "./image/encode";

function frameList(frames: readonly ImageModule[]): string {
  return `[\n${frames.map((frame) => `    ${JSON.stringify(frame)}`).join(",\n")}\n  ]`;
}

/**
 * CommonJS that Kaluma and Espruino both parse. It holds numbers and base64 only, so nothing that a user typed can become code.
 * Each string is one literal: joining pieces would hold the data twice on the board.
 */
export function moduleSource(content: AnimationModule | ImageModule | FontModule): string {
  const fields = Object.entries(content).map(
    ([name, value]) => `  ${name}: ${name === "frames" ? frameList(value) : JSON.stringify(value)}`,
  );
  return `// Written by lcm ${"codes" in content ? "font" : "image"}.\nmodule.exports = {\n${fields.join(",\n")}\n};\n`;
}
