export const NS_PER_US = 1e3;
export const NS_PER_MS = 1e6;
export const NS_PER_SECOND = 1e9;

/** A one-shot callback on the clock, in the shape that rp2040js expects. */
export class Alarm {
  due = Infinity;

  constructor(
    private readonly clock: Clock,
    readonly callback: () => void,
  ) {}

  schedule(deltaNs: number): void {
    this.clock.move(this, this.clock.nanos + deltaNs);
  }

  cancel(): void {
    this.clock.move(this, Infinity);
  }
}

interface Appointment {
  readonly timeNs: number;
  readonly callback: () => void;
}

/**
 * The board's time, `nanos`, starts again at each reset. The time on the desk, `timeNs`, never does,
 * and stands still while firmware boots: a program starts at the same moment on a fake and on firmware.
 */
export class Clock {
  nanos = 0;
  /** When the next alarm is due, in the board's time. */
  next = Infinity;
  private epochNs = 0;
  private held = true;
  /** Soonest last. */
  private alarms: Alarm[] = [];
  /** Soonest last. */
  private readonly appointments: Appointment[] = [];
  private readonly reminder = this.createAlarm(() => {
    const appointment = this.appointments.pop();
    this.remind();
    appointment?.callback();
  });

  get timeNs(): number {
    return Math.round(this.held ? this.epochNs : this.epochNs + this.nanos);
  }

  /** A time on the desk as the board's time. */
  boardTime(timeNs: number): number {
    return timeNs - this.epochNs;
  }

  createAlarm(callback: () => void): Alarm {
    return new Alarm(this, callback);
  }

  move(alarm: Alarm, due: number): void {
    const { alarms } = this;
    if (alarm.due !== Infinity) alarms.splice(alarms.lastIndexOf(alarm), 1);
    alarm.due = due;
    if (due !== Infinity) {
      let index = alarms.length;
      for (; index && alarms[index - 1].due <= due; index--) alarms[index] = alarms[index - 1];
      alarms[index] = alarm;
    }
    this.next = alarms.length ? alarms[alarms.length - 1].due : Infinity;
  }

  advanceTo(nanos: number): void {
    const { alarms } = this;
    while (this.next <= nanos) {
      const alarm = alarms.pop() as Alarm;
      this.next = alarms.length ? alarms[alarms.length - 1].due : Infinity;
      this.nanos = Math.max(this.nanos, alarm.due);
      alarm.due = Infinity;
      alarm.callback();
    }
    if (nanos > this.nanos) this.nanos = nanos;
  }

  /** Calls back at a time on the desk, whatever happens to the board meanwhile. */
  at(timeNs: number, callback: () => void): void {
    const index = this.appointments.findLastIndex((other) => other.timeNs > timeNs) + 1;
    this.appointments.splice(index, 0, { timeNs, callback });
    this.remind();
  }

  /** Drops the board's alarms and stops the time on the desk until `release`. */
  resetBoard(): void {
    this.epochNs = this.timeNs;
    this.held = true;
    for (const alarm of this.alarms) alarm.due = Infinity;
    this.alarms = [];
    this.nanos = 0;
    this.next = Infinity;
  }

  release(): void {
    if (!this.held) return;
    this.epochNs -= this.nanos;
    this.held = false;
    this.remind();
  }

  private remind(): void {
    const soonest = this.appointments.at(-1);
    this.move(this.reminder, soonest && !this.held ? this.boardTime(soonest.timeNs) : Infinity);
  }
}
