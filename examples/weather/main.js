// A weather station on the GFG128128DA. An SHT40 and an LPS22HB share I2C: SDA on GP4, and SCL on GP5.
var lcd = require("gfg128128da").connect().use(require("lcm-fonts")).use(require("lcm-chart"));
var digits = require("./digits");
var sensors = require("./sensors");

var EVERY_MS = 5000;
var LIGHT = 1;
var GRAY = 2;
var DARK = 3;

// One column for each reading: the last ten minutes of pressure.
var chart = lcd.createChart(4, 90, 120, 36, { min: 980, max: 1040, filled: true, level: GRAY });

function centred(y, text) {
  lcd.drawText((lcd.width - lcd.measureText(text).width) >> 1, y, text);
}

function drawRow(y, label, value) {
  lcd.drawText(4, y, label, GRAY);
  lcd.drawText(lcd.width - 4 - lcd.measureText(value).width, y, value);
}

function draw(air, hectopascals) {
  lcd.fillRect(0, 14, lcd.width, 72, 0);
  lcd.setFont(digits);
  centred(22, air ? air.celsius.toFixed(1) + "°" : "--");
  lcd.setFont();
  drawRow(62, "Humidity", air ? Math.round(air.humidity) + " %" : "no sensor");
  drawRow(74, "Pressure", hectopascals ? Math.round(hectopascals) + " hPa" : "no sensor");
  chart.add(hectopascals);
  lcd.flush();
}

function update() {
  sensors.measure(draw);
}

lcd.fillRect(0, 0, lcd.width, 14, DARK);
lcd.drawText(4, 3, "Weather", 0);
lcd.fillRect(4, 87, 120, 1, LIGHT);
update();
setInterval(update, EVERY_MS);
