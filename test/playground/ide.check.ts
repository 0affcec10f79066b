/** A program with files of its own, and the one text that a Web IDE takes. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { ROOT } from "../bundler/project";
import { fakes } from "../support/targets";
import { usePlayground } from "./browser";
import { withPlayCommand } from "./play-command";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const FONT = readFileSync(join(ROOT, "examples/weather/digits.js"), "utf8");
const PRINTS_WORDS = 'require("gfa1602b").connect().print(require("./words").text);';

describe("programs for a Web IDE in Chromium", () => {
  const visit = usePlayground();

  for (const runtime of runtimes) {
    it(`copies a module, an extra and a converted font from lcm serve, as one text that runs on ${runtime}`, () =>
      withPlayCommand(async (url) => {
        const user = await visit({ url, ...CLIPBOARD });
        await user.choose("Runtime", runtime);
        await user.choose("Program", "program.js");
        await user.choose("Module", "gfe122032i");
        await user.choose("Add extra", "lcm-fonts");
        await user.addFiles({ "big.js": FONT });
        await user.sees("notice", 'require("./big.js")');
        await user.run(
          `${await user.text()}lcd.setFont(require("./big.js"));\nlcd.drawText(0, 0, "42");\nlcd.flush();`,
        );
        await user.seesGlass(/^GFE122032I.*: [1-9]\d+ of/);
        await user.click("Copy for IDE");
        await user.sees("notice", /is copied.*Web IDE/);
        await user.screenshot(`copy-${runtime}`);
        const code = await user.page.evaluate("navigator.clipboard.readText()");
        const sim = fakes.find((fake) => fake.runtime === runtime).create({ module: "gfe122032i" });
        sim.loadProgram({ code }).run();
        assert.equal(sim.error, undefined);
        await user.seesGlass(`: ${sim.ascii().match(/#/g).length} of`);
      }, "serve"));
  }

  it("copies nothing while a file is missing", async () => {
    const user = await visit(CLIPBOARD);
    await user.page.evaluate('navigator.clipboard.writeText("before")');
    await user.type(PRINTS_WORDS);
    await user.click("Copy for IDE");
    await user.sees("notice", /Nothing was copied: cannot find "\.\/words"/);
    assert.equal(await user.page.evaluate("navigator.clipboard.readText()"), "before");
  });

  it("reads a file however an editor saved it, and refuses a picture", async () => {
    const user = await visit();
    const text = '// Words\r\nexports.text = "Grüße";\r\n';
    await user.type('console.log(require("./words").text);');
    for (const content of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "latin1")]) {
      await user.addFiles({ "words.js": content });
      await user.sees("notice", "Added words.js");
      await user.click("Run");
      await user.sees("console", "Grüße");
    }
    await user.addFiles({ "more.js": "", "logo.png": "" });
    await user.sees("notice", /Nothing was added: logo\.png .*lcm image/);
    assert.equal(await user.page.locator("#tabs button").count(), 2);
  });

  it("keeps the files through a reload and in a link, and leads to an error in one", async () => {
    const user = await visit();
    await user.type(PRINTS_WORDS);
    await user.addFiles({ "words.js": '\nthrow new Error("unsaid");' });
    await user.sees("tabs", "words.js");
    await user.page.reload();
    await user.click("Run");
    await user.click("words.js:2");
    assert.match(await user.page.locator(".cm-activeLine").textContent(), /^throw/);
    await user.type('exports.text = "said";');
    await user.click("Share");
    await user.sees("notice", "holds the program");
    const reader = await visit({ url: await user.page.locator("#link").inputValue() });
    await reader.sees("notice", "Read it");
    await reader.click("Run");
    await reader.seesGlass(": said");
    await user.click("Remove file");
    await user.sees("notice", /words\.js is no longer in this program\. The version with it is kept/);
    assert.equal(await user.text(), PRINTS_WORDS);
  });

  it("opens a project with a main.ts as a program of its own", async () => {
    const user = await visit();
    await user.addFiles({
      "main.ts":
        'import { connect } from "gifar-lcm/gfa1602b";\nimport { text } from "./words";\nconnect().print(text);',
      "words.ts": 'export const text: string = "typed";',
    });
    await user.sees("notice", 'a new program in the list, "main-1.ts"');
    await user.click("Run");
    await user.seesGlass(": typed");
  });

  it("warns where the browser cannot store an added file", async () => {
    const user = await visit({
      prepare: (page) => page.addInitScript('Storage.prototype.setItem = () => { throw new Error("full"); }'),
    });
    await user.addFiles({ "big.js": FONT });
    await user.sees("tabs", "big.js");
    await user.sees("notice", "does not store your program");
  });
});
