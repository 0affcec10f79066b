// The station's sensors, for the simulator. This file runs in Node.
const BUS = { sda: 4, scl: 5 };

/** A 16-bit word, and its CRC-8 with the polynomial 0x131. */
function withChecksum(word) {
  let rest = (word ^ 0xff00) << 8;
  for (let bit = 15; bit >= 0; bit--) if (rest & (0x100 << bit)) rest ^= 0x131 << bit;
  return [word >> 8, word & 0xff, rest];
}

/** The SHT40 takes commands, so a callback plays it. The LPS22HB is a map of registers. */
function addSensors(sim, weather) {
  const ticks = (value, lowest, span) => Math.round(((value - lowest) / span) * 65535);
  const air = sim.addDevice({
    ...BUS,
    address: 0x44,
    read([command]) {
      const { celsius, humidity } = weather();
      const words = command === 0xfd ? [ticks(celsius, -45, 175), ticks(humidity, -6, 125)] : [];
      return words.flatMap(withChecksum);
    },
  });
  const pressure = () => {
    const steps = Math.round(weather().hectopascals * 4096);
    return [steps & 0xff, (steps >> 8) & 0xff, steps >> 16];
  };
  const barometer = sim.addDevice({ ...BUS, address: 0x5c, registers: { 0x0f: 0xb1, 0x28: pressure } });
  return { air, barometer };
}

/** For `lcm sim --devices`: a front passes in ten minutes. */
module.exports = (sim) =>
  addSensors(sim, () => {
    const swing = Math.cos((2 * Math.PI * sim.timeNs) / 600e9);
    return { celsius: 17 + 4.5 * swing, humidity: 65 - 17 * swing, hectopascals: 1008 + 16 * swing };
  });
module.exports.addSensors = addSensors;
