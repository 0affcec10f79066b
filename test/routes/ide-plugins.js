/**
 * Does what the Espruino Web IDE does on "send", with the plugins that it shares with the `espruino` package.
 * Its argument is a JSON file of jobs, and it prints for each what would be typed into the board.
 */
const fs = (global.fs = require("node:fs"));

console.log = console.warn = console.error = () => undefined;

require("espruino").init(async () => {
  const { Config, Core, Plugins, addProcessor, callProcessor } = global.Espruino;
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
  for (const { code, config, storage = {}, version = "2v29" } of JSON.parse(fs.readFileSync(process.argv[2], "utf8"))) {
    const notices = [];
    for (const kind of ["warning", "error"]) Core.Notifications[kind] = (message) => notices.push(message);
    Object.assign(Config, defaults, config);
    Core.Env.getBoardData = () => ({ VERSION: version });
    const files = Object.entries(storage).map(
      ([name, path]) => `${Core.Utils.getUploadFileCode(name, fs.readFileSync(path, "latin1"))}\n`,
    );
    const prepared = await new Promise((done) => callProcessor("transformForEspruino", code, done));
    const script = Config.PRETOKENISE ? Plugins.Pretokenise.untokenise(prepared) : prepared;
    results.push({
      // Each character is one byte, and the simulator would send it as UTF-8.
      script: script.replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`),
      typed: Config.SAVE_ON_SEND >= 0 && `${Core.CodeWriter.reformatCode(files.join("") + prepared)}\n\n`,
      notices,
    });
  }
  process.stdout.write(JSON.stringify(results), () => process.exit());
});
