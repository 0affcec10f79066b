import { describeTargets } from "../support/targets";
import { itMatchesTheRelease, quickPrograms } from "./check";

describeTargets("released pictures", (target) => {
  for (const program of quickPrograms) itMatchesTheRelease(target, program);
});
