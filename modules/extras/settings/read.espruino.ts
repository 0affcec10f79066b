import { newestEntry } from "./journal.espruino";
import type { Read } from "./types";

const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Until the first save, a file of `Storage.writeJSON` counts. */
export const read: Read = (name) => {
  const entry = newestEntry(name);
  if (entry) return entry.content;
  const text = require("Storage").read(name);
  return text && text.startsWith(BYTE_ORDER_MARK)
    ? JSON.parse(text.substr(BYTE_ORDER_MARK.length))
    : require("Storage").readJSON(name);
};
