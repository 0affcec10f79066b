/** The module's header in pin order. Each connection is a level wire that ends in a tag naming the board's pin, so none cross. */
import { type Link, type Part, partValue, type Row, type Terminal } from "./circuit";
import { box, dot, FAINT, INK, line, PAPER, symbol, tag, TAG_WIDTH, text, WIRE_COLOURS } from "./shapes";

const LANE = 25;
const OPEN_LANE = 19;
const WIPER_LANE = 24;
const PART_LABEL = 18;
const SHIFTER = { gap: 20, width: 132, title: 22, fill: "#efe9fb", edge: "#6a4bb5" };
const HEADER = { width: 150, margin: 16, fill: "#f0f4f8" };
/** Distances to the left of the header. */
const TAG_END = 170;
const PART_CENTRE = 85;
const BRIDGE = 30;
/** The room for resistors between the tags and a shifter. */
const PULL_WIDTH = 110;

/** A row with the height of its wire. */
interface Placed extends Row {
  readonly y: number;
}

/** Where the header starts, and where the wires from the GPIO pins do. */
interface Columns {
  readonly header: number;
  readonly signals: number;
  readonly shifter: number;
}

function chipOf(link: Link): Part | undefined {
  return link.kind === "signal" ? link.through?.chip : undefined;
}

