/** Read cycles on a serial bus, whose data line the controller takes over. */
import type { SerialReading } from "../../controllers/capabilities/reading";
import { type Core, Role } from "../../extension";
import { pause } from "../../hal/system";
import { lacking } from "../shared/settings";
import { collect, type Reader, withLines } from "./access";

/** Sends a read command, and turns SDA around before the clock next falls, which is when the chip starts to drive it. */
const readSerial = (core: Core, command: number, isData: number, count: number): number[] =>
  withLines(core, (gpio) => {
    const roles = core.wiring.roles;
    const clock = roles[Role.Strobe][0];
    const data = roles[Role.Data][0];
    const moveLine = gpio.moveLine;
    digitalWrite(roles[Role.Select], 0);
    for (let bit = 8; bit--;) {
      moveLine(clock, 0);
      moveLine(data, (command >> bit) & 1);
      moveLine(clock, 1);
    }
    gpio.freeLine(data);
    moveLine(roles[Role.Register][0], isData);
    pause(1);
    // One call of an interpreter takes far longer than the 80 ns that each half of the clock needs.
    return collect(count, () => {
      let byte = 0;
      for (let bit = 8; bit--;) {
        moveLine(clock, 0);
        moveLine(clock, 1);
        byte = (byte << 1) | digitalRead(data);
      }
      return byte;
    });
  });

export const serialReader = (core: Core, reading: SerialReading): Reader => ({
  waitReady: lacking(core, "busy flag"),
  readStatus: () => reading.decodeStatus(readSerial(core, reading.statusCommand, 0, reading.statusBytes)),
  readRam: (count) => readSerial(core, reading.dataCommand, 1, reading.dummyBytes + count).slice(reading.dummyBytes),
});
