import assert from "node:assert/strict";
import { editor } from "../../support/editor";

const START = `import * as lcmUi from "gifar-lcm/lcm-ui";
  import * as shapes from "gifar-lcm/lcm-shapes";
  import * as character from "gifar-lcm/gfc1602g";
  import * as graphic from "gifar-lcm/gfg192065b";
  const cells = character.connect().use(lcmUi).createUi();
  const dots = graphic.connect().use(shapes).use(lcmUi).createUi();
`;
const ACCEPTED = [
  'cells.createScreen([{ type: "text", value: () => 1, align: "right" }, { type: "bar", max: 5 }])',
  'dots.createScreen([{ type: "plot", series: [{ id: "a" }], xAxis: { span: 9, label: (x) => x.toFixed(0) } }]).add("a", 1)',
  'dots.createScreen([{ type: "custom", draw: (lcd, box) => lcd.drawCircle(box.x, box.y, 3) }])',
  "dots.enterTime({ onDone: (time, seconds) => time.length + seconds })",
];
const REFUSED = [
  'cells.createScreen([{ type: "dial" }])',
  'dots.createScreen([{ type: "label" }])',
  'dots.createScreen([{ type: "text", align: "middle" }])',
  'dots.createScreen([{ type: "text", min: 0 }])',
  'dots.createScreen([{ type: "bar", value: () => "full" }])',
  'dots.createScreen([{ type: "icon" }])',
  'dots.createScreen([{ type: "plot", series: [{}], yAxis: { span: 9 } }])',
  "dots.enterPin({ onDone: (pin: number) => pin })",
];

describe("lcm-ui's types", () => {
  it("accept right definitions, and refuse wrong ones", () => {
    const refused = REFUSED.map((call) => `// @ts-expect-error\n${call}`);
    assert.deepEqual(editor({ "app.ts": START + [...ACCEPTED, ...refused].join(";\n") }, { types: [] }).errors(), []);
  });
});
