/** Instruments for a simulation's pins. */

/** A list that grows with each `{ level, timeNs }` of a pin, from now on. */
export function recordEdges(simulation, pin) {
  const edges = [];
  simulation.onEdge(pin, (level, timeNs) => edges.push({ level, timeNs }));
  edges.length = 0;
  return edges;
}

/** The times between neighbouring edges. */
export function gaps(edges) {
  return edges.slice(1).map(({ timeNs }, index) => timeNs - edges[index].timeNs);
}

/** A list that grows with each byte on an SPI bus, sampled as the clock goes to `sampleLevel`. */
export function recordSpi(simulation, { sck, mosi, sampleLevel = 1 }) {
  const bytes = [];
  let bits = "";
  let before;
  simulation.onEdge(sck, (level) => {
    if (level === sampleLevel && before === 1 - level) bits += simulation.pin(mosi);
    before = level;
    if (bits.length < 8) return;
    bytes.push(parseInt(bits, 2));
    bits = "";
  });
  return bytes;
}

/**
 * An I2C device, with the bus's pull-up resistors. It answers reads with `replies`.
 * Gives its log: "start", "stop", and each byte that was written to it, its address byte included.
 */
export function attachI2cDevice(simulation, { scl, sda, address, replies = [] }) {
  const log = [];
  const unsent = [...replies];
  const data = simulation.attach(sda);
  data.pullUp(true);
  simulation.attach(scl).pullUp(true);

  /** Resumed at each falling clock edge with the bit that has just ended. */
  function* receive() {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | (yield);
    return byte;
  }
  function* acknowledge(byte) {
    log.push(byte);
    data.drive(0);
    yield;
    data.drive("z");
  }
  function* transaction() {
    yield;
    const first = yield* receive();
    if (first >> 1 !== address) return;
    yield* acknowledge(first);
    while (!(first & 1)) yield* acknowledge(yield* receive());
    do {
      const byte = unsent.shift() ?? 0xff;
      for (let mask = 0x80; mask; mask >>= 1) yield data.drive(byte & mask ? "z" : 0);
      data.drive("z");
    } while (!(yield));
  }

  let session;
  simulation.onEdge(scl, (level) => level === 0 && session?.next(simulation.pin(sda)));
  simulation.onEdge(sda, (level) => {
    if (simulation.pin(scl) !== 1 || (level === 1 && !session)) return;
    log.push(level === 0 ? "start" : "stop");
    session = level === 0 ? transaction() : undefined;
    session?.next();
  });
  return log;
}
