// A voltage recorder on the GFG192065B. It plots GP26, from 0 to 3.3 V.
/* global analogRead */
var lcd = require("gfg192065b").connect().use(require("lcm-chart")).use(require("lcm-shapes"));

var SIGNAL = 26;
var FULL_SCALE = 3.3;

lcd.drawText(0, 0, "GP26");
lcd.drawText(0, 10, FULL_SCALE);
lcd.drawText(12, 57, 0);
lcd.drawRect(20, 10, 172, 55);
var chart = lcd.createChart(21, 11, 170, 53, { min: 0, max: FULL_SCALE });

setInterval(function () {
  var volts = analogRead(SIGNAL) * FULL_SCALE;
  chart.add(volts);
  lcd.drawText(156, 0, volts.toFixed(2) + " V", 1, 0);
  lcd.flush();
}, 60);
