/** Lays out images and animations. `StoredImage` in modules/graphics/stored-image.d.ts describes what the board gets. */
import { InFlash, toSource } from "../flash-text";
import type { Runtime } from "../syntax";

interface Encoded {
  readonly format: number;
  readonly width: number;
  readonly height: number;
  readonly levels: number;
  readonly data: string;
  readonly mask?: string;
}

/** Frames that take more than half the cache together are read anew each time, and leave the cache to others. */
const LARGEST_CACHED_ANIMATION = 8192;
/** In characters. Less takes less of Kaluma's heap as a literal than the code that would read it from flash. */
const SHORTEST_IN_FLASH = 1000;
const FIELDS = ["format", "width", "height", "levels", "data", "mask"];

const isBase64 = (text: unknown, bytes: number): boolean =>
  typeof text === "string" && text.length === Math.ceil(bytes / 3) * 4 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);

function isImage(value: unknown): value is Encoded {
  if (typeof value !== "object" || !value) return false;
  const { format, width, height, levels, data, mask } = value as Encoded;
  if (format !== 1 || ![2, 4].includes(levels) || ![width, height].every(Number.isInteger)) return false;
  const plane = width * Math.ceil(height / 8);
  return isBase64(data, (plane * levels) / 2) && (mask === undefined || isBase64(mask, plane));
}

/** Fields that a user has added by hand. */
function otherFields(image: Encoded): object | undefined {
  const others = Object.entries(image).filter(([name]) => !FIELDS.includes(name));
  return others.length ? Object.fromEntries(others) : undefined;
}

/** Its strings stay in flash by themselves. What a prototype holds is not among an object's fields. */
const forEspruino = (images: readonly Encoded[]): string =>
  `${toSource(images)}.map(function(image){return Object.assign(Object.create(this),image)},{streamed:true})`;

/**
 * `data` and `mask` are getters that copy the text from flash, which `blit` does not call. A program that assigns to
 * either gets a plain image. All frames share one text and these few functions.
 */
function forKaluma(images: readonly Encoded[], streamed: boolean): string {
  const [{ width, height, levels, data }] = images;
  const maskLength = images.find(({ mask }) => mask)?.mask?.length ?? 0;
  const places = new Map<string, number>();
  // A place is never 0, which stands for no mask.
  let text = "-";
  const placeOf = (part: string): number => {
    if (!places.has(part)) places.set(part, (text += part).length - part.length);
    return places.get(part)!;
  };
  const frames = images.map((image) => [
    placeOf(image.data),
    image.mask ? placeOf(image.mask) : 0,
    otherFields(image) ?? 0,
  ]);
  return `(function(flash,frames){
    var define=Object.defineProperty,shared=Object.create(Object.prototype,{flash:{value:flash},streamed:{value:${streamed}}});
    function plain(image,name,value){define(image,name,{value:value,writable:true})}
    function field(name,place,length){return{enumerable:true,configurable:true,
      get:function(){return flash.substr(this[place],length)},
      set:function(value){plain(this,"data",this.data);if(this.maskAt)plain(this,"mask",this.mask);plain(this,"flash");this[name]=value}}}
    var data=field("data","dataAt",${data.length}),mask=field("mask","maskAt",${maskLength});
    return frames.map(function(frame){
      var image=Object.assign(Object.create(shared),${toSource({ format: 1, width, height, levels })});
      define(define(image,"data",data),"dataAt",{value:frame[0]});
      if(frame[1])define(define(image,"mask",mask),"maskAt",{value:frame[1]});
      return Object.assign(image,frame[2])})
  })(${toSource(new InFlash(text))},${toSource(frames)})`.replace(/\n */g, "");
}

export function layOutImages(content: Record<string, unknown>, runtime: Runtime): string | undefined {
  const { frames, ...others } = content;
  const images: unknown[] = Array.isArray(frames) ? frames : [content];
  if (!images.length || !images.every(isImage)) return undefined;
  const [first] = images;
  if (images.some((each) => each.width !== first.width || each.height !== first.height || each.levels !== first.levels))
    return undefined;

  const characters = images.reduce((sum, { data, mask = "" }) => sum + data.length + mask.length, 0);
  const streamed = images.length > 1 && (characters / 4) * 3 > LARGEST_CACHED_ANIMATION;
  if (runtime === "espruino" ? !streamed : characters < SHORTEST_IN_FLASH) return undefined;
  const list = runtime === "espruino" ? forEspruino(images) : forKaluma(images, streamed);
  return Array.isArray(frames) ? `Object.assign({frames:${list}},${toSource(others)})` : `${list}[0]`;
}
