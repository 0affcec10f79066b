import type { Read } from "./types";

export const read: Read = (name) => {
  const fs = require("fs");
  // A power cut during the first write leaves an empty file.
  const bytes = fs.exists("/" + name) ? new TextDecoder("ascii").decode(fs.readFile("/" + name)) : "";
  // The firmware's own decoder does not check UTF-8, and other bytes can crash it.
  return bytes ? JSON.parse(decodeURIComponent(escape(bytes)).trim()) : undefined;
};
