// A small instrument with seven extras, in one file, so that it can be pasted into a Web IDE.
var lcd = require("gfg192065b")
  .connect()
  .use(require("lcm-fonts"))
  .use(require("lcm-text"))
  .use(require("lcm-shapes"))
  .use(require("lcm-sprites"))
  .use(require("lcm-regions"))
  .use(require("lcm-menu"))
  .use(require("lcm-input"));

lcd.textBox(0, 0, 192, 12, "Seven extras", { align: "center" });
lcd.drawRoundRect(2, 14, 188, 48, 4);
lcd.fillCircle(30, 38, 12);
lcd.blit(lcd.parseSprite([" ## ", "####", " ## "]), 60, 36);
lcd.setFont(null, 2);
lcd.drawText(80, 30, "21.5");
lcd.invertRect(0, 0, 192, 11);
lcd.flush();

var menu = lcd.createMenu([
  { label: "Limit", key: "limit", min: 0, max: 100 },
  { label: "Fan", key: "fan", value: true },
]);
lcd.navigate(menu, { a: 10, b: 11, select: 12 });
