import assert from "node:assert/strict";
import { neverEndsLine, neverStartsLine } from "../../modules/fonts/line-breaks";
import { describeTargets } from "../support/targets";
import { seeded } from "./typesetting-model";
import { builtIn, connect, inked, picture } from "./desk";

/** A width in cells, and the lines with "|" between them. A "~" is a space that the break takes. */
const CASES = [
  [7, "当前网络已断|开，请检查传感|器。"],
  [10, "WiFi 网络已断开|请检查连接"],
  [4, "これは|「テスト|だ」で|す。"],
  [3, "コン|ピュー|ター"],
  [5, "温度|25.5℃|です"],
  [4, "请打开|WiFi|连接"],
  [4, "abc|d。中"],
  [2, "。。|。"],
  [3, "𠀀𠀁𠀂|𠀃"],
  [4, "한국어~|문장"],
  [11, "self-|diagnosis~|failed"],
  [12, "the~|well-known~|fact"],
  [7, "a-b-c-|defg"],
  [4, "-123|45"],
  [5, "Quoi~|? Oui"],
];

const textOf = (marked) => marked.replaceAll("|", "").replaceAll("~", " ");
const linesOf = (marked) => marked.replaceAll("~", "").split("|");
/** Without lcm-unicode, each character beyond Latin-1 is one question mark. */
const glass = (lines) =>
  picture(
    192,
    65,
    inked(lines.join("\n"), (character) => builtIn(character > "\xff" ? "?" : character)),
  );

describeTargets("line breaks", (target) => {
  it("come between ideographs and after hyphens, in cells", () => {
    const { value } = connect(target, "gfc1602g", ["text"]);
    for (const [width, marked] of CASES)
      assert.ok(
        value(`lcd.wrapText("${textOf(marked)}", ${width}).join("|") == "${linesOf(marked).join("|")}"`),
        marked,
      );
  });

  it("come at the same places in a box of pixels", () => {
    const { draw } = connect(target, "gfg192065b", ["text"]);
    for (const [width, marked] of CASES)
      assert.deepEqual(
        draw(`lcd.textBox(0, 0, ${width * 6}, 65, "${textOf(marked)}")`),
        glass(linesOf(marked)),
        marked,
      );
  });

  if (target.real) return;

  const random = seeded(17);
  const randomText = (letters, length) => Array.from({ length }, () => letters[random(letters.length)]).join("");

  it("keep Latin words whole where each fits a line", () => {
    const { value } = connect(target, "gfc1602g", ["text"]);
    for (let round = 0; round < 40; round++) {
      const words = Array.from({ length: 8 }, () => randomText("abé-,.(?", 1 + random(6)));
      const width = 6 + random(8);
      const lines = words.join(" ").match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, "g"));
      assert.ok(value(`lcd.wrapText("${words.join(" ")}", ${width}).join("|") == "${lines.join("|")}"`), `${lines}`);
    }
  });

  it("are the same in textBox as in wrapText", () => {
    const { draw } = connect(target, "gfg192065b", ["text"]);
    for (let round = 0; round < 60; round++) {
      const text = randomText([..."abc -,(中文あっ。「𠀀"], 16);
      const width = 6 * (1 + random(7));
      assert.deepEqual(
        draw(`lcd.textBox(0, 0, ${width}, 64, "${text}")`),
        draw(`lcd.drawText(0, 0, lcd.wrapText("${text}", ${width}).slice(0, 8).join("\\n"))`),
        `${text} in ${width}`,
      );
    }
  });

  it("keep each listed sign with its neighbour", () => {
    const { draw } = connect(target, "gfg192065b", ["text"]);
    const check = (lines) =>
      assert.deepEqual(draw(`lcd.textBox(0, 0, 18, 65, "${lines.join("")}")`), glass(lines), lines.join("|"));
    for (const sign of neverStartsLine) check(["中中", `中${sign}`]);
    for (const sign of neverEndsLine) check(["中中", `${sign}中`]);
    for (const letter of "あア\u9fff\uf900ｱ") check(["ab" + letter, letter + letter]);
  });
});
