import { describeTargets, fakes } from "../support/targets";
import { itMatchesTheRelease, otherPrograms } from "./check";

describeTargets(
  "released pictures, on every glass and in every rotation",
  (target) => {
    for (const program of otherPrograms) itMatchesTheRelease(target, program);
  },
  fakes,
);
