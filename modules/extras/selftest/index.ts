/** A test pattern and a contrast sweep, for a panel that stays blank. */
import { coreOf } from "../../extension";
import { inRange } from "../../hal/numbers";
import type { Display } from "../../types/display";
import type { SelfTestSettings } from "../../types/lcm-selftest";
import { checkSettings } from "../shared/check-settings";
import { selfTestMethods } from "./methods";

const USUAL_STEP_MS = 700;
const LONGEST_STEP_MS = 60_000;

export const name = "lcm-selftest";
export { version } from "../../extension";

export const attach = (display: Display, given?: SelfTestSettings): object => {
  const settings = checkSettings("lcm-selftest", given, "stepMs");
  const stepMs = settings.stepMs === undefined ? USUAL_STEP_MS : inRange("stepMs", settings.stepMs, 1, LONGEST_STEP_MS);
  return selfTestMethods(display, coreOf(display), stepMs);
};
