// A music player on the GFE122032I: a title, a play sign, times and a progress bar, all drawn anew in each frame.
var lcd = require("gfe122032i").connect();
lcd.use(require("lcm-fonts")).use(require("lcm-text")).use(require("lcm-unicode"));
lcd.use(require("lcm-shapes")).use(require("lcm-regions"));
var titles = ["Dvořák: Largo", "Satie: Gymnopédie 1", "Глинка: Ноктюрн"];
var font = require("lcm-font-proportional");

require("./frames.js").run(function (frame) {
  var seconds = 10 + frame * 5;
  lcd.clear();
  lcd.setFont("proportional");
  lcd.textBox(0, 1, 122, 8, titles[frame % 3], { align: "center", wrap: false });
  lcd.invertRect(0, 0, 122, 10);
  lcd.fillPolygon([2, 13, 12, 18, 2, 23]);
  lcd.setFont(font);
  lcd.drawText(18, 12, "1:" + seconds + " / 4:05");
  lcd.drawRoundRect(0, 26, 122, 6, 2);
  lcd.fillRect(2, 28, (118 * (60 + seconds)) / 245, 2);
  lcd.flush();
});
