import type { ParallelReading } from "../capabilities/reading";

const enum Status {
  Busy = 0x80,
  Mapping = 0x40,
  Off = 0x20,
  Reset = 0x10,
}

export const reading: ParallelReading = {
  serial: false,
  dummyBytes: 1,
  busyBit: Status.Busy,
  busyAfterRead: false,
  decodeStatus: (raw) => {
    const either = raw[0] | raw[1];
    return {
      on: !(either & Status.Off),
      mirrorX: !!(either & Status.Mapping),
      busy: !!(either & Status.Busy),
      resetting: !!(either & Status.Reset),
      raw,
    };
  },
};
