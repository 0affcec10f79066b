import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { scratchFolder } from "../convert/support";
import { fakes } from "../support/targets";
import { assertMatches } from "./check";
import { pack, play } from "./recording";

describe("a picture that differs from the release's", () => {
  const scratch = scratchFolder();
  const target = { runtime: "kaluma", create: (options) => fakes[0].create({ ...options, failureDir: scratch("") }) };
  const release = { version: "0.0.1", answers: /width/ };

  function failure(module, then, now) {
    const program = (step) => ({ module, source: `var lcd = require("${module}").connect();`, steps: [step] });
    const kaluma = pack(play(target.create, release, program(then)));
    try {
      assertMatches(target, release, program(now), { kaluma });
    } catch (error) {
      return error.message;
    }
    assert.fail("it passed");
  }

  it("is shown beside it, for graphic glass", () => {
    const message = failure(
      "gfg128128da",
      "lcd.fillRect(1, 1, 3, 1, 2), lcd.flush()",
      "lcd.setPixel(1, 1), lcd.flush()",
    );
    assert.match(message, /^Step 0 differs from release 0\.0\.1: lcd\.setPixel/);
    assert.match(message, /\.\+\+\+\. +\.#\.\.\. +\.XXX\./);
    assert.ok(existsSync(/Picture: (.*)/.exec(message)[1]));
  });

  it("is shown below it, for character glass", () => {
    const message = failure("gfc1602g", 'lcd.print("then")', 'lcd.print("now")');
    assert.match(message, /expected\n74 68 .*\|then +\|\n[^]*actual\n6e 6f .*\|now +\|/);
  });

  it("includes a value that differs", () => {
    assert.match(failure("gfg192065b", "lcd.width", "lcd.width + 1"), /^Step 0 differs .*lcd\.width \+ 1/);
  });
});
