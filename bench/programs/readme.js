// The README's program.
var lcd = require("gfg192065b").connect();
lcd.drawText(75, 16, "21.5 °C");
lcd.drawLine(16, 40, 175, 40);
lcd.fillRect(16, 44, 104, 8);
lcd.flush();
