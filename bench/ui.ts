/** The examples of lcm-ui, worked through their knobs and buttons: how long they hold the event loop, and how soon the glass answers. */
import { join } from "node:path";
import type { Runtime } from "../boards";
import { type Button, type Encoder, Simulation } from "../host/sim";
import { type Board, check, heapShare } from "./measure";
import { judged, percent, table } from "./table";

const LIMIT_MS = { block: 25, firstBlock: 50, detent: 100, screen: 300 };
const HEAP_LIMIT: Readonly<Record<Runtime, number>> = { kaluma: 80, espruino: 60 };
const POPUPS = 1000;
/** Of the pop-ups that test the heap, one in so many stays until it has been drawn. */
const DRAWN_EVERY = 25;

const SAMPLE_MS = 0.25;
/** Bytes with less than this between them belong to one frame. */
const FRAME_GAP_MS = 10;
const SETTLE_MS = 700;
const CLICK_MS = 100;
/** From the press until lcm-input takes it for a long one. */
const LONG_PRESS_MS = 500;
const SENSOR = 26;
const WARM = 0.4;
const HOT = 0.95;

/** A number is one detent. Each other move but `next`, which goes on in an edit, gives a new screen. */
type Move = 1 | -1 | "press" | "next" | "back" | "heat" | "cool";

export interface Product {
  readonly name: string;
  readonly file: string;
  readonly knob: readonly [a: number, b: number];
  readonly button: number;
  /** It ends where it began, so that it can be played again. */
  readonly scenario: readonly Move[];
  readonly isJudged?: boolean;
  /** Code that drops what the product itself collects as time passes. */
  readonly forget?: string;
}

export const PRODUCTS: readonly Product[] = [
  {
    name: "oven",
    file: "oven/main.ts",
    knob: [10, 11],
    button: 12,
    isJudged: true,
    forget: 'home.set("history", []); home.add("history", 0, 0); 0',
    scenario: (
      [
        ["press", 1, "next", 1, "next"], // Change Peak.
        [1, "press", 1, "next"], // Begin a name.
        ["heat", "press", "cool"], // The alarm comes over it, and is closed.
        ["next", "next", "next", "next", "press"], // Finish the name.
        [1, 1, "press", 1, -1, "press"], // Say no to Defaults.
        [-1, -1, -1, -1, "back"],
      ] satisfies Move[][]
    ).flat(),
  },
  {
    name: "clock",
    file: "clock/main.js",
    knob: [26, 27],
    button: 28,
    scenario: ["press", 1, "press", 1, "next", -1, "press", -1, "back"],
  },
];

interface Frame {
  bytes: number;
  endMs: number;
}

export interface Outcome {
  readonly move: Move | "start";
  readonly blockMs: number;
  /** From the input until the last byte of the answer. */
  readonly answerMs: number;
}

/** Plays moves on a product, and samples its event loop and its bus meanwhile. */
export class Player {
  readonly simulation: Simulation;
  private readonly knob: Encoder;
  private readonly button: Button;
  private frames: Frame[] = [];
  private blockMs = 0;
  private sent = 0;

  constructor(board: Board, product: Product) {
    this.simulation = new Simulation(board).loadFile(join(__dirname, "../examples", product.file));
    if (product.scenario.includes("heat")) this.simulation.setInput(SENSOR, WARM);
    this.knob = this.simulation.encoder(...product.knob);
    this.button = this.simulation.button(product.button);
  }

  private get nowMs(): number {
    return this.simulation.timeNs / 1e6;
  }

  /** The top level is no block of the time after the start. */
  start(): Outcome {
    do this.simulation.wait(1);
    while (this.simulation.unfinishedCall?.fromNs === this.simulation.cost!.startUp!.fromNs);
    this.sample();
    return this.settle("start", 0, 2 * SETTLE_MS);
  }

  play(move: Move): Outcome {
    if (typeof move === "number") this.knob.turn(move, 8, 0);
    else if (move === "heat" || move === "cool") this.simulation.setInput(SENSOR, move === "heat" ? HOT : WARM);
    else if (move !== "back") this.button.press(CLICK_MS, 0);
    else {
      this.button.press(LONG_PRESS_MS, 0).down();
      this.simulation.after(CLICK_MS, () => this.button.up());
    }
    return this.settle(move, this.nowMs, SETTLE_MS);
  }

