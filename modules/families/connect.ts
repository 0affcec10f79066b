import type { Panel } from "../display/types";
import { fail } from "../hal/errors";
import type { GraphicOptions } from "../types/display";
import type { Family } from "./types";

export const connectTo =
  <Public>(open: Family<Public>, panel: Panel) =>
  (options?: GraphicOptions | ((display: Public) => void), ready?: (display: Public) => void): Public =>
    typeof options == "function"
      ? open(panel, {}, options)
      : ready && typeof ready != "function"
        ? fail("ready must be a function")
        : open(panel, options == null ? {} : options, ready);
