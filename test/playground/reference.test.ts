import assert from "node:assert/strict";
import { join } from "node:path";
import { builtNames } from "../../host/bundler/built";
import { readReference } from "../../host/playground/packaging/reference";
import { Vocabulary } from "../../host/playground/program/members";
import { objectAround, parseAll } from "../../host/playground/program/syntax";
import { ROOT } from "../bundler/project";

describe("the playground's completion", () => {
  let reference;
  before(() => (reference = readReference(join(ROOT, "modules"))));
  const vocabularyOf = (files) => new Vocabulary(parseAll(files), reference);

  /** What is offered after the dot that ends the text. */
  function offered(text, others = {}) {
    const files = { "app.ts": text, ...others };
    const [script] = parseAll(files);
    const owner = script.tree.resolveInner(text.length, -1).parent.firstChild;
    return vocabularyOf(files)
      .membersOf(script, owner)
      .map(({ name }) => name);
  }

  it("knows each extra that is built", () =>
    assert.deepEqual(
      reference.extras.map(({ name }) => name).sort(),
      builtNames()
        .filter((name) => name.startsWith("lcm-"))
        .sort(),
    ));

  it("has help for each extra, method and property", () => {
    const lacking = (members = [], owner = "") =>
      members.flatMap(({ name, description, extra = owner, members: inner }) => [
        ...(description ? [] : [`${extra} ${name}`]),
        ...lacking(inner, extra),
      ]);
    const { displays, extras } = reference;
    const found = [
      ...lacking([...displays.character, ...displays.graphic], "display"),
      ...extras.flatMap((extra) => lacking([extra], extra.name)),
    ];
    assert.deepEqual([...new Set(found)], [], "these need a comment in modules/types");
  });

  for (const [text, present, absent] of [
    ['var a = require("gfa1602b").connect(); a.', "drawBar", "drawCircle"],
    ['var a = require("gfa1602b").connect(), b = require("gfg192065b").connect(); b.', "drawCircle", "drawBar"],
    ['require("gfg192065b").connect().createCanvas(8, 8).', "fillRect", "print"],
    ['var ui = require("gfa1602b").connect().createUi(); ui.createScreen([]).', "set", "open"],
    ['require("lcm-settings").open("a").', "save", "open"],
    ['require("gfg192065b").', "connect", "flush"],
    [
      'import { connect } from "gfg192065b"; const a = connect().use(menu); const b = a.createMenu([]); b.',
      "select",
      "flush",
    ],
    ['require("gfg192065b"); function draw(lcd) { lcd.', "flush", "print"],
  ]) {
    it(`offers ${present}, and not ${absent}, after ${text}`, () => {
      const names = offered(text);
      assert.deepEqual([names.includes(present), names.includes(absent)], [true, false]);
    });
  }

  const MENU = 'var lcd = require("gfg192065b").connect().use(require("lcm-menu"));';
  for (const [text, present, absent] of [
    ['require("gfg192065b").connect({ | });', "rotation", "label"],
    ['require("gfa1602b").connect({ contrast: 1, s| });', "supply", "rotation"],
    [`${MENU} lcd.createMenu([{ label: "a", items: [{ l| }] }]);`, "choices", "title"],
    [`${MENU} lcd.createMenu([], { words: { | } });`, "back", "title"],
    [`${MENU} const inner: MenuItem[] = [{ | }], items = [{ items: inner }]; lcd.createMenu(items);`, "min", "title"],
    [`${MENU} var items = [{ | }]; lcd.createMenu([{ items }]);`, "min", "title"],
    [`${MENU} var ui = lcd.createUi(); ui.createScreen([{ type: "text", | }]);`, "decimals", "onSelect"],
    [`${MENU} lcd.createUi().createScreen([{ type: "plot", xAxis: { | } }]);`, "span", "decimals"],
    [`${MENU} lcd.use(require("lcm-backlight"), { | });`, "pin", "label"],
    [`${MENU} lcd.use(require("lcm-canvas")).blit(image, 0, 0, { | });`, "scale", "label"],
    [`${MENU} var a = [b, { | }], b = [a]; print(a);`, undefined, "label"],
  ]) {
    it(`offers the key ${present}, and not ${absent}, in ${text.replace(MENU, "")}`, () => {
      const files = { "app.ts": text.replace("|", "") };
      const [script] = parseAll(files);
      const object = objectAround(script.tree.resolveInner(text.indexOf("|"), -1));
      const names = vocabularyOf(files)
        .fieldsOf(script, object)
        .map(({ name }) => name);
      assert.deepEqual([names.find((name) => name === present), names.includes(absent)], [present, false]);
    });
  }

  it("follows a display into another file, and offers nothing for other values", () => {
    const others = { "screen.ts": 'import { connect } from "gfa1602b"; export const screen = connect();' };
    assert.ok(offered('import { screen } from "./screen"; screen.', others).includes("print"));
    assert.deepEqual(offered("var a = b, b = a; a.", others), []);
  });

  for (const [text, suitsCells] of [
    ["lcd.clear();", true],
    ['lcd.use(require("lcm-menu")).createMenu([]);', true],
    ['if (lcd.rows) lcd.print("a"); else lcd.drawText(0, 0, "a");', true],
    ["lcd.fillRect(0, 0, 1, 1);", false],
    ['lcd.use(require("lcm-shapes"));', false],
  ] as const) {
    it(`finds that ${text} ${suitsCells ? "suits" : "does not suit"} character glass`, () => {
      const vocabulary = vocabularyOf({ "app.js": `var lcd = require("gfg192065b").connect(); ${text}` });
      assert.equal(vocabulary.suits("character"), suitsCells);
    });
  }
});
