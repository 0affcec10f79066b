/** Edits, completion, downloads and links. */
import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { fakes } from "../support/targets";
import { fragmentOf, usePlayground } from "./browser";

const MINE = 'var lcd = require("gfa1602b").connect();\nlcd.print("mine"); // </script> ż';

describe("editing in Chromium", () => {
  const visit = usePlayground();

  for (const runtime of runtimes) {
    it(`downloads a photograph that runs on ${runtime}, with its wiring file`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.choose("Program", "photograph.js");
      await user.seesGlass(/: \d{4,} of/);
      const [program, wiring] = [await user.download("Download"), await user.download("Wiring file")];
      assert.deepEqual([program.name, wiring.name], [`photograph.${runtime}.js`, "photograph.wiring.json"]);
      const sim = fakes.find((fake) => fake.runtime === runtime).create({ wiring: JSON.parse(wiring.text) });
      sim.loadProgram({ code: program.text }).run();
      assert.equal(sim.error, undefined);
      await user.seesGlass(`: ${sim.ascii().match(/[-+#]/g).length} of`);
    });
  }

  it("downloads no program that cannot run", async () => {
    const user = await visit();
    await user.type("\nvar = 1;");
    await user.click("Download");
    await user.sees("notice", /Nothing was downloaded: Unexpected token .*line 2/);
  });

  it("changes the module of a program with a typo, and keeps its text", async () => {
    const user = await visit();
    const typo = `${await user.text()}\nlcd.flush(;`;
    await user.type(typo);
    await user.choose("Module", "gfg128128da");
    await user.sees("console", `Line ${typo.split("\n").length} Unexpected token`);
    assert.equal(await user.text(), typo.replace("gfg192065b", "gfg128128da"));
  });

  it("keeps a restored version through another program and a reload", async () => {
    const user = await visit();
    for (const text of ["// first", "// second"]) {
      await user.type(text);
      await user.click("Restore");
    }
    await user.sees("notice", 'kept in the list as "my-hello-gfg192065b-2.js"');
    await user.choose("Program", "photograph.js");
    await user.choose("Program", "hello-gfg192065b.js");
    await user.editor.press("ControlOrMeta+z");
    assert.equal(await user.text(), "// second");
    await user.page.reload();
    await user.choose("Program", "my-hello-gfg192065b-1.js");
    assert.equal(await user.text(), "// first");
  });

  it("completes the methods of the program's display and of its extras", async () => {
    const user = await visit();
    const offered = async (text, typed) => {
      await user.type(`${text}\n`);
      await user.page.keyboard.type(typed);
      await user.page.locator(".cm-completionLabel").first().waitFor();
      return user.page.locator(".cm-completionLabel").allTextContents();
    };
    const graphic = await offered(
      'var screen = require("gfg192065b").connect().use(require("lcm-shapes"));',
      "screen.",
    );
    assert.ok(
      ["fillRect", "drawCircle", "width"].every((name) => graphic.includes(name)) && !graphic.includes("print"),
    );
    await user.page.keyboard.type("draw");
    await user.sees("editor", "drawText(x, y, text, level?, background?)");
    await user.screenshot("completion");
    await user.page.keyboard.press("Escape");
    assert.deepEqual(await offered('require("gfa1602b").connect(function (lcd) {', "lcd.setCu"), ["setCursor"]);
    await user.page.locator(".cm-completionLabel").click();
    assert.match(await user.text(), /lcd\.setCursor$/);
  });

  it("offers the extras' names with help", async () => {
    const user = await visit();
    await user.type('var lcd = require("gfg192065b").connect();\n');
    await user.page.keyboard.type('lcd.use(require("lcm-sha');
    await user.sees("editor", /circles.*Add it to a display with \.use\(require\("lcm-shapes"\)\)/);
    await user.page.locator("#editor").getByRole("option", { name: "lcm-shapes" }).click();
    assert.match(await user.text(), /lcd\.use\(require\("lcm-shapes"\)\)$/);
  });

  it("offers the method of an extra that the program lacks, and adds its use", async () => {
    const user = await visit();
    await user.type('var lcd = require("gfg192065b").connect();\n');
    await user.page.keyboard.type("lcd.drawCi");
    await user.sees("editor", 'It needs .use(require("lcm-shapes"))');
    await user.screenshot("extra-completion");
    await user.page.getByRole("option", { name: "drawCircle" }).click();
    await user.page.keyboard.type("(20, 20, 9); lcd.flush();");
    assert.equal(
      await user.text(),
      'var lcd = require("gfg192065b").connect().use(require("lcm-shapes"));\nlcd.drawCircle(20, 20, 9); lcd.flush();',
    );
    await user.click("Run");
    await user.seesGlass(/: [1-9]\d of 12480/);
    await user.editor.getByText("drawCircle").hover();
    await user.sees("editor", /drawCircle\(x, y, radius.*It comes with lcm-shapes/);
  });

  it("completes the options of connect, with their help", async () => {
    const user = await visit();
    await user.type('var lcd = require("gfg192065b").connect(');
    await user.page.keyboard.type("{ rota");
    await user.sees("editor", "270 degrees");
    await user.screenshot("option-completion");
    await user.page.getByRole("option", { name: "rotation" }).click();
    assert.match(await user.text(), /connect\({ rotation}$/);
  });

  it("takes a link away once the program or the runtime changes", async () => {
    const user = await visit();
    const link = user.page.getByRole("textbox", { name: "Link to this program" });
    const links = new Set();
    for (const change of [() => user.type(MINE), () => user.choose("Runtime", "espruino"), () => user.type("//")]) {
      await user.click("Share");
      await link.waitFor();
      links.add(await link.inputValue());
      await change();
      assert.equal(await link.count(), 0);
    }
    assert.equal(links.size, 3);
  });

  it("shares a program in a link, which replaces nothing and waits for Run", async () => {
    const author = await visit();
    await author.choose("Runtime", "espruino");
    await author.type(MINE);
    await author.click("Share");
    await author.sees("notice", "holds the program");
    await author.screenshot("share");
    const url = await author.page.getByRole("textbox", { name: "Link to this program" }).inputValue();

    const reader = await visit({
      url,
      prepare: (page) =>
        page.addInitScript(`localStorage.setItem("gifar-lcm/draft/shared-1.js", "// earlier");
          window.workers = 0; window.Worker = class extends Worker { constructor(url) { super(url); workers++; } };`),
    });
    await reader.sees("notice", "Read it, then press Run");
    assert.deepEqual([await reader.text(), await reader.list("Runtime").inputValue()], [MINE, "espruino"]);
    await reader.page.reload();
    await reader.choose("Runtime", "kaluma");
    await reader.choose("Program", "shared-1.js");
    assert.equal(await reader.text(), "// earlier");
    await reader.choose("Program", "shared-2.js");
    assert.equal(await reader.page.evaluate("workers"), 0);
    await reader.click("Run");
    await reader.seesGlass("mine");
  });

  it("explains a link that is cut short or too large, and keeps the text", async () => {
    const user = await visit();
    await user.type(MINE);
    const pack = (text) => fragmentOf({ text, runtime: "kaluma" });
    for (const fragment of [pack("// cut").slice(0, -4), pack(" ".repeat(2 ** 21)), pack(5), "#program=%"]) {
      await user.click("Run");
      await user.page.evaluate(`location.hash = "${fragment}"`);
      await user.sees("notice", "cut short, damaged or too large");
      assert.equal(await user.text(), MINE);
    }
  });
});
