/**
 * Drives both real Web IDEs in Chromium, with emulated firmware behind Web Serial. LCM_WEB_IDES names a folder with
 * `espruino` (EspruinoWebIDE, with its EspruinoTools) and `kaluma` (the `deploy` branch of Kaluma's website).
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { IDE_HEADERS, moduleSite } from "../../host/cli/module-site";
import { filesUnder, serveStatic } from "../../host/cli/static-server";
import { launchBrowser } from "../playground/browser";
import { liveBoard } from "../playground/live-board";
import { bridgeTo } from "../playground/web-serial";
import { fakes, firmwares } from "../support/targets";
import { downloadOf, EXAMPLES } from "./examples";
import { assertShown, pasted, program } from "./programs";

const IDES = process.env.LCM_WEB_IDES;
const ONLY_LOOPBACK = [
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];
const PATIENCE_MS = 240_000;
/** The editors check their text half a second after a change. */
const LINT_MS = 1500;
const MODULE = "gfg192065b";
const WEATHER = EXAMPLES.find(({ name }) => name === "weather/main.js");
/** Without its sensors, the weather station shows the same from its first reading on. */
const FIRST_READING_MS = 3000;

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.locator(".CodeMirror:visible").first().click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

/** The messages that the editor marks its text with. It draws only those in sight. */
async function lintMarks(page) {
  await sleep(LINT_MS);
  return page
    .locator(".CodeMirror:visible")
    .first()
    .evaluate(({ CodeMirror }) => CodeMirror.state.lint.marked.map((mark) => mark.__annotation.message));
}

/** Each connects to the board and sends the editor's text, with the IDE's own buttons. */
const SEND = {
  async kaluma(page) {
    await page.getByRole("button", { name: "Connect" }).click();
    await page.getByRole("button", { name: "Flash" }).click();
  },
  async espruino(page, destination = "Flash") {
    await page.locator("#icon-connection").click();
    await page.locator("#portselector").getByText("Web Serial").click();
    await page.locator("#portselector").waitFor({ state: "detached" });
    await page.locator("#icon-deploy .icon__more").click();
    await page.locator("#sendmethod").getByText(destination, { exact: true }).click();
    await page.locator("#icon-deploy").click();
  },
};

for (const target of firmwares) {
  const { runtime } = target;
  const title = `the real Web IDE for ${runtime}`;
  (IDES ? target.describe : describe.skip)(IDES ? title : `${title} (set LCM_WEB_IDES)`, () => {
    let browser;
    let ide;
    let modules;
    let board;
    let page;

    before(async () => {
      browser = await launchBrowser(...ONLY_LOOPBACK);
      ide = await serveStatic({ port: 0, resources: filesUnder(join(IDES, runtime)) });
      modules = await serveStatic({ port: 0, resources: moduleSite(), headers: IDE_HEADERS });
    });
    afterEach(async function () {
      const picture = `${runtime}-ide-${this.currentTest.title.replace(/\W+/g, "-")}.png`;
      if (process.env.LCM_SCREENSHOTS) await page?.screenshot({ path: join(process.env.LCM_SCREENSHOTS, picture) });
      await board?.close();
      await page?.context().close();
    });
    after(() => Promise.all([browser?.close(), ide?.close(), modules?.close()]));

    /** `settings` are those of Espruino's IDE. */
    async function open(module, settings = {}) {
      // Espruino's IDE offers Web Serial over HTTP only under this name.
      const site = ide.url.replace("127.0.0.1", "localhost");
      const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
      context.setDefaultTimeout(PATIENCE_MS / 4);
      await context.route(
        ({ href }) => !href.startsWith(site) && !href.startsWith(modules.url),
        (route) => route.abort(),
      );
      page = await context.newPage();
      board = liveBoard(target, { module });
      await bridgeTo(board)(page);
      const stored = JSON.stringify({ NOT_FIRST_RUN: true, ...settings });
      await page.addInitScript((config) => localStorage.setItem("CONFIG", config), stored);
      await page.goto(runtime === "kaluma" ? `${site}ide/` : site);
    }

    /** Waits until `check` passes for the board, and gives its last failure if it never does. */
    async function eventually(check) {
      for (const end = Date.now() + PATIENCE_MS; ; await sleep(200)) {
        try {
          return check(board.simulation);
        } catch (error) {
          if (board.simulation.error || Date.now() > end) throw board.simulation.error ?? error;
        }
      }
    }

    async function sendsWeather(settings?) {
      const bundle = downloadOf(WEATHER, runtime);
      const expected = fakes
        .find((fake) => fake.runtime === runtime)
        .create()
        .loadProgram(bundle);
      expected.wait(FIRST_READING_MS);
      await open(bundle.modules[0], settings);
      await paste(page, bundle.code);
      await SEND[runtime](page);
      await eventually((simulation) => assert.equal(simulation.dump(), expected.dump()));
      await board.close();
      board.simulation.powerCycle().wait(FIRST_READING_MS);
      assert.equal(board.simulation.dump(), expected.dump());
    }

    it("runs the weather station from one text, and again after a power cycle", () => sendsWeather());

    it("marks the program's own mistake, and nothing in the library", async () => {
      await open(MODULE);
      const above = {
        bundle: downloadOf({ name: "app.js", text: program(MODULE), files: {} }, runtime).code,
        ...(runtime === "kaluma" && { files: pasted(MODULE, "lcm-shapes") + program(MODULE) }),
      };
      for (const [name, text] of Object.entries(above)) {
        await paste(page, `${text}lcd.flush()\n`);
        assert.deepEqual(await lintMarks(page), ["Missing semicolon."], name);
      }
    });

    if (runtime === "kaluma") {
      it("runs a program below paste files", async () => {
        await open(MODULE);
        await paste(page, `${pasted(MODULE, "lcm-shapes")}require("lcm-shapes");\n${program(MODULE)}`);
        await SEND.kaluma(page);
        await eventually((simulation) => assertShown(simulation, MODULE));
      });
    } else {
      it("runs it with the minifier and Pretokenise", () =>
        sendsWeather({ MINIFICATION_LEVEL: "ESPRIMA", PRETOKENISE: 1 }));

      for (const [UNICODE, bytes] of [
        [false, "172"],
        [true, "226,130,172"],
      ]) {
        it(`minifies a typed euro sign to ${bytes} ${UNICODE ? "with" : "without"} Unicode transforms`, async () => {
          await open(MODULE, { MINIFICATION_LEVEL: "ESPRIMA", UNICODE });
          await paste(page, 'print("<" + E.toUint8Array("€").join() + ">");');
          await SEND.espruino(page, "RAM");
          await eventually(({ output }) => assert.equal(/<([\d,]+)>/.exec(output)?.[1], bytes));
        });
      }

      it("fetches a module from lcm serve, and sends it to RAM", async () => {
        await open(MODULE);
        await paste(page, program(MODULE, `${modules.url}${MODULE}.min.js`));
        await SEND.espruino(page, "RAM");
        await eventually((simulation) => assertShown(simulation, MODULE));
      });
    }
  });
}
