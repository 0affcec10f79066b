/** The methods of lcm-selftest, whose code loads at the first call. */
import type { Core } from "../../extension";
import type { Display } from "../../types/display";
import { forwarding } from "../shared/forwarding";
import defer * as sweep from "./sweep";

export const selfTestMethods = (display: Display, core: Core, stepMs: number): object =>
  forwarding("showTestPattern selfTest", () => sweep.createSelfTest(display, core, stepMs));
