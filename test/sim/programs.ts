/** The same step of a program in each runtime's words. */
export const WORDS = {
  kaluma: {
    output: (pin) => `pinMode(${pin}, OUTPUT);`,
    pullUp: (pin) => `pinMode(${pin}, INPUT_PULLUP);`,
    onFall: (pin, body, debounceMs = 0) => `setWatch(function () { ${body} }, ${pin}, FALLING, ${debounceMs});`,
    pwm: (pin, duty, hz) => `analogWrite(${pin}, ${duty}, ${hz});`,
    openSpi: (hz, mode = 0) => `var spi = new (require("spi").SPI)(0, { baudrate: ${hz}, mode: ${mode} });`,
    spiWrite: (bytes) => `spi.send(${bytes});`,
    spiTransfer: (bytes) => `spi.transfer(${bytes})`,
    openI2c: (hz) => `var i2c = new (require("i2c").I2C)(0, { baudrate: ${hz} });`,
    i2cWrite: (address, bytes) => `i2c.write(new Uint8Array([${bytes}]), ${address});`,
    i2cReadRegister: (address, register, count) => `i2c.memRead(${count}, ${address}, ${register})`,
    store: (text) => `require("fs").writeFile("note", new TextEncoder().encode("${text}"));`,
    stored: 'require("fs").exists("note") && new TextDecoder().decode(require("fs").readFile("note"))',
  },
  espruino: {
    output: (pin) => `pinMode(${pin}, "output");`,
    pullUp: (pin) => `pinMode(${pin}, "input_pullup");`,
    onFall: (pin, body, debounceMs = 0) =>
      `setWatch(function () { ${body} }, ${pin}, { repeat: true, edge: "falling", debounce: ${debounceMs} });`,
    pwm: (pin, duty, hz) => `analogWrite(${pin}, ${duty}, { freq: ${hz} });`,
    openSpi: (hz, mode = 0) => `SPI1.setup({ sck: D18, mosi: D19, miso: D16, baud: ${hz}, mode: ${mode} });`,
    spiWrite: (bytes) => `SPI1.write(${bytes});`,
    spiTransfer: (bytes) => `SPI1.send(${bytes})`,
    openI2c: (hz) => `I2C1.setup({ scl: D5, sda: D4, bitrate: ${hz} });`,
    i2cWrite: (address, bytes) => `I2C1.writeTo(${address}, [${bytes}]);`,
    i2cReadRegister: (address, register, count) =>
      `(I2C1.writeTo({ address: ${address}, stop: false }, ${register}), I2C1.readFrom(${address}, ${count}))`,
    store: (text) => `require("Storage").write("note", "${text}");`,
    stored: 'require("Storage").read("note")',
  },
};

export const MS = 1e6;
