// A picture in four grays on the GFG128128DA, with a caption. For a picture of your own:
//   lcm image still-life.png --module gfg128128da -o still-life.js
var lcd = require("gfg128128da").connect();

lcd.blit(require("./still-life.js"), 0, 0);
lcd.fillRect(0, 117, 66, 11, 0);
lcd.drawText(3, 119, "Still life");
lcd.flush();
