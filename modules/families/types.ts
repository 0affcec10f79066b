import type { Panel } from "../display/types";
import type { GraphicOptions } from "../types/display";

/** Puts a driver, a bus and a surface together for every catalogue entry with that controller. */
export type Family<Public> = (panel: Panel, options: GraphicOptions, ready?: (display: Public) => void) => Public;
