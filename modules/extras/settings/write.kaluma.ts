/** Kaluma's file system, littlefs, keeps a file's old content until the new one is complete. */
import type { Write } from "./types";

/** Half of a pair has no UTF-8. */
const SURROGATE = /[\ud800-\udfff]/g;

export const write: Write = (name, json) => {
  const text = json.replace(SURROGATE, (unit) => "\\u" + unit.charCodeAt(0).toString(16));
  require("fs").writeFile("/" + name, new TextEncoder().encode(text));
};
