/** Buttons and analogue sensors that change at set times. */
import type { BoardPin } from "../../boards";
import { NS_PER_MS } from "./board/clock";
import type { Desk } from "./board/desk";
import type { Tap, Wire } from "./board/wire";
import { InputError } from "../common/errors";

export interface InputEvent {
  readonly timeMs: number;
  readonly pin: BoardPin;
  /** From 0 to 1 of the supply: an analogue level, which a digital input reads as high from 0.5. `null` lets go of the pin. */
  readonly value: number | boolean | null;
}

/** Spreadsheets export numbers as text. */
const DECIMAL = /^\d+(\.\d+)?$/;

function checkEvent(entry: unknown, desk: Desk): InputEvent {
  if (typeof entry !== "object" || !entry || Array.isArray(entry))
    throw new InputError("expected { timeMs, pin, value }");
  const fields = Object.entries(entry).map(([key, field]: [string, unknown]) => [
    key.toLowerCase(),
    typeof field === "string" && DECIMAL.test(field) ? Number(field) : field,
  ]);
  const { timems: timeMs, pin, value } = Object.fromEntries(fields) as Record<string, unknown>;
  if (typeof timeMs !== "number" || !Number.isFinite(timeMs) || timeMs < 0)
    throw new InputError("timeMs must be a number from 0 up");
  if (typeof pin !== "number" && typeof pin !== "string")
    throw new InputError("pin must be a GPIO number or a pin name");
  desk.wire(pin);
  if (value === null || typeof value === "boolean" || (typeof value === "number" && value >= 0 && value <= 1))
    return { timeMs, pin, value };
  throw new InputError("value must be a number from 0 to 1, or null to let go of the pin");
}

export class Inputs {
  /** When the last event is due. */
  readonly endNs: number;
  private readonly taps = new Map<Wire, Tap>();

  constructor(
    private readonly desk: Desk,
    json: unknown,
    origin: string,
  ) {
    if (!Array.isArray(json)) throw new InputError(`${origin}: expected an array of { timeMs, pin, value }`);
    const events = json
      .map((entry: unknown, index) => {
        try {
          return checkEvent(entry, desk);
        } catch (error) {
          throw new InputError(`${origin}: event ${index + 1}: ${(error as Error).message}`);
        }
      })
      .sort((a, b) => a.timeMs - b.timeMs);
    this.endNs = Math.round((events.at(-1)?.timeMs ?? 0) * NS_PER_MS);
    let next = 0;
    const play = (): void => {
      const dueNs = (): number => Math.round(events[next].timeMs * NS_PER_MS);
      for (; next < events.length && dueNs() <= desk.clock.timeNs; next++)
        this.set(events[next].pin, events[next].value);
      if (next < events.length) desk.clock.at(dueNs(), play);
    };
    play();
  }

  set(pin: BoardPin, value: InputEvent["value"]): void {
    const wire = this.desk.wire(pin);
    const tap = this.taps.get(wire) ?? wire.connect();
    this.taps.set(wire, tap);
    wire.analog = value === null ? undefined : Number(value);
    tap.drive(value === null ? "z" : Number(value) >= 0.5 ? 1 : 0);
  }
}
