/** The examples, as a user works them. */
import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { giFarModules } from "../../modules/catalogue";
import { until, usePlayground } from "./browser";

const CLEAN = /^no violations, no warnings$/;

describe("the examples in Chromium", () => {
  const visit = usePlayground();
  const press = (user, name) => user.page.locator("#controls").getByRole("button", { name }).click();

  for (const runtime of runtimes) {
    it(`runs the menu on all five modules on ${runtime}, with all its inputs`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.choose("Program", "menu.js");
      for (const { name, title } of giFarModules) {
        await user.choose("Module", name);
        await user.seesGlass(new RegExp(`^${title}: ([1-9]\\d+ of|.*Heat)`));
        await user.page.getByRole("button", { name: / anticlockwise$/ }).waitFor();
        await user.sees("findings-summary", CLEAN);
        assert.equal(await user.list("Program").inputValue(), "menu.js");
        assert.equal(await user.page.locator("#controls button").count(), 5, name);
        assert.equal(await user.page.locator("#console").textContent(), "", name);
      }
    });

    it(`keeps the menu's settings through Run on ${runtime}, until they are erased`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.choose("Program", "menu.js");
      await user.choose("Module", "gfc1602g");
      await user.seesGlass(/Target +20\.5/);
      await user.sees("clock", /^([5-9]|\d\d)/);
      await user.click("Run");
      await user.seesGlass(/Heating +on \/ .*Target +20\.5/);
      await press(user, "down");
      await press(user, "down");
      await press(user, "select");
      await user.seesGlass(/Alarm +on/);
      await user.click("Run");
      await user.seesGlass(/Heating/);
      await press(user, "down");
      await press(user, "down");
      await user.seesGlass(/Alarm +on/);
      await user.click("Erase settings");
      await user.seesGlass(/Heating +off/);
    });

    it(`sets the clock's time with the knob on ${runtime}, and keeps the clock on graphic glass`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.choose("Program", "clock/main.js");
      await user.seesGlass(/: 12:00:\d\d \/ Alarm off/);
      await press(user, "select");
      await user.seesGlass(/Time +12:0/);
      for (const name of ["select", / clockwise$/, "select", "select"]) await press(user, name);
      await user.seesGlass(/Time +13:0.*Wake at/);
      await user.screenshot(`clock-${runtime}`);
      await user.choose("Module", "gfg192065b");
      await user.seesGlass(/^GFG192065B.*: [1-9]\d+ of/);
      await user.sees("findings-summary", CLEAN);
      assert.equal(await user.list("Program").inputValue(), "clock/main.js");
    });

    it(`shows the oven's alarm while its sensor is hot on ${runtime}, and uncovers the screen`, async () => {
      const user = await visit();
      await user.choose("Runtime", runtime);
      await user.choose("Program", "oven/main.ts");
      const sensor = user.page.getByRole("slider", { name: "GP26" });
      /** The labels of the plot's upright axis, which nothing but a pop-up changes. */
      const labels = () =>
        user.page.locator("#glass canvas").evaluate((canvas: HTMLCanvasElement) => {
          const { width, height } = canvas;
          return canvas
            .getContext("2d")
            .getImageData(0, height * 0.45, width * 0.12, height * 0.2)
            .data.join();
        });
      await user.sees("clock", /^([3-9]|\d\d)/);
      await user.screenshot(`oven-${runtime}`);
      const uncovered = await labels();
      await sensor.fill("1");
      await until(async () => (await labels()) !== uncovered, "the alarm shows");
      await user.screenshot(`oven-alarm-${runtime}`);
      await sensor.fill("0.5");
      await press(user, "select");
      await until(async () => (await labels()) === uncovered, "the screen is back");
      await user.sees("findings-summary", CLEAN);
      assert.equal(await user.page.locator("#console").textContent(), "");
    });
  }
});
