/** On Kaluma a filled corner is the firmware's own plus the pixels that it lacks, which differ from radius to radius. */
import assert from "node:assert/strict";
import { describeTargets, targets } from "../support/targets";
import { connect, picture } from "./desk";

const LARGEST_PREPARED = 99;

describeTargets(
  "filled corners",
  (target) => {
    it("hold the pixels within half a pixel beyond every radius", () => {
      const { draw } = connect(target, "gfg128128da", ["shapes"], { options: { gray: false } });
      for (let radius = 0; radius <= LARGEST_PREPARED + 1; radius++) {
        const inside = (x, y) => (Math.hypot(x - 110, y - 110) <= radius + 0.5 ? 3 : 0);
        assert.deepEqual(draw(`lcd.fillCircle(110, 110, ${radius})`), picture(128, 128, inside), `radius ${radius}`);
      }
    });
  },
  targets("kaluma"),
);
