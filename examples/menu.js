// A settings menu that survives a power cycle. It works on any of the five modules: change the name below.
// Three buttons connect GP0, GP16 and GP28 to ground, and an encoder's contacts GP26 and GP27.
var lcd = require("gfg192065b").connect().use(require("lcm-menu")).use(require("lcm-input"));
var settings = require("lcm-settings").open("settings");

var seconds = 0;

var items = [
  { label: "Heating", choices: ["off", "on", "auto"] },
  { label: "Target", min: 5, max: 30, step: 0.5, value: 20, unit: "°C" },
  { label: "Alarm", value: false },
  {
    label: "Service",
    items: [
      { label: "Uptime", live: () => seconds, unit: " s" },
      { label: "Fan", choices: ["low", "high"] },
      { label: "Reset uptime", action: () => (seconds = 0) },
    ],
  },
];

var menu = lcd.createMenu(items, {
  title: "Settings",
  values: settings.values,
  onChange: (key, value, values) => settings.save(values),
});

lcd.navigate(menu, { up: 0, down: 16, select: 28, a: 26, b: 27 });
setInterval(() => seconds++, 1000);
