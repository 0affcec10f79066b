import type { ParallelReading } from "../capabilities/reading";

const BUSY = 0x80;

export const reading: ParallelReading = {
  serial: false,
  dummyBytes: 0,
  busyBit: BUSY,
  busyAfterRead: true,
  decodeStatus: (raw) => ({ busy: raw[0] >= BUSY, address: raw[0] & ~BUSY }),
};
