/** A 4 MB SDHC card in SPI mode, at pin level, after the SD Physical Layer Simplified Specification. */
const BLOCK = 512;
const IDLE = 0xff;
const DATA_TOKEN = 0xfe;
const DATA_ACCEPTED = 0xe5;
const R1 = { READY: 0, IDLE: 1, ILLEGAL: 4 };
/** Version 2, blocks of 512 bytes, and C_SIZE 7. */
const CSD = [0x40, 0x0e, 0, 0x32, 0x5b, 0x59, 0, 0, 0, 7, 0x7f, 0x80, 0x0a, 0x40, 0, 1];
const CRC = [0, 0];

export const SD_BLOCK_COUNT = 8192;

/** What a block holds until it is written. */
export function initialBlock(number) {
  return Uint8Array.from({ length: BLOCK }, (_, index) => number + 3 * index);
}

/** Gives `{ blocks, commands, clockNs }`: the written blocks, the command numbers so far, and the last clock period. */
export function attachSdCard(simulation, { cs, sck = 18, mosi = 19, miso = 16 }) {
  const card = { blocks: new Map(), commands: [], clockNs: 0 };
  const output = simulation.attach(miso);
  let ready = false;
  let answer = [];

  function respond(command, argument) {
    const status = ready ? R1.READY : R1.IDLE;
    switch (command) {
      case 0:
        ready = false;
        return [R1.IDLE];
      case 8:
        return [status, 0, 0, (argument >> 8) & 0x0f, argument & 0xff];
      case 9:
        return [status, IDLE, DATA_TOKEN, ...CSD, ...CRC];
      case 16:
      case 24:
      case 55:
        return [status];
      case 17:
        return [status, IDLE, DATA_TOKEN, ...(card.blocks.get(argument) ?? initialBlock(argument)), ...CRC];
      case 41:
        ready = true;
        return [R1.READY];
      case 58:
        return [status, 0xc0, 0xff, 0x80, 0];
      default:
        return [status | R1.ILLEGAL];
    }
  }

  function* take(count) {
    const bytes = [];
    while (bytes.length < count) bytes.push(yield);
    return bytes;
  }

  function* protocol() {
    for (;;) {
      const first = yield;
      if (first >> 6 !== 1) continue;
      const argument = Buffer.from(yield* take(5)).readUInt32BE(0);
      card.commands.push(first & 0x3f);
      answer = [IDLE, ...respond(first & 0x3f, argument)];
      if ((first & 0x3f) !== 24) continue;
      while ((yield) !== DATA_TOKEN);
      card.blocks.set(argument, Uint8Array.from((yield* take(BLOCK + CRC.length)).slice(0, BLOCK)));
      answer = [DATA_ACCEPTED, 0];
    }
  }

  let session;
  let bits = 0;
  let incoming = 0;
  let outgoing = IDLE;
  let risenNs = 0;
  simulation.onEdge(cs, (level) => {
    session = level === 0 ? protocol() : undefined;
    session?.next();
    [answer, bits, outgoing] = [[], 0, IDLE];
    output.drive(session ? 1 : "z");
  });
  simulation.onEdge(sck, (level, timeNs) => {
    if (!session) return;
    if (level !== 1) return output.drive((outgoing >> (7 - bits)) & 1);
    if (bits) card.clockNs = timeNs - risenNs;
    risenNs = timeNs;
    incoming = ((incoming << 1) | Number(simulation.pin(mosi) === 1)) & 0xff;
    bits = (bits + 1) % 8;
    if (bits) return;
    session.next(incoming);
    outgoing = answer.shift() ?? IDLE;
  });
  return card;
}
