/** Lays a font module out for a runtime. docs/formats.md explains the layouts. */
import { Column } from "../../../modules/hal/font-layout";
import { InFlash, toSource } from "../flash-text";
import type { Runtime } from "../syntax";
import { type FontData, isSoundFont, pageCount } from "./font-data";
import { glyphTable } from "./glyph-table";

const FIELDS = ["codes", "widths", "data", "lowBits"];

/**
 * Makes the module from its layout and its other members. A field is read from flash when the program asks for it, and a
 * font whose field is replaced goes without its layout. The layout is inherited, so that a copy of the font lacks it.
 */
const moduleMaker = (fields: readonly string[]): string =>
  `function(layout,members){
    var font=Object.assign(Object.create({_layout:layout}),members);
    ${JSON.stringify(fields)}.forEach(function(name,index){
      var value;
      Object.defineProperty(font,name,{enumerable:true,configurable:true,
        get:function(){
          if(value===undefined){
            var start=layout.sections[index],text=layout.text.substr(start,layout.sections[index+1]-start);
            value=index<2?JSON.parse(text):text
          }
          return value
        },
        set:function(given){value=given;font._layout=undefined}
      })
    });
    return font
  }`.replace(/\n */g, "");

const inColumns = (numbers: readonly number[], width: number): string =>
  `[${numbers.map((number) => String(number).padStart(width - 1)).join()}]`;

/** For every few glyphs, the digit of base64 in which the first one starts. */
function startsOf(font: FontData): string {
  let bytes = 0;
  return font.widths
    .map((width, index) => {
      const digit = bytes + Math.floor(bytes / 3);
      bytes += width * pageCount(font);
      return index % Column.GlyphsPerStart ? "" : String(digit).padStart(Column.Start);
    })
    .join("");
}

function sectionsOf(font: FontData, runtime: Runtime): string[] {
  const planes = [font.data, font.format > 1 ? font.lowBits! : ""];
  return runtime === "kaluma"
    ? [JSON.stringify(font.codes), JSON.stringify(font.widths), ...planes]
    : [inColumns(font.codes, Column.Code), inColumns(font.widths, Column.Width), ...planes, startsOf(font)];
}

export function layOutFont(content: Record<string, unknown>, runtime: Runtime): string | undefined {
  if (!isSoundFont(content)) return undefined;
  const table = runtime === "kaluma" ? glyphTable(content) : undefined;
  if (runtime === "kaluma" && !table) return undefined;
  const texts = sectionsOf(content, runtime);
  const sections = [0, 1, 2, 3, 4].map((count) => texts.slice(0, count).join("").length);
  const fields = FIELDS.slice(0, 2 + content.format);
  const members = Object.fromEntries(Object.entries(content).filter(([name]) => !fields.includes(name)));
  const layout = { text: new InFlash(texts.join("")), sections, table };
  return `/*@__PURE__*/(${moduleMaker(fields)})(${toSource(layout)},${toSource(members)})`;
}
