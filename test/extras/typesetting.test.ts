import { describeTargets, fakes } from "../support/targets";
import { typesettingTests } from "./typesetting-tests";

describeTargets("typesetting", typesettingTests, fakes);
