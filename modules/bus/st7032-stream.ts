export const enum St7032Bus {
  Address = 0x3e,
  /** In a control byte: another follows the next byte. */
  MoreFollow = 0x80,
}

/** With a control byte before every byte, each has time to execute even at 400 kHz. */
export const st7032Stream = (words: readonly number[] | Uint16Array): Uint8Array => {
  const pairs = new Uint16Array(words.length);
  pairs.set(words);
  pairs[words.length - 1] &= ~St7032Bus.MoreFollow;
  return new Uint8Array(pairs.buffer);
};
