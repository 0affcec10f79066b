/** The methods of lcm-read, whose code loads at the first call. */
import type { Reading } from "../../controllers/capabilities/reading";
import type { Core, GraphicCore, TextCore } from "../../extension";
import { forwarding } from "../shared/forwarding";
import type { Reader } from "./access";
import defer * as character from "./character";
import defer * as graphic from "./graphic";
import defer * as parallel from "./parallel";
import defer * as serial from "./serial";

export const readMethods = (core: Core, reading: Reading, isGraphic: boolean): object => {
  const reader = (): Reader =>
    reading.serial ? serial.serialReader(core, reading) : parallel.parallelReader(core, reading);
  return isGraphic
    ? forwarding("readStatus waitReady readBytes", () => graphic.graphicReads(core as GraphicCore, reader()))
    : forwarding("readStatus waitReady readChar readCodes", () => character.characterReads(core as TextCore, reader()));
};
