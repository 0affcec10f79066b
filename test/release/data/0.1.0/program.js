var lcd = require("gfc1602g").connect();
lcd.createChar(0, [0, 10, 31, 31, 14, 4, 0, 0]);
setTimeout(function () {
  pinMode(27, INPUT);
  lcd.show(["Dial " + analogRead(26).toFixed(2), "Key " + digitalRead(27)]);
  lcd.setCursor(15, 1);
  lcd.write(0);
}, 250);
