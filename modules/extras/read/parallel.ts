/** Read cycles on a parallel bus, which has a strobe for each chip. */
import type { ParallelReading } from "../../controllers/capabilities/reading";
import { type Core, fail, Role } from "../../extension";
import { now, pause } from "../../hal/system";
import { collect, idleLevel, type Reader, withLines } from "./access";

/** The slowest instruction takes 2.2 ms. */
const BUSY_LIMIT_US = 20_000;
/** Longer than either chip's access time, pulse and half cycle. */
const STROBE_US = 1;

/** Reads the status, or with `isData` the RAM. */
type ReadByte = (chip: number, isData: number) => number;

const readParallel = <Result>(core: Core, work: (read: ReadByte) => Result): Result =>
  withLines(core, (gpio) => {
    const roles = core.wiring.roles;
    const data = roles[Role.Data];
    const rest = idleLevel(core, roles[Role.Strobe][0]);
    // R/W may also turn a level shifter around, so the board lets go first.
    data.forEach((pin) => gpio.freeLine(pin));
    digitalWrite(roles[Role.Direction], 1);
    return work((chip, isData) => {
      const strobe = roles[Role.Strobe][chip];
      let byte = 0;
      gpio.moveLine(roles[Role.Register][0], isData);
      for (let bits = 0; bits < 8; bits += data.length) {
        pause(STROBE_US);
        gpio.moveLine(strobe, 1 - rest);
        pause(STROBE_US);
        for (let index = data.length; index--;) byte = (byte << 1) | digitalRead(data[index]);
        gpio.moveLine(strobe, rest);
      }
      return byte;
    });
  });

export const parallelReader = (core: Core, reading: ParallelReading): Reader => {
  const strobes = core.wiring.roles[Role.Strobe];
  const untilReady = (read: ReadByte, chip: number): void => {
    const deadline = now() + BUSY_LIMIT_US;
    // The time is taken before the flag, so that a slow interpreter cannot cause the error.
    for (let late = false; read(chip, 0) & reading.busyBit; late = now() > deadline) {
      if (late) fail("the busy flag stays set: check DB7, R/W, the level shifter and the supply");
    }
  };
  return {
    readStatus: () => reading.decodeStatus(readParallel(core, (read) => strobes.map((_, chip) => read(chip, 0)))),
    waitReady: () => readParallel(core, (read) => strobes.forEach((_, chip) => untilReady(read, chip))),
    readRam: (count, chip) =>
      readParallel(core, (read) => {
        untilReady(read, chip);
        return collect(reading.dummyBytes + count, () => {
          const byte = read(chip, 1);
          if (reading.busyAfterRead) untilReady(read, chip);
          return byte;
        }).slice(reading.dummyBytes);
      }),
  };
};
