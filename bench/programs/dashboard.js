// A pump's panel on the GFG192065B: a dial, a large reading, a plot and a status line, all drawn anew in each frame.
var lcd = require("gfg192065b").connect().use(require("lcm-fonts")).use(require("lcm-text")).use(require("lcm-shapes"));
var digits = require("lcm-font-digits");
var small = require("lcm-font-small");
var plot = [];
for (var x = 0; x < 16; x++) plot.push(128 + 4 * x, 30 + ((x * x * 7) % 19));

require("./frames.js").run(function (frame) {
  var bar = 1.2 + frame * 0.45;
  var angle = Math.PI * (1 - bar / 6);
  lcd.clear();
  lcd.drawArc(28, 28, 26, -120, 120);
  lcd.drawLine(28, 28, 28 + 22 * Math.cos(angle), 28 - 22 * Math.sin(angle));
  lcd.fillCircle(28, 28, 3);
  lcd.setFont(digits);
  lcd.textBox(60, 4, 56, 16, bar.toFixed(2), { align: "right", wrap: false });
  lcd.drawRoundRect(60, 36, 58, 12, 4);
  lcd.fillRect(63, 39, bar * 8.5, 6);
  lcd.setFont(small);
  lcd.drawText(22, 38, "bar");
  lcd.drawText(128, 6, "Flow, l/min");
  lcd.drawRect(125, 24, 67, 29);
  lcd.drawPolyline(plot);
  lcd.setFont();
  lcd.drawText(0, 57, "Pump 2 running   " + (41 + frame) + " °C");
  lcd.flush();
});
