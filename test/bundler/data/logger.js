const wait = (ms, value) => new Promise((resolve) => setTimeout(() => resolve(value), ms));
const samples = [];

function crc8(bytes) {
  let crc = 0xff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x80 ? (crc << 1) ^ 0x31 : crc << 1) & 0xff;
  }
  return crc;
}

const timer = setInterval(() => {
  samples.push(3 + samples.length);
  if (samples.length < 2) return;
  clearInterval(timer);
  Promise.all([wait(4, samples[0]), wait(1, samples[1])])
    .then(([x, y]) => {
      console.log("length " + Math.floor(Math.sqrt(x * x + y * y)), Math.round(-x / 2).toString());
      samples.length = 0;
      throw "done";
    })
    .catch((reason) => console.log(reason, crc8(new Uint8Array([0xbe, 0xef])).toString(16), `${samples.length}`));
}, 2);
console.log("started");
