import { describeTargets } from "../support/targets";
import { isQuick, itMatchesTheReleases } from "./check";

describeTargets("released pictures", (target) => itMatchesTheReleases(target, isQuick));
