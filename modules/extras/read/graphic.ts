/** Status and RAM of the UC1604 and the SBN1661. Both answer the first read after a new address with a dummy. */
import { type GraphicCore, Role } from "../../extension";
import { Sbn1661 } from "../../controllers/sbn1661";
import { Uc1604 } from "../../controllers/uc1604";
import { pause } from "../../hal/system";
import type { GraphicStatus } from "../../types/lcm-read";
import { wholeInRange } from "../../hal/numbers";
import { lacking } from "../shared/settings";
import { collect, needUp, withLines } from "./access";
import { BUSY, readParallel, untilReady } from "./parallel";

const enum Uc1604Status {
  MirrorX = 0x40,
  MirrorY = 0x20,
  WrapAround = 0x10,
  On = 0x08,
}
const enum Sbn1661Status {
  Mapping = 0x40,
  Off = 0x20,
  Reset = 0x10,
}
const CHIPS = [0, 1];

type ReadBytes = (column: number, page: number, count: number) => number[];

const checked =
  (core: GraphicCore, readBytes: ReadBytes): ReadBytes =>
  (column, page, count) => {
    const width = core.geometry.width;
    column = wholeInRange("column", column, 0, width - 1);
    needUp(core);
    return readBytes(
      column,
      wholeInRange("page", page, 0, (core.geometry.height - 1) >> 3),
      wholeInRange("count", count, 0, width - column),
    );
  };

/** Sends a read command, and turns SDA around before the clock next falls, which is when the chip starts to drive it. */
const readSerial = (core: GraphicCore, command: number, count: number): number[] =>
  withLines(core, (hand) => {
    const roles = core.wiring.roles;
    const clock = roles[Role.Strobe][0];
    const data = roles[Role.Data][0];
    const moveLine = hand.moveLine;
    digitalWrite(roles[Role.Select], 0);
    for (let bit = 8; bit--;) {
      moveLine(clock, 0);
      moveLine(data, (command >> bit) & 1);
      moveLine(clock, 1);
    }
    hand.freeLine(data);
    moveLine(roles[Role.Register][0], +(command == Uc1604.ReadData));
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

export const uc1604Reader = (core: GraphicCore): object => ({
  waitReady: lacking(core, "busy flag"),
  readStatus: (): GraphicStatus => {
    const raw = readSerial(core, Uc1604.ReadStatus, 2);
    const has = (bit: number): boolean => !!(raw[0] & bit);
    return {
      on: has(Uc1604Status.On),
      mirrorX: has(Uc1604Status.MirrorX),
      mirrorY: has(Uc1604Status.MirrorY),
      wrapAround: has(Uc1604Status.WrapAround),
      raw,
    };
  },
  readBytes: checked(core, (column, page, count) => {
    core.bus.command(core.driver.addressing.locate(page, column, count));
    return readSerial(core, Uc1604.ReadData, count + 1).slice(1);
  }),
});

export const sbn1661Reader = (core: GraphicCore): object => {
  const addressing = core.driver.addressing;
  const readHalf = (half: number, column: number, page: number, count: number): number[] => {
    const chip = half ^ addressing.firstChip;
    if (count <= 0) return [];
    core.bus.command(addressing.locate(page, column, count));
    return readParallel(core, (read) => {
      untilReady(read, chip);
      return collect(count + 1, () => read(chip, 1)).slice(1);
    });
  };
  return {
    waitReady: () => readParallel(core, (read) => CHIPS.forEach((chip) => untilReady(read, chip))),
    readStatus: (): GraphicStatus => {
      const raw = readParallel(core, (read) => CHIPS.map((chip) => read(chip, 0)));
      const has = (bit: number): boolean => !!((raw[0] | raw[1]) & bit);
      return {
        on: !has(Sbn1661Status.Off),
        mirrorX: has(Sbn1661Status.Mapping),
        busy: has(BUSY),
        resetting: has(Sbn1661Status.Reset),
        raw,
      };
    },
    readBytes: checked(core, (column, page, count) => {
      const second = Math.max(column, Sbn1661.Columns);
      return readHalf(0, column, page, Math.min(count, Sbn1661.Columns - column)).concat(
        readHalf(1, second, page, column + count - second),
      );
    }),
  };
};
