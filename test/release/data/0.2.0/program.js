var lcd = require("pcf8574-16x2").connect(require("./wiring.json"));
var sensor = new (require("i2c").I2C)(1, { sda: 26, scl: 27 });
var reading = sensor.memRead(2, 0x48, 0);
lcd.show(["Crème brûlée", "", "", reading[0] + reading[1] / 256 + " °C"]);
