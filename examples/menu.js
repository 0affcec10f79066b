// A settings menu on the GFG192065B. Three buttons connect GP10, GP11 and GP12 to ground.
/* global pinMode, setWatch, INPUT_PULLUP, FALLING */
var lcd = require("gfg192065b").connect();
lcd.use(require("lcm-text"));
lcd.use(require("lcm-shapes"));

var UP = 10;
var DOWN = 11;
var SELECT = 12;
var DEBOUNCE_MS = 20;
var ROW_HEIGHT = 12;
var FIRST_ROW = 15;

var items = [
  { name: "Heating", values: ["off", "on", "auto"], chosen: 0 },
  { name: "Target", values: ["18 °C", "20 °C", "22 °C"], chosen: 1 },
  { name: "Fan", values: ["low", "high"], chosen: 0 },
  { name: "Alarm", values: ["off", "on"], chosen: 0 },
];
var current = 0;

function drawItem(index) {
  var item = items[index];
  var y = FIRST_ROW + index * ROW_HEIGHT;
  var ink = index === current ? 0 : 1;
  lcd.fillRoundRect(0, y, lcd.width, ROW_HEIGHT, 3, 1 - ink);
  lcd.drawText(6, y + 2, item.name, ink);
  lcd.textBox(96, y + 2, 90, 8, item.values[item.chosen], { align: "right", level: ink });
}

// Only the rows that change are drawn and sent.
function move(step) {
  var previous = current;
  current = (current + step + items.length) % items.length;
  drawItem(previous);
  drawItem(current);
  lcd.flush();
}

function change() {
  var item = items[current];
  item.chosen = (item.chosen + 1) % item.values.length;
  drawItem(current);
  lcd.flush();
}

// The two runtimes differ in how they name pin modes and edges.
function onPress(pin, action) {
  if (typeof INPUT_PULLUP === "undefined") {
    pinMode(pin, "input_pullup");
    setWatch(action, pin, { repeat: true, edge: "falling", debounce: DEBOUNCE_MS });
  } else {
    pinMode(pin, INPUT_PULLUP);
    setWatch(action, pin, FALLING, DEBOUNCE_MS);
  }
}

lcd.textBox(0, 2, lcd.width, 8, "Settings", { align: "center" });
lcd.drawLine(0, 12, lcd.width - 1, 12);
for (var i = 0; i < items.length; i++) drawItem(i);
lcd.flush();

onPress(UP, function () {
  move(-1);
});
onPress(DOWN, function () {
  move(1);
});
onPress(SELECT, change);
