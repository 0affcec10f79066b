/** As much of a 32-bit little-endian ELF file as it takes to patch functions and to load the result. */
const LOADABLE = 1;
const SYMBOL_TABLE = 2;
const SYMBOL_BYTES = 16;

export function readElf(file: Buffer) {
  const bytes = Buffer.from(file);
  const word = (at) => bytes.readUInt32LE(at);
  const table = (offsetAt, sizeAt) =>
    Array.from(
      { length: bytes.readUInt16LE(sizeAt + 2) },
      (_, index) => word(offsetAt) + index * bytes.readUInt16LE(sizeAt),
    );
  if (bytes.toString("latin1", 0, 4) !== "\x7fELF") throw new Error("the firmware is not an ELF file");

  const segments = table(0x1c, 0x2a)
    .filter((at) => word(at) === LOADABLE && word(at + 16))
    .map((at) => ({
      runsAt: word(at + 8),
      storedAt: word(at + 12),
      content: bytes.subarray(word(at + 4), word(at + 4) + word(at + 16)),
    }));

  const sections = table(0x20, 0x2e);
  const symbolSection = sections.find((at) => word(at + 4) === SYMBOL_TABLE);
  const names = word(sections[word(symbolSection + 24)] + 16);
  const symbols = new Map<string, number>();
  for (let at = word(symbolSection + 16), end = at + word(symbolSection + 20); at < end; at += SYMBOL_BYTES) {
    const name = names + word(at);
    symbols.set(bytes.toString("latin1", name, bytes.indexOf(0, name)), word(at + 4) & ~1);
  }

  const patch = (address: number, halfwords: number[]) => {
    const { runsAt, content } = segments.find(
      (each) => address >= each.runsAt && address < each.runsAt + each.content.length,
    );
    halfwords.forEach((halfword, index) => content.writeUInt16LE(halfword, address - runsAt + 2 * index));
  };
  return { segments, symbols, patch };
}
