class SettingError extends Error {
  constructor(key) {
    super(`bad ${key}`);
    this.name = "SettingError";
  }
}
const DEFAULTS = { contrast: 0.5, unit: "C", alarm: { hour: 7, minute: 5 } };

console.log(JSON.stringify(parse("unit=F # imperial; contrast=0.75")));
try {
  parse("colour=red");
} catch (error) {
  console.log(`${error}`, String(error instanceof SettingError));
}
const { hour, minute } = parse("").alarm;
console.log([hour, minute].map((part) => String(part).padStart(2, "0")).join(":"));

function parse(text) {
  const settings = { ...DEFAULTS };
  for (const entry of text.split(";").filter((each) => each.match(/=/g))) {
    const [key, value] = entry.split("#", 1)[0].trim().split("=");
    if (!(key in DEFAULTS)) throw new SettingError(key);
    settings[key] = isNaN(value) ? value : Number(value);
  }
  return settings;
}
