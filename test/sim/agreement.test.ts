/** Each fake against its firmware, which gives the expected values. */
import assert from "node:assert/strict";
import { busNames, giFarModules } from "../../modules/catalogue";
import { defaultWiring, isRail } from "../../host/common/wiring";
import { describeTargets, firmwares, targets } from "../support/targets";

function drawing(module) {
  return module.glass.kind === "character"
    ? 'lcd.createChar(1, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.show(["21.5 °C", "x" + 0.5]); lcd.setCursor(9, 1); lcd.write(1);'
    : 'lcd.drawText(3, 5, "21.5 °C"); lcd.fillRect(10, 19, 50, 9, 1); lcd.drawLine(0, 0, 200, 70); lcd.blit(lcd.createImage(2, 2, [1, 0, 0, 1]), 12, 20, "xor"); lcd.flush();';
}

describeTargets(
  "the fake agrees with the firmware",
  (real) => {
    const [fake] = targets(real.runtime);

    for (const module of giFarModules) {
      for (const bus of busNames(module)) {
        it(`on the glass of ${module.name} over ${bus}`, () => {
          const pins = Object.fromEntries(
            Object.entries(defaultWiring(module, undefined, bus).pins).filter(([, pin]) => !isRail(pin)),
          );
          const source = `var lcd = require("${module.name}").connect(${JSON.stringify({ bus, pins })}); ${drawing(module)}`;
          const [onFake, onFirmware] = [fake, real].map((target) => {
            const simulation = target.simulate(source, { bus });
            return {
              error: simulation.error,
              dump: simulation.dump(),
              bytes: simulation.panel.report().bytes,
              violations: simulation.violations,
            };
          });
          assert.equal(onFirmware.error, undefined);
          assert.notEqual(onFirmware.dump, "off\n");
          assert.deepEqual(onFake, onFirmware);
        });
      }
    }
  },
  firmwares,
);
