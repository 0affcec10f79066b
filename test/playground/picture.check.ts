/** The picture of the playground in the manual. Browsers draw it differently, so what it shows is compared as text. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../bundler/project";
import { usePlayground } from "./browser";

const PICTURE = join(ROOT, "docs/playground.png");
const CONTENT = join(__dirname, "picture.txt");
const REMEDY = "docs/playground.png is out of date. Run this test with LCM_UPDATE_SNAPSHOTS=1.";
/** All that has words, but for the clock. */
const WORDS = "h1, nav, label, option:checked, h2, button, .badge";

describe("the manual's picture of the playground", () => {
  const visit = usePlayground();

  it("shows the page of today, with a program that draws no warning", async () => {
    const user = await visit({ viewport: { width: 1280, height: 760 } });
    await user.choose("Program", "menu.js");
    // By then its input file has ended.
    await user.sees("clock", /^([5-9]|\d\d)/);
    const { text: program } = await user.download("Source");
    const words = await user.page
      .locator(WORDS)
      .evaluateAll((elements) =>
        elements
          .filter((each) => (each.closest("select") ?? each).checkVisibility())
          .map((each) => each.textContent.trim()),
      );
    const glass = await user.page.locator("#glass canvas").getAttribute("aria-label");
    const content = [...words, glass, "", program].join("\n");
    assert.equal(await user.page.locator("#console").textContent(), "");
    if (process.env.LCM_UPDATE_SNAPSHOTS === "1") {
      await user.page.mouse.click(0, 0);
      await user.page.screenshot({ path: PICTURE });
      writeFileSync(CONTENT, content);
    }
    assert.equal(content, readFileSync(CONTENT, "utf8"), REMEDY);
  });
});
