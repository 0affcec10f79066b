/**
 * Does what the Espruino Web IDE does on "send", with the code that it shares with the `espruino` package.
 * Takes JSON jobs as its argument, and prints for each what would be typed into the board.
 */
const fs = (global.fs = require("node:fs"));

console.log = console.warn = console.error = () => undefined;

require("espruino").init(async () => {
  const { Config, Core, addProcessor, callProcessor } = global.Espruino;
  Core.Env.setFirmwareVersion("2v29");
  Core.Env.getData().MODULES = "Flash,Storage,heatshrink";
  // A browser's request in place of the package's, which cannot reach a URL with a port.
  addProcessor("getURL", async (request, next) => {
    const response =
      request.url.startsWith("http://127.0.0.1:") && (await fetch(request.url, { headers: { connection: "close" } }));
    next(response?.ok ? { ...request, data: await response.text() } : { url: "absent" });
  });
  const defaults = { ...Config, MODULE_URL: "", SET_TIME_ON_WRITE: false };
  const results = [];
  for (const { code, config, storage = {} } of JSON.parse(process.argv[2])) {
    const notices = [];
    for (const kind of ["info", "warning", "error"])
      Core.Notifications[kind] = (message) => notices.push(`${kind}: ${message}`);
    Object.assign(Config, defaults, config);
    const files = Object.entries(storage).map(
      ([name, path]) => `${Core.Utils.getUploadFileCode(name, fs.readFileSync(path, "latin1"))}\n`,
    );
    const prepared = await new Promise((done) => callProcessor("transformForEspruino", code, done));
    results.push({ prepared, typed: `${Core.CodeWriter.reformatCode(files.join("") + prepared)}\n\n`, notices });
  }
  process.stdout.write(JSON.stringify(results), () => process.exit());
});
