import { describeTargets, firmwares } from "../support/targets";
import { typesettingTests } from "./typesetting-tests";

describeTargets("typesetting", typesettingTests, firmwares);
