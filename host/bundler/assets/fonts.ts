/** Lays a font module out for a runtime. docs/formats.md explains the layouts. */
import { CODE_COLUMN, GLYPHS_PER_START, Piece, START_COLUMN, WIDTH_COLUMN } from "../../../modules/hal/font-layout";
import { InFlash, inPieces, toSource } from "../flash-text";
import type { Runtime } from "../syntax";
import { type FontData, isSoundFont, pageCount } from "./font-data";
import { glyphTable } from "./glyph-table";

const PIECE_LENGTH = 2 ** Piece.Shift;
/** The share of its cell above the baseline, for a font that states none. */
const USUAL_ASCENT = 0.8;
const FIELDS = ["codes", "widths", "data", "lowBits"];

/** Espruino's `JSON.stringify` passes over getters. */
const TO_JSON =
  ",toJSON:function(){var copy={};Object.keys(font).forEach(function(name){copy[name]=font[name]});return copy}";

/**
 * Makes the module from its layout and its other members. A field is read from flash when the program asks for it, and a
 * font whose field is replaced goes without its layout. The layout is inherited, so that a copy of the font lacks it.
 */
const moduleMaker = (fields: readonly string[], runtime: Runtime): string =>
  `function(layout,members){
    var font=Object.assign(Object.create({_layout:layout${runtime === "kaluma" ? "" : TO_JSON}}),members);
    ${JSON.stringify(fields)}.forEach(function(name,index){
      var value;
      Object.defineProperty(font,name,{enumerable:true,configurable:true,
        get:function(){
          if(value===undefined){
            var isList=index<2,section=isList?index:index+1;
            for(var text="",at=layout.sections[section],end=layout.sections[section+1],next;at<end;at=next){
              next=Math.min(end,(at|${PIECE_LENGTH - 1})+1);
              text+=layout.text.substr(at+${runtime === "kaluma" ? 0 : Piece.Gap}*(at>>${Piece.Shift}),next-at)
            }
            value=isList?JSON.parse(text):text
          }
          return value
        },
        set:function(given){value=given;font._layout=undefined}
      })
    });
    return font
  }`.replace(/\n */g, "");

/** Spaces fill a section up, so that the end of a piece cuts no column and no group of base64. */
const aligned = (text: string): string => text.padEnd(Math.ceil(text.length / START_COLUMN) * START_COLUMN);

const inColumns = (numbers: readonly number[], width: number): string =>
  aligned(`[${numbers.map((number) => String(number).padStart(width - 1)).join()}]`);

/** For every few glyphs, the digit of base64 in which the first one starts. */
function startsOf(font: FontData): string {
  let bytes = 0;
  return font.widths
    .map((width, index) => {
      const digit = bytes + Math.floor(bytes / 3);
      bytes += width * pageCount(font);
      return index % GLYPHS_PER_START ? "" : String(digit).padStart(START_COLUMN);
    })
    .join("");
}

function sectionsOf(font: FontData, runtime: Runtime): string[] {
  const planes = [font.data, font.format > 1 ? font.lowBits! : ""];
  return runtime === "kaluma"
    ? [JSON.stringify(font.codes), JSON.stringify(font.widths), "", ...planes]
    : [inColumns(font.codes, CODE_COLUMN), inColumns(font.widths, WIDTH_COLUMN), startsOf(font), ...planes];
}

export function layOutFont(content: Record<string, unknown>, runtime: Runtime): string | undefined {
  if (!isSoundFont(content)) return undefined;
  const forKaluma = runtime === "kaluma" ? glyphTable(content) : undefined;
  if (runtime === "kaluma" && !forKaluma) return undefined;
  const texts = [...sectionsOf(content, runtime), ...(forKaluma?.texts ?? [])];
  const sections = [0];
  for (const each of texts) sections.push(sections.at(-1)! + each.length);
  const fields = FIELDS.slice(0, 2 + content.format);
  const members = Object.fromEntries(Object.entries(content).filter(([name]) => !fields.includes(name)));
  const text = runtime === "kaluma" ? toSource(new InFlash(texts.join(""))) : inPieces(texts.join(""), PIECE_LENGTH);
  const baseline = content.baseline === undefined ? Math.round(content.height * USUAL_ASCENT) : undefined;
  const counts = [content.codes.length, content.format > 1 ? content.data.length : 0];
  const layout = `{text:${text},${toSource({ sections, baseline, ...(forKaluma ? { table: forKaluma.table } : { counts }) }).slice(1)}`;
  return `/*@__PURE__*/(${moduleMaker(fields, runtime)})(${layout},${toSource(members)})`;
}
