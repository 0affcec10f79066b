// A settings menu that survives a power cycle. It works on any of the five modules: change the name below.
// Three buttons connect GP10, GP11 and GP12 to ground, and an encoder's contacts GP26 and GP27.
var lcd = require("gfg192065b").connect().use(require("lcm-menu")).use(require("lcm-input"));

// The settings are a file on both runtimes. Kaluma's `storage` is not safe to read: see docs/menus.md.
var FILE = "settings";
var onKaluma = typeof board != "undefined";
var files = onKaluma ? require("fs") : require("Storage");

function load() {
  if (!onKaluma) return files.readJSON(FILE, true) || {};
  var text = files.exists(FILE) && new TextDecoder().decode(files.readFile(FILE));
  // A power cut during the first write leaves an empty file.
  return JSON.parse(text || "{}");
}

function store(values) {
  if (onKaluma) files.writeFile(FILE, new TextEncoder().encode(JSON.stringify(values)));
  else files.writeJSON(FILE, values);
}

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
  values: load(),
  onChange: (key, value, values) => store(values),
});

lcd.navigate(menu, { up: 10, down: 11, select: 12, a: 26, b: 27 });
setInterval(() => seconds++, 1000);
