// Sensirion's SHT40 and ST's LPS22HB. A sensor that does not answer, or whose data is damaged, reads undefined.
var i2c = require("lcm-board").openI2C({ sda: 4, scl: 5 });

var SHT40 = { ADDRESS: 0x44, MEASURE: 0xfd };
var LPS22HB = { ADDRESS: 0x5c, CONTROL_2: 0x11, ONE_SHOT: 0x11, PRESSURE: 0x28, STEPS_PER_HPA: 4096 };
var MEASURING_MS = 50;

function write(address, bytes) {
  try {
    i2c.write(address, bytes);
    return true;
  } catch {
    return false;
  }
}

function read(address, count) {
  try {
    return i2c.read(address, count);
  } catch {
    return undefined;
  }
}

// A word and its checksum leave no remainder.
function isIntact(bytes, start) {
  var crc = 0xff;
  for (var i = start; i < start + 3; i++) {
    crc ^= bytes[i];
    for (var bit = 0; bit < 8; bit++) crc = crc & 0x80 ? ((crc << 1) ^ 0x31) & 0xff : crc << 1;
  }
  return crc == 0;
}

function decodeAir(bytes) {
  if (!bytes || !isIntact(bytes, 0) || !isIntact(bytes, 3)) return undefined;
  return {
    celsius: -45 + (175 * (bytes[0] * 256 + bytes[1])) / 65535,
    humidity: Math.max(0, Math.min(100, -6 + (125 * (bytes[3] * 256 + bytes[4])) / 65535)),
  };
}

function readPressure() {
  var bytes = write(LPS22HB.ADDRESS, [LPS22HB.PRESSURE]) && read(LPS22HB.ADDRESS, 3);
  return bytes ? (bytes[2] * 65536 + bytes[1] * 256 + bytes[0]) / LPS22HB.STEPS_PER_HPA : undefined;
}

// Starts both sensors, and later calls back with { celsius, humidity } and the hectopascals.
exports.measure = function (callback) {
  write(SHT40.ADDRESS, [SHT40.MEASURE]);
  write(LPS22HB.ADDRESS, [LPS22HB.CONTROL_2, LPS22HB.ONE_SHOT]);
  setTimeout(function () {
    callback(decodeAir(read(SHT40.ADDRESS, 6)), readPressure());
  }, MEASURING_MS);
};
