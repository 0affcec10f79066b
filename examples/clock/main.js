// A clock with an alarm on the GFC1602G. Its knob is on GP26 and GP27, its button on GP28, and a buzzer on GP16.
/* global digitalWrite */
var board = require("lcm-board");
var store = require("lcm-settings").open("clock", { alarm: "07:00", armed: false });
var lcd = require("gfc1602g").connect().use(require("lcm-menu")).use(require("lcm-ui")).use(require("lcm-input"));
var ui = lcd.createUi();

var BUZZER = 16;
var DAY_SECONDS = 24 * 60 * 60;
var settings = store.values;
// The board has no battery, so the time starts at noon.
var midnightMs = board.now() - (DAY_SECONDS / 2) * 1000;
var lastMinute = "";

function twoDigits(value) {
  return ("0" + Math.floor(value)).slice(-2);
}

function time() {
  var seconds = ((board.now() - midnightMs) / 1000) % DAY_SECONDS;
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(":");
}

function alarmLine() {
  return settings.armed ? "Alarm " + settings.alarm : "Alarm off";
}

function setTime() {
  ui.enterTime({
    title: "Time",
    value: time().slice(0, 5),
    onDone: (_, seconds) => (midnightMs = board.now() - seconds * 1000),
  });
}

function setAlarm() {
  ui.enterTime({ title: "Wake at", value: settings.alarm, onDone: (alarm) => store.save({ alarm: alarm }) });
}

var menu = lcd.createMenu(
  [
    { label: "Time", live: () => time().slice(0, 5), action: setTime },
    { label: "Wake at", live: () => settings.alarm, action: setAlarm },
    { label: "Alarm", key: "armed", value: false },
  ],
  { hidden: true, values: settings, onChange: (_, armed) => store.save({ armed: armed == true }) },
);
var face = ui.createScreen(
  [
    { type: "text", align: "center", value: time },
    { type: "text", align: "center", value: alarmLine },
  ],
  { onSelect: () => ui.open(menu) },
);

board.pinMode(BUZZER, "output");
ui.open(face);
lcd.navigate(ui, { a: 26, b: 27, select: 28 });

setInterval(function () {
  var minute = time().slice(0, 5);
  if (settings.armed && minute == settings.alarm && minute != lastMinute) {
    digitalWrite(BUZZER, 1);
    ui.message({ title: "Wake up!", text: "It is " + minute, onDone: () => digitalWrite(BUZZER, 0) });
  }
  lastMinute = minute;
}, 1000);
