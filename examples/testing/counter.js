// The program under test: it counts seconds, and a bar grows with them.
var lcd = require("gfg192065b").connect();
var seconds = 0;

function draw() {
  lcd.drawText(0, 0, seconds, 1, 0);
  lcd.fillRect(0, 8, seconds * 4, 2);
  lcd.flush();
}

draw();
setInterval(function () {
  seconds++;
  draw();
}, 1000);
