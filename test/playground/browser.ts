/** Chromium with the built playground, which a local server offers below a sub-path. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { DIST } from "../../host/bundler/built";
import { filesUnder, serveStatic } from "../../host/cli/static-server";

const SUB_PATH = "some/where/";
const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const PATIENCE_MS = 60_000;

function findBrowser() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    BROWSER_NAMES.map((name) => join(folder, name)),
  );
  const path = process.env.LCM_CHROMIUM ?? candidates.find(existsSync);
  assert.ok(path, "put chromium on PATH, or its path in LCM_CHROMIUM");
  return path;
}

export const launchBrowser = (...flags) =>
  chromium.launch({ executablePath: findBrowser(), args: [...FLAGS, ...flags] });

/** The end of a link that holds a program. */
export const fragmentOf = (shared) => `#program=${deflateSync(JSON.stringify(shared)).toString("base64url")}`;

/** Waits for something that no locator can tell. */
export async function until(condition, what) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `waited in vain until ${what}`);
    await setTimeout(200);
  }
}

/** What a user does on the page, and what they see there. */
function userOf(page) {
  const editor = page.getByRole("textbox", { name: "Program text" });
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  const type = async (text) => {
    await editor.focus();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  };
  return {
    page,
    editor,
    click,
    type,
    list: (name) => page.getByRole("combobox", { name }),
    choose: (name, value) => page.getByRole("combobox", { name }).selectOption(value),
    text: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
    run: async (text) => {
      await type(text);
      await click("Run");
    },
    /** Waits until the element with that id holds the text. */
    sees: (id, hasText) =>
      page
        .locator(`#${id}`, { hasText })
        .waitFor()
        .catch(async () => assert.fail(`#${id} lacks ${hasText}: ${await page.locator(`#${id}`).textContent()}`)),
    /** Presses a button, and gives the name and the text of the file that comes. */
    download: async (name) => {
      const [file] = await Promise.all([page.waitForEvent("download"), click(name)]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    },
    /** `files` has the content of each by its name. */
    addFiles: async (files) => {
      const [picker] = await Promise.all([page.waitForEvent("filechooser"), click("Add files")]);
      await picker.setFiles(
        Object.entries<string>(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
      );
    },
    /** The names of the programs in the list. */
    programs: () =>
      page.locator("#program option").evaluateAll((options: HTMLOptionElement[]) => options.map(({ value }) => value)),
    /** Keeps a picture of the page, where LCM_SCREENSHOTS names a folder. */
    screenshot: (name, fullPage = true) =>
      process.env.LCM_SCREENSHOTS &&
      page.screenshot({ path: join(process.env.LCM_SCREENSHOTS, `${name}.png`), fullPage }),
    /** Waits for glass with this description. */
    seesGlass: (name) => page.locator("#glass").getByRole("img", { name }).waitFor(),
  };
}

/** Call it in a suite. A test fails if its page throws, or asks for anything outside the site. */
export function usePlayground() {
  let browser;
  let server;
  let faults = [];
  before(async () => {
    browser = await launchBrowser();
    server = await serveStatic({ port: 0, resources: filesUnder(join(DIST, "playground"), `/${SUB_PATH}`) });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const found = faults;
    faults = [];
    assert.deepEqual(found, []);
  });
  after(async () => {
    await browser?.close();
    await server?.close();
  });
  return async function visit({ url = server.url + SUB_PATH, prepare = undefined, ...settings } = {}) {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...settings });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on(
      "request",
      (request) =>
        request.url().startsWith(url.split("#")[0]) ||
        /^(data|blob):/.test(request.url()) ||
        faults.push(request.url()),
    );
    const open = async () => {
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(url);
      return userOf(page);
    };
    return { ...(await open()), openTab: open };
  };
}