  /** The answer is the largest frame, since a refresh may come before it or after it. */
  private settle(move: Outcome["move"], fromMs: number, ms: number): Outcome {
    this.frames = [];
    this.simulation.wait(ms);
    check(this.simulation);
    const [answer] = this.frames.sort((a, b) => b.bytes - a.bytes);
    if (!answer && move !== "cool") throw new Error(`the glass did not answer the move ${move}`);
    const { blockMs } = this;
    this.blockMs = 0;
    return { move, blockMs, answerMs: answer ? answer.endMs - fromMs : 0 };
  }

  private sample(): void {
    const { bytes, lastByteNs } = this.simulation.panel.report();
    const endMs = lastByteNs / 1e6;
    const fresh = bytes.data - this.sent;
    this.sent = bytes.data;
    this.blockMs = Math.max(this.blockMs, (this.simulation.unfinishedCall?.lengthNs ?? 0) / 1e6);
    if (fresh) {
      const last = this.frames.at(-1);
      if (last && endMs - last.endMs < FRAME_GAP_MS) Object.assign(last, { bytes: last.bytes + fresh, endMs });
      else this.frames.push({ bytes: fresh, endMs });
    }
    this.simulation.after(SAMPLE_MS, () => this.sample());
  }
}

/** In bytes. Kaluma keeps every name and number that it has parsed, so both runs use the same text. */
function popupGrowth(board: Board, product: Product): number {
  const simulation = new Simulation(board).loadFile(join(__dirname, "../examples", product.file));
  simulation.wait(3000);
  simulation.evaluate(`var opened = 0, kinds = ["message", "confirm", "enterText", "enterPin", "enterTime"];
    function popups() {
      for (var n = 0; n < ${DRAWN_EVERY}; n++) { if (opened) ui.close(); ui[kinds[(opened++ * 26 / 25 | 0) % 5]]({ title: "No. " + (1e4 + opened) }); }
    } 0`);
  const heapAfter = (count: number): number => {
    for (let done = 0; done < count; done += DRAWN_EVERY) {
      simulation.evaluate("popups()");
      simulation.wait(SETTLE_MS / 2);
    }
    if (product.forget) simulation.evaluate(product.forget);
    check(simulation);
    return Math.min(heapShare(simulation), heapShare(simulation)) * simulation.cost!.heap!.size;
  };
  const before = heapAfter(10 * DRAWN_EVERY);
  return Math.round(heapAfter(POPUPS) - before);
}

const longest = (outcomes: readonly Outcome[], figure: "blockMs" | "answerMs"): number =>
  Math.max(...outcomes.map((outcome) => outcome[figure]));

export function printUi(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const columns = ["Longest block", "Detent to glass", "Press to new screen", "Peak heap"];
  const row = table(`${runtime}: products with lcm-ui`, "Product", "Round", ...columns);
  for (const product of PRODUCTS.filter(({ name }) => wanted(`${runtime} ui ${name}`))) {
    const player = new Player(board, product);
    const limit = (value: number): number | undefined => (product.isJudged ? value : undefined);
    const playRound = (round: string, blockLimitMs: number, earlier: Outcome[]): void => {
      const outcomes = product.scenario.map((move) => player.play(move));
      const detents = outcomes.filter(({ move }) => typeof move === "number");
      const presses = outcomes.filter(({ move }) => move === "press" || move === "back");
      const { peak, size } = player.simulation.cost!.heap!;
      row(
        product.name,
        round,
        judged(longest([...earlier, ...outcomes], "blockMs"), limit(blockLimitMs), 0),
        judged(longest(detents, "answerMs"), limit(LIMIT_MS.detent), 0),
        judged(longest(presses, "answerMs"), limit(LIMIT_MS.screen), 0),
        percent(peak / size, limit(HEAP_LIMIT[runtime])),
      );
    };
    playRound("first, as its parts load", LIMIT_MS.firstBlock, [player.start()]);
    playRound("second", LIMIT_MS.block, []);
  }
  const growth = table(`${runtime}: the heap's growth over ${POPUPS} pop-ups`, "Product", "Bytes");
  for (const product of PRODUCTS.filter(({ name }) => wanted(`${runtime} pop-ups ${name}`)))
    growth(product.name, judged(popupGrowth(board, product), 0, 0));
}
