import { describeTargets, fakes } from "../support/targets";
import { isQuick, itMatchesTheReleases } from "./check";

describeTargets(
  "released pictures, on every glass and in every rotation",
  (target) => itMatchesTheReleases(target, (program) => !isQuick(program)),
  fakes,
);
