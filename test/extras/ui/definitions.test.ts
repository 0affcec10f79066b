import assert from "node:assert/strict";
import { assertThrows } from "../../device/support/rig";
import { describeTargets } from "../../support/targets";
import { start } from "./rig";

const BAD_WIDGETS = [
  ["{}", /widget 1: type must be one of text icon bar dial plot custom/],
  ["null", /widget 1: type/],
  ['{ type: "text" }, { type: "text", aling: "left" }', /text widget 2 has no field aling: use .*align/],
  ['{ type: "text", id: "t", align: "middle" }', /text widget "t": align must be one of left center right, not middle/],
  ['{ type: "text", x: 1.5 }', /text widget 1: x must be a whole number/],
  ['{ type: "text", x: 192 }', /text widget 1: x must be below 192/],
  ['{ type: "text", y: 60 }', /text widget 1: height must be .* at most the 5 to the edge/],
  ['{ type: "text", scale: 2 }', /text widget 1: scale .* lcm-fonts/],
  ['{ type: "text" }, { type: "bar", y: 4 }', /bar widget 2: .* overlap text widget 1/],
  ['{ type: "text", id: "a" }, { type: "bar", id: "a" }', /bar widget "a": id must be unlike/],
  ['{ type: "bar", min: 5, max: 5 }', /bar widget 1: max must be above min/],
  ['{ type: "bar", max: "9" }', /bar widget 1: max must be a number/],
  ['{ type: "icon" }', /icon widget 1: image must be an image/],
  ['{ type: "dial", ticks: 1 }', /dial widget 1: ticks/],
  ['{ type: "plot", series: [] }', /plot widget 1: series must be/],
  ['{ type: "plot", series: [{ value: 3 }] }', /plot widget 1: series 1: value must be an array or a function/],
  ['{ type: "plot", series: [{}], yAxis: { step: 0 } }', /plot widget 1: yAxis: step must be above 0/],
  ['{ type: "plot", series: [{}], xAxis: { span: 5, min: 0 } }', /plot widget 1: xAxis: span/],
  ['{ type: "custom" }', /custom widget 1: draw must be a function/],
] as const;

const BAD_CALLS = [
  ["ui.createScreen({})", /an array of widgets/],
  ["ui.createScreen([], { onPress: note })", /the screen has no field onPress/],
  ["ui.open([])", /open takes a screen from createScreen, or a menu/],
  ['screen.set("nope", 1)', /no id nope: use home/],
  ['screen.add("home", 1)', /home is none/],
  ['ui.message("Hello")', /message must be an object/],
  ["ui.confirm({})", /confirm: text must be given/],
  ['ui.confirm({ text: "Sure?", onDone: 1 })', /confirm: onDone must be a function/],
  ['ui.enterText({ value: "long", length: 2 })', /enterText: value must be at most 2 characters/],
  ["ui.enterPin({ length: 0 })", /enterPin: length/],
  ['ui.enterTime({ value: "24:00" })', /enterTime: value must be a time/],
  ['lcd.createUi({ words: { maybe: "?" } })', /words has no field maybe/],
] as const;

describeTargets("lcm-ui's checks", (target) => {
  it("names the widget and the field at once, and leaves the stack as it was", () => {
    const home = 'show([{ type: "text", id: "home", value: "Home" }])';
    const { sim, bytes } = start(target, "gfg192065b", ["shapes", "regions"], home);
    for (const [widgets, message] of BAD_WIDGETS) assertThrows(sim, `ui.createScreen([${widgets}])`, message);
    for (const [call, message] of BAD_CALLS) assertThrows(sim, call, message);
    assert.deepEqual([bytes(""), sim.evaluate("ui.top() == screen")], [0, true]);
  });

  it("names the extra or the glass that a widget needs", () => {
    const { sim: cells } = start(target, "gfc1602g");
    assertThrows(cells, 'show([{ type: "bar" }])', /bar widget 1 needs lcm-bars/);
    assertThrows(cells, 'show([{ type: "dial" }])', /dial widget 1 needs a graphic module/);
    const { sim: dots } = start(target, "gfe122032i");
    assertThrows(dots, 'show([{ type: "dial" }])', /dial widget 1 needs lcm-shapes/);
  });
});
