import type { SerialReading } from "../capabilities/reading";
import { Uc1604 } from "./commands";

const enum Status {
  MirrorX = 0x40,
  MirrorY = 0x20,
  WrapAround = 0x10,
  On = 0x08,
}

export const reading: SerialReading = {
  serial: true,
  dummyBytes: 1,
  statusCommand: Uc1604.ReadStatus,
  statusBytes: 2,
  dataCommand: Uc1604.ReadData,
  decodeStatus: (raw) => ({
    on: !!(raw[0] & Status.On),
    mirrorX: !!(raw[0] & Status.MirrorX),
    mirrorY: !!(raw[0] & Status.MirrorY),
    wrapAround: !!(raw[0] & Status.WrapAround),
    raw,
  }),
};