/** The runs of rows that pass through one chip. A chip whose rows lie on both sides of another's is drawn twice. */
function chipRuns<Each extends Row>(rows: readonly Each[]): Each[][] {
  const runs: Each[][] = [];
  for (const row of rows.filter(({ link }) => chipOf(link))) {
    const last = runs.at(-1);
    if (last && chipOf(last[0].link) === chipOf(row.link)) last.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** The room that a row needs above and below its own lane. */
function margins(rows: readonly Row[], index: number): [above: number, below: number] {
  const { pin, link } = rows[index];
  const offHeader = !pin.number && rows[index - 1].pin.number ? 2 * HEADER.margin : 0;
  if (link.kind === "signal" && link.pull) return [LANE + PART_LABEL, 0];
  if (chipRuns(rows).some(([first]) => first === rows[index])) return [SHIFTER.title + 6, 0];
  if (link.kind === "wiper") return [WIPER_LANE, WIPER_LANE];
  if (link.kind === "rail" && link.part) return [Math.max(PART_LABEL, offHeader), 0];
  return [offHeader, 0];
}

function place(rows: readonly Row[], top: number): Placed[] {
  let next = top;
  return rows.map((row, index) => {
    const [above, below] = margins(rows, index);
    const lane = row.link.kind === "open" ? OPEN_LANE : LANE;
    const y = next + above + Math.floor(lane / 2);
    next += above + lane + below;
    return { ...row, y };
  });
}

function label(part: Part): string {
  return `${part.name}: ${partValue(part)}`;
}

function wire(from: number, y: number, rest: string, to: Terminal): string[] {
  return [line(`M${from} ${y}${rest}`, WIRE_COLOURS[to.kind]), ...tag(from, y, to, WIRE_COLOURS[to.kind])];
}

function inSeries(part: Part, x: number, y: number): string[] {
  return [symbol(part.kind === "capacitor" ? "capacitor" : "resistor", x, y), text(x, y - 18, label(part), "middle")];
}

function drawLink({ pin, link, y }: Placed, rows: readonly Placed[], { header, signals, shifter }: Columns): string[] {
  const rails = header - TAG_END;
  const centre = header - PART_CENTRE;
  switch (link.kind) {
    case "open":
      return pin.role === "unused" ? [] : [text(header - 16, y, "leave open", "end", { fill: FAINT, "font-size": 10 })];
    case "rail":
      return [...wire(rails, y, `H${header}`, link.to), ...(link.part ? inSeries(link.part, centre, y) : [])];
    case "signal": {
      const { pull, through, turns } = link;
      const shapes = wire(signals, y, `H${header}`, link.to);
      if (turns) {
        const [x, above] = [header - BRIDGE, y - LANE];
        shapes.push(
          line(`M${rails} ${above}H${x}V${y}`, SHIFTER.edge),
          ...tag(rails, above, { label: `${turns.chip.name} DIR`, number: turns.number }, SHIFTER.edge),
          dot(x, y, 4, INK),
        );
      }
      if (!pull) return shapes;
      const [start, joint] = through ? [signals, shifter - SHIFTER.gap] : [rails, header - BRIDGE];
      return [
        ...shapes,
        ...wire(start, y - LANE, `H${joint}V${y}`, pull.to),
        ...inSeries(pull.part, through ? (start + joint) / 2 : centre, y - LANE),
        dot(joint, y, 4, INK),
      ];
    }
    case "bridge": {
      const otherY = rows.find((row) => row.pin === link.other)!.y;
      if (otherY < y) return [];
      const [x, middle] = [header - BRIDGE, (y + otherY) / 2];
      return [
        line(`M${header} ${y}H${x}V${otherY}H${header}`),
        symbol("capacitor", x, middle, true),
        text(x - 16, middle, label(link.part), "end"),
      ];
    }
    case "wiper": {
      const x = header - 2 * BRIDGE;
      return [
        ...link.ends.flatMap((end, index) => wire(rails, y + (index ? WIPER_LANE : -WIPER_LANE), `H${x}V${y}`, end)),
        symbol("resistor", x, y, true),
        line(`M${header} ${y}H${x + 8}m8 -5l-8 5l8 5`),
        text(x - 14, y, label(link.part), "end"),
      ];
    }
  }
}

function drawShifter(run: readonly Placed[], left: number): string[] {
  const channels = run.flatMap(({ link, y }) =>
    link.kind === "signal" && link.through ? [{ ...link.through, y }] : [],
  );
  const top = channels[0].y - SHIFTER.title - 12;
  const small = { "font-size": 10 };
  return [
    box(left, top, SHIFTER.width, channels.at(-1)!.y + 12 - top, SHIFTER.fill, SHIFTER.edge),
    text(left + SHIFTER.width / 2, top + 13, label(channels[0].chip), "middle", { "font-weight": "bold" }),
    ...channels.flatMap(({ low, high, y }) => [
      text(left + 6, y, low, "start", small),
      text(left + SHIFTER.width - 6, y, high, "end", small),
    ]),
  ];
}

function drawConnector(rows: readonly Placed[], left: number): string[] {
  if (!rows.length) return [];
  const top = rows[0].y - HEADER.margin;
  return [
    box(left, top, HEADER.width, rows.at(-1)!.y + HEADER.margin - top, HEADER.fill, FAINT),
    ...rows.flatMap(({ pin, link, y }) => {
      const colour = link.kind === "open" ? FAINT : INK;
      const aliases = (pin.aliases ?? []).map((alias) => ` (${alias})`).join("");
      return [
        dot(left, y, 4, link.kind === "open" ? PAPER : INK, colour),
        ...(pin.number ? [text(left + 28, y, pin.number, "end", { fill: colour })] : []),
        text(left + 38, y, pin.symbol + aliases, "start", {
          fill: colour,
          ...(link.kind !== "open" && { "font-weight": "bold" }),
        }),
      ];
    }),
  ];
}

export function headerPicture(
  rows: readonly Row[],
  left: number,
  top: number,
): { shapes: string[]; right: number; bottom: number } {
  const placed = place(rows, top);
  const runs = chipRuns(placed);
  const signals = left + TAG_WIDTH;
  const hasPulls = rows.some(({ link }) => link.kind === "signal" && link.pull);
  const shifter = signals + SHIFTER.gap + (hasPulls ? PULL_WIDTH : 0);
  const header = TAG_END + (runs.length ? shifter + SHIFTER.width + SHIFTER.gap + TAG_WIDTH : signals);
  const shapes = [
    ...placed.flatMap((row) => drawLink(row, placed, { header, signals, shifter })),
    ...runs.flatMap((run) => drawShifter(run, shifter)),
    ...drawConnector(
      placed.filter(({ pin }) => pin.number),
      header,
    ),
    ...drawConnector(
      placed.filter(({ pin }) => !pin.number),
      header,
    ),
  ];
  return { shapes, right: header + HEADER.width, bottom: placed.at(-1)!.y + HEADER.margin };
}
