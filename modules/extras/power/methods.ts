/** The methods of lcm-power. The code that cuts the supply loads at the first `powerOff`. */
import { type Core, isUp } from "../../extension";
import type { Display } from "../../types/display";
import type { PowerMethods } from "../../types/lcm-power";
import defer * as cutting from "./cut";
import type { Cutter, Supply } from "./cut";

export const powerMethods = (display: Display, core: Core, supply: Supply): PowerMethods & Pick<Display, "recover"> => {
  const recover = display.recover;
  let cutter: Cutter | undefined;
  return {
    powerOff: () => {
      isUp(core);
      cutter = cutter || cutting.createCutter(core, supply);
      cutter.cutSupply();
    },
    powerOn: () => {
      if (!isUp(core)) display.recover();
    },
    recover: () => {
      if (cutter) cutter.stayDown();
      recover();
    },
  };
};
