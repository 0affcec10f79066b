import type { Panel } from "../display/types";
import { fail } from "../hal/errors";
import type { GraphicOptions } from "../types/display";
import type { Family } from "./types";

type Ready<Public> = (display: Public) => void;

export const connectTo = <Public>(
  open: Family<Public>,
  panel: Panel,
  options?: GraphicOptions | Ready<Public>,
  ready?: Ready<Public>,
): Public => {
  if (typeof options == "function") {
    ready = options;
    options = {};
  }
  if (ready && typeof ready != "function") fail("ready must be a function");
  return open(panel, options == null ? {} : options, ready);
};
