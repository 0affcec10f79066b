/** Buttons and rotary encoders: contacts that close, open and bounce on the simulated clock. */
import type { BoardPin } from "../../../boards";
import { InputError } from "../../common/errors";
import type { InputEvent } from "../inputs";
import { seededRandom } from "../models/random";
import { checkKeys, checkMs, checkWhole, show } from "./checks";

export interface ContactOptions {
  /** How long a contact chatters after it closes or opens. The default is 0: clean edges. */
  readonly bounceMs?: number;
  /** How often it springs back in that time: 3 by default. */
  readonly bounces?: number;
  /** The contact goes to the supply, not to ground. */
  readonly activeHigh?: boolean;
  /** The part has its own resistor. Without one, an open contact floats until the program pulls the pin. */
  readonly resistor?: boolean;
}

export interface EncoderOptions extends ContactOptions {
  /** Edges of both contacts from one detent to the next: 4 by default. */
  readonly steps?: 1 | 2 | 4;
}

/** What the contacts need of a simulation. */
export interface Bench {
  setInput(pin: BoardPin, value: InputEvent["value"]): void;
  after(ms: number, callback: () => void): void;
  wait(ms: number): void;
}

const CONTACT_KEYS = ["bounceMs", "bounces", "activeHigh", "resistor"];
const MOST_BOUNCES = 1000;
const MOST_DETENTS = 1e6;
const PHASES = 4;

class Contact {
  readonly bounceMs: number;
  private readonly bounces: number;
  private readonly random = seededRandom(1);
  private closed = false;
  /** Counts the moves, so that the chatter of one ends with the next. */
  private moves = 0;

  constructor(
    private readonly bench: Bench,
    private readonly pin: BoardPin,
    private readonly options: ContactOptions,
  ) {
    this.bounceMs = checkMs("bounceMs", options.bounceMs ?? 0);
    this.bounces = checkWhole("bounces", options.bounces ?? 3, 0, MOST_BOUNCES);
    this.connect(false);
  }

  /** The first edge comes now, and the last after `bounceMs`. Those between are uneven, but alike in each run. */
  move(closed: boolean): void {
    if (closed === this.closed) return;
    this.closed = closed;
    this.connect(closed);
    const move = ++this.moves;
    const edges = this.bounceMs ? 2 * this.bounces : 0;
    for (let edge = 1; edge <= edges; edge++) {
      const early = edge < edges ? this.random(100) / 200 : 0;
      this.bench.after(((edge - early) / edges) * this.bounceMs, () => {
        if (move === this.moves) this.connect(edge % 2 ? !closed : closed);
      });
    }
  }

  private connect(closed: boolean): void {
    const { activeHigh = false, resistor } = this.options;
    this.bench.setInput(this.pin, closed ? activeHigh : resistor ? !activeHigh : null);
  }
}

export class Button {
  private readonly contact: Contact;

  constructor(
    private readonly bench: Bench,
    pin: BoardPin,
    options: ContactOptions = {},
  ) {
    checkKeys("button", options, CONTACT_KEYS);
    this.contact = new Contact(bench, pin, options);
  }

  /** Pushes the button now. No time passes. */
  down(): this {
    this.contact.move(true);
    return this;
  }

  /** Lets go now. No time passes. */
  up(): this {
    this.contact.move(false);
    return this;
  }

  /** Runs the simulation through one press, and for `restMs` after it. */
  press(holdMs = 100, restMs = 100): this {
    checkMs("holdMs", holdMs);
    checkMs("restMs", restMs);
    this.down();
    this.bench.after(holdMs, () => this.up());
    this.bench.wait(holdMs + restMs);
    return this;
  }
}

/** It starts with both contacts open. Clockwise, A moves before B. */
export class Encoder {
  private readonly a: Contact;
  private readonly b: Contact;
  private readonly steps: number;
  private phase = 0;

  constructor(
    private readonly bench: Bench,
    pinA: BoardPin,
    pinB: BoardPin,
    options: EncoderOptions = {},
  ) {
    checkKeys("encoder", options, [...CONTACT_KEYS, "steps"]);
    this.steps = options.steps ?? PHASES;
    if (![1, 2, 4].includes(this.steps)) throw new InputError(`steps must be 1, 2 or 4, not ${show(this.steps)}`);
    if (pinA === pinB) throw new InputError(`an encoder needs two pins, not ${pinA} twice`);
    this.a = new Contact(bench, pinA, options);
    this.b = new Contact(bench, pinB, options);
  }

  /** Runs the simulation through a turn, and for `restMs` after it. A negative count turns anticlockwise. */
  turn(detents: number, detentMs = 20, restMs = 100): this {
    const count = Math.abs(checkWhole("detents", detents, -MOST_DETENTS, MOST_DETENTS)) * this.steps;
    const stepMs = checkMs("detentMs", detentMs) / this.steps;
    checkMs("restMs", restMs);
    if (this.a.bounceMs >= stepMs)
      throw new InputError(`a bounce of ${this.a.bounceMs} ms does not end before the next edge, ${stepMs} ms later`);
    const step = (left: number): void => {
      this.phase = (this.phase + Math.sign(detents) + PHASES) % PHASES;
      this.a.move(this.phase === 1 || this.phase === 2);
      this.b.move(this.phase >= 2);
      if (left > 1) this.bench.after(stepMs, () => step(left - 1));
    };
    if (count) step(count);
    this.bench.wait(count * stepMs + restMs);
    return this;
  }
}
