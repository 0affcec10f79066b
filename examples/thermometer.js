// A thermometer on the GFC1602G. A TMP36's output goes to GP26, and its supply to 3V3.
/* global analogRead */
var lcd = require("gfc1602g").connect().use(require("lcm-bars"));

var SENSOR = 26;
var SAMPLES = 8;

// The TMP36 gives 0.5 V at 0 degrees, and 10 mV more for each degree.
function readCelsius() {
  var sum = 0;
  for (var i = 0; i < SAMPLES; i++) sum += analogRead(SENSOR);
  return ((sum / SAMPLES) * 3.3 - 0.5) * 100;
}

function update() {
  var celsius = readCelsius();
  // -9.9 to 99.9 fit with their tenths.
  var digits = celsius > -9.95 && celsius < 99.95 ? celsius.toFixed(1) : Math.round(celsius);
  lcd.drawBigDigits(0, 0, digits + "°C", lcd.cols);
}

update();
setInterval(update, 500);
