import type { Level } from "../panel";
import type { Clock } from "./clock";

export type Listener = (level: Level, timeNs: number) => void;

/** One device's connection to a wire. */
export interface Tap {
  drive(level: Level): void;
  /** Connects or removes a pull-up resistor, which any drive overrides. */
  pullUp(on: boolean): void;
}

class Connection implements Tap {
  level: Level = "z";
  pulling = false;
  seen: Level = "z";

  constructor(
    private readonly wire: Wire,
    readonly listener: Listener | undefined,
    readonly sensesPulls: boolean,
  ) {}

  drive(level: Level): void {
    if (level === this.level) return;
    this.level = level;
    this.wire.settle();
  }

  pullUp(on: boolean): void {
    if (on === this.pulling) return;
    this.pulling = on;
    this.wire.settle();
  }
}

/** A board pin, or a supply rail, and everything that is connected to it. */
export class Wire {
  level: Level = "z";
  /** The voltage of an analogue source, as a fraction of the supply. */
  analog?: number;
  private readonly connections: Connection[] = [];

  constructor(private readonly clock: Clock) {}

  /**
   * `listener` hears what the others put on the wire: at once if that is not "z", and then at each change.
   * Without `sensesPulls`, a wire that is only pulled up is "z" to it.
   */
  connect(listener?: Listener, sensesPulls = true): Tap {
    const connection = new Connection(this, listener, sensesPulls);
    this.connections.push(connection);
    this.settle();
    return connection;
  }

  settle(): void {
    this.level = this.resolve();
    for (const connection of this.connections) {
      if (!connection.listener) continue;
      const level = connection.level === "z" && connection.sensesPulls ? this.level : this.resolve(connection);
      if (level === connection.seen) continue;
      connection.seen = level;
      connection.listener(level, this.clock.timeNs);
    }
  }

  private resolve(without?: Connection): Level {
    let level: Level = "z";
    let pulled = false;
    for (const connection of this.connections) {
      pulled ||= connection.pulling;
      if (connection === without || connection.level === "z") continue;
      level = level === "z" || level === connection.level ? connection.level : "x";
    }
    return level === "z" && pulled && without?.sensesPulls !== false ? 1 : level;
  }
}
