import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => readFileSync(join(__dirname, "../../..", path), "utf8");
const methodsOf = (extra) =>
  [...read(`modules/types/lcm-${extra}.d.ts`).matchAll(/^ {2}(\w+)\(/gm)].map(([, name]) => name);
const unmentioned = (page, methods) =>
  methods.filter((name) => !new RegExp(`\\b${name}\\b`).test(read(`docs/${page}.md`)));

describe("the pages on controls", () => {
  it("describe every method", () => {
    assert.deepEqual(
      unmentioned("controls", ["controls", "read", "backlight", "power", "console"].flatMap(methodsOf)),
      [],
    );
    assert.deepEqual(unmentioned("troubleshooting", methodsOf("selftest")), []);
  });

  it("give an instruction for every method that sends one", () => {
    assert.deepEqual(unmentioned("instructions", ["controls", "read"].flatMap(methodsOf)), ["getContrast"]);
  });
});
