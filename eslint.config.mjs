import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const HOST = ["sim", "bundler", "convert", "cli", "tools", "playground", "bench", "test"];
const DEVICE = ["families", "extras", "text", "graphics", "display", "controllers", "bus", "hal"];

/** Files in `folder` may not import from the named folders, nor anything that matches `others`. */
function forbid(folder, folders, others = []) {
  const patterns = [
    { regex: `(^#|/)(${folders.join("|")})(/|$)`, message: `${folder} may not import that layer: see docs/architecture.md.` },
    ...others,
  ];
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const noPackages = { regex: "^[^.#]", message: "Code that runs on the board has no dependency." };
const deviceLayer = (name, above) => forbid(`modules/${name}`, [...HOST, "boards", ...above], [noPackages]);
const drivers = { regex: "/modules/(?!catalogue)", message: "Host code sees only the catalogue of the device code." };

export default typescript.config(
  { ignores: ["dist", "out"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["test/**", "examples/**", ".mocharc.cjs"],
    languageOptions: { globals: globals.mocha },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  // Kaluma's built-in modules take memory, so each is loaded only where it is needed.
  { files: ["modules/**/*.kaluma.ts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  // A chip's enum holds its commands and their bits, which share values.
  { files: ["modules/controllers/**"], rules: { "@typescript-eslint/no-duplicate-enum-values": "off" } },
  deviceLayer("catalogue", DEVICE),
  deviceLayer("hal", ["families", "extras", "text", "graphics", "display", "controllers", "bus"]),
  deviceLayer("bus", ["families", "extras", "text", "graphics", "display", "controllers"]),
  deviceLayer("controllers", ["families", "extras", "text", "graphics", "display", "hal"]),
  deviceLayer("display", ["families", "extras", "text", "graphics"]),
  deviceLayer("text", ["families", "extras", "graphics"]),
  deviceLayer("graphics", ["families", "extras", "text"]),
  deviceLayer("families", ["extras"]),
  deviceLayer("extras", ["families"]),
  forbid("boards", HOST, [drivers, noPackages]),
  forbid("sim", ["cli", "convert", "tools", "playground"], [drivers]),
  forbid("bundler", ["cli", "convert", "tools", "playground"], [drivers]),
  forbid("convert", ["cli", "tools", "playground"], [drivers]),
  forbid("cli", ["tools"], [drivers]),
);
