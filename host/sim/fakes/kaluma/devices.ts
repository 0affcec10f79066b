/** Kaluma's small modules: events, gpio, led, button, adc, pwm and storage. */
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { expect, option } from "./arguments";
import { DEFAULT_PWM, Mode, pinNumber, startPwm } from "./io";
import { Trigger } from "./loop";
import { nativeClass } from "./native-class";

const BUTTON_DEBOUNCE_MS = 50;

function emitterClass({ realm }: Fake): Value {
  return class EventEmitter {
    _events: Record<string, Value[]> = {};

    *emit(type: string, ...args: Value[]): Steps<boolean> {
      const listeners = this.listeners(type);
      if (type === "error" && !listeners.length)
        throw args[0] instanceof Error ? args[0] : new Error("Uncaught 'error' event");
      for (const listener of listeners) {
        if (listener.once) this.off(type, listener);
        yield* realm.call(listener.once ?? listener, this, args);
      }
      return listeners.length > 0;
    }

    on(type: string, listener: Value): this {
      if (typeof (listener?.once ?? listener) !== "function") throw new TypeError("listener must be a function");
      this._events[type] = [...this.listeners(type), listener];
      return this;
    }

    off(type: string, listener: Value): this {
      const index = this.listeners(type).findLastIndex((each) => each === listener || each.once === listener);
      if (index >= 0) this._events[type] = this.listeners(type).toSpliced(index, 1);
      return this;
    }

    once(type: string, listener: Value): this {
      return this.on(type, { once: listener });
    }

    addListener(type: string, listener: Value): this {
      return this.on(type, listener);
    }

    removeListener(type: string, listener: Value): this {
      return this.off(type, listener);
    }

    removeAllListeners(type?: string): this {
      if (type === undefined) this._events = {};
      else delete this._events[type];
      return this;
    }

    listeners(type: string): Value[] {
      return this._events[type] ?? [];
    }

    listenerCount(type: string): number {
      return this.listeners(type).length;
    }
  };
}

function pwmClass(fake: Fake): Value {
  class PWM {
    #running = false;
    #frequency: number;
    #duty: number;

    constructor(
      readonly pin: number,
      frequency: number = DEFAULT_PWM.frequency,
      duty: number = DEFAULT_PWM.duty,
    ) {
      this.#frequency = frequency;
      this.#duty = duty;
      startPwm(fake, pin, frequency, 0);
    }

    start(): void {
      this.#running = true;
      startPwm(fake, this.pin, this.#frequency, this.#duty);
    }

    stop(): void {
      this.#running = false;
      fake.hardware.stopPwm(this.pin);
    }

    close(): void {
      this.stop();
    }

    getFrequency(): number {
      return this.#frequency;
    }

    setFrequency(frequency: Value): void {
      this.#frequency = expect(frequency, "number", "frequency");
      if (this.#running) this.start();
    }

    getDuty(): number {
      return Math.min(Math.max(this.#duty, 0), 1);
    }

    setDuty(duty: Value): void {
      this.#duty = expect(duty, "number", "duty");
      if (this.#running) this.start();
    }
  }
  Object.assign(PWM.prototype, fake.lackingMembers("PWM", "setInversion getInversion"));
  return nativeClass(PWM);
}

/** `io` are the global pin functions. */
export function deviceModules(fake: Fake, io: Record<string, Value>): Record<string, Value> {
  const EventEmitter = emitterClass(fake);

  class DigitalPin {
    constructor(
      readonly pin: number,
      mode: number,
    ) {
      io.pinMode(pin, mode);
    }

    read(): number {
      return io.digitalRead(this.pin);
    }

    toggle(): void {
      io.digitalToggle(this.pin);
    }
  }
  const writer = (value: number) =>
    function (this: DigitalPin): void {
      io.digitalWrite(this.pin, value);
    };

  class GPIO extends DigitalPin {
    constructor(
      pin: number,
      public mode: number = Mode.INPUT,
    ) {
      super(pin, mode);
    }

    write(value: Value): void {
      io.digitalWrite(this.pin, value);
    }

    setMode(mode: number = Mode.INPUT): void {
      io.pinMode(this.pin, (this.mode = mode));
    }

    irq(callback: Value, events: number = Trigger.CHANGE): void {
      io.attachInterrupt(this.pin, callback, events);
    }
  }
  Object.assign(GPIO.prototype, { low: writer(0), high: writer(1) });

  class LED extends DigitalPin {
    constructor(pin: number) {
      super(pin, Mode.OUTPUT);
    }
  }
  Object.assign(LED.prototype, { off: writer(0), on: writer(1) });

  class Button extends EventEmitter {
    constructor(
      readonly pin: number,
      options?: Value,
    ) {
      super();
      const click = function* (this: Button): Steps {
        yield* this.emit("click");
      };
      io.pinMode(pinNumber(pin), option(options, "mode", Mode.INPUT_PULLUP));
      this.watchId = io.setWatch(
        click.bind(this),
        pin,
        option(options, "event", Trigger.FALLING),
        option(options, "debounce", BUTTON_DEBOUNCE_MS),
      );
    }

    read(): number {
      return io.digitalRead(this.pin);
    }

    close(): void {
      io.clearWatch(this.watchId);
    }
  }

  class ADC {
    constructor(readonly pin: number) {}

    *read(): Steps<number> {
      return yield* io.analogRead(this.pin);
    }
  }

  return {
    events: { EventEmitter },
    gpio: { GPIO },
    led: { LED },
    button: { Button },
    adc: { ADC },
    pwm: { PWM: pwmClass(fake) },
  };
}

export function storageModule(items: Map<string, string>): Value {
  return {
    setItem: (key: Value, value: Value) =>
      void items.set(expect(key, "string", "key"), expect(value, "string", "value")),
    getItem: (key: Value) => items.get(expect(key, "string", "key")) ?? null,
    removeItem: (key: Value) => void items.delete(expect(key, "string", "key")),
    clear: () => items.clear(),
    key: (index: number) => [...items.keys()][index] ?? null,
    get length() {
      return items.size;
    },
  };
}
