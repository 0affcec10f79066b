import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import layers from "./tools/lint/layers.mjs";

export default typescript.config(
  { ignores: ["dist", "out", "test/**/data"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["test/**", "examples/**", "bench/programs/**", ".mocharc.cjs"],
    languageOptions: { globals: globals.mocha },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  // Users' programs, which are measured as they were written.
  {
    files: ["bench/programs/{oven,weather}/**"],
    languageOptions: { globals: { micros: "readonly", getTime: "readonly" } },
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-vars": ["error", { caughtErrors: "none" }],
      "@typescript-eslint/explicit-function-return-type": "off",
    },
  },
  // The runtimes' built-in modules take memory, so each is loaded only where it is needed.
  { files: ["modules/**/*.{kaluma,espruino}.ts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["modules/extras/**"],
    rules: {
      "no-restricted-properties": ["error", { property: "chip", message: "Ask controllers/capabilities instead." }],
    },
  },
  // A chip's enum holds its commands and their bits, which share values.
  { files: ["modules/controllers/**"], rules: { "@typescript-eslint/no-duplicate-enum-values": "off" } },
  { files: ["**/*.ts"], plugins: { layout: { rules: { layers } } }, rules: { "layout/layers": "error" } },
);
