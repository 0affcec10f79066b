/** A text console that scrolls. */
import type { Display } from "../../types/display";
import type { ConsoleMethods } from "../../types/lcm-console";
import { type Clearing, consoleMethods } from "./methods";

export const name = "lcm-console";
export { version } from "../../extension";

export const attach = (display: Display & Clearing): ConsoleMethods & Clearing => consoleMethods(display);
