/** Kaluma's SD card driver, for version 2 cards. It opens its bus itself, and leaves it at 25 MHz. */
import { NS_PER_MS } from "../../board/clock";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { number, option, wholeBuffer } from "./arguments";
import { Mode, pinNumber, setMode } from "./io";
import { nativeClass } from "./native-class";
import { PullUp, type SpiBuses } from "./spi";

const BAUD = { slow: 400e3, fast: 25e6 };
const Command = {
  GO_IDLE: 0,
  CHECK_VOLTAGE: 8,
  READ_CSD: 9,
  READ: 17,
  WRITE: 24,
  START_UP: 41,
  APPLICATION: 55,
  READ_OCR: 58,
} as const;
const Operation = { INIT: 1, SHUTDOWN: 2, SYNC: 3, BLOCK_COUNT: 4, BLOCK_SIZE: 5, ERASE: 6, BUFFER_SIZE: 7 } as const;
const CRCS: Readonly<Record<number, number>> = { [Command.GO_IDLE]: 0x95, [Command.CHECK_VOLTAGE]: 0x87 };
const IDLE_BYTE = 0xff;
const IN_IDLE_STATE = 1;
const DATA_TOKEN = 0xfe;
const DATA_ACCEPTED = 0x05;
const VOLTAGE_PATTERN = 0x1aa;
const HIGH_CAPACITY = 0x40000000;
const RESPONSE_TRIES = 10;
const TIMEOUT_NS = 500 * NS_PER_MS;

class Card {
  blockSize = 0;
  blockCount = 0;

  constructor(
    private readonly fake: Fake,
    private readonly buses: SpiBuses,
    private readonly bus: number,
    private readonly selectPin: number,
  ) {}

  *initialise(): Steps<boolean> {
    const { clock } = this.fake.desk;
    yield* this.fake.wait(NS_PER_MS);
    yield* this.receive(RESPONSE_TRIES);
    if (
      (yield* this.command(Command.GO_IDLE)) === IN_IDLE_STATE &&
      (yield* this.command(Command.CHECK_VOLTAGE, VOLTAGE_PATTERN)) === IN_IDLE_STATE
    ) {
      yield* this.receive(4);
      let starting = true;
      for (const end = clock.nanos + 2 * TIMEOUT_NS; starting && clock.nanos < end;) {
        yield* this.command(Command.APPLICATION);
        starting = (yield* this.command(Command.START_UP, HIGH_CAPACITY)) !== 0;
      }
      if (!starting) yield* this.readSize();
    }
    yield* this.deselect();
    if (this.blockSize && this.buses.isOpen(this.bus)) this.fake.hardware.setSpiClock(this.bus, BAUD.fast, 0);
    return this.blockSize > 0;
  }

  *read(block: number, buffer: Uint8Array): Steps<boolean> {
    if ((yield* this.command(Command.READ, block)) === IDLE_BYTE) return true;
    const started = (yield* this.skip((byte) => byte === IDLE_BYTE)) === DATA_TOKEN;
    if (started) buffer.set((yield* this.receive(this.blockSize + 2)).subarray(0, this.blockSize));
    yield* this.deselect();
    return started;
  }

  *write(block: number, buffer: Uint8Array): Steps<boolean> {
    if (yield* this.command(Command.WRITE, block)) return false;
    yield* this.exchange([DATA_TOKEN, ...buffer.subarray(0, this.blockSize)]);
    const accepted = ((yield* this.skip((byte) => byte === IDLE_BYTE)) & 0x1f) === DATA_ACCEPTED;
    if (accepted) yield* this.skip((byte) => !byte);
    yield* this.deselect();
    return accepted;
  }

  private *readSize(): Steps<void> {
    yield* this.command(Command.READ_OCR);
    yield* this.receive(4);
    if ((yield* this.command(Command.READ_CSD)) || (yield* this.skip((byte) => byte !== DATA_TOKEN)) !== DATA_TOKEN)
      return;
    const csd = yield* this.receive(16);
    this.blockSize = 1 << (csd[5] & 0x0f);
    this.blockCount = ((((csd[7] & 0x3f) << 16) | (csd[8] << 8) | csd[9]) + 1) * 1024;
  }

  /** On a bus that someone has closed, nothing moves. */
  private *exchange(bytes: ArrayLike<number>): Steps<Uint8Array> {
    if (this.buses.isOpen(this.bus)) return yield* this.buses.transfer(this.bus, bytes, true);
    yield* this.fake.wait(NS_PER_MS);
    return new Uint8Array(bytes.length);
  }

  private receive(count: number): Steps<Uint8Array> {
    return this.exchange(new Uint8Array(count).fill(IDLE_BYTE));
  }

  /** Gives the first byte that is not to be skipped, or the last one before the timeout. */
  private *skip(skips: (byte: number) => boolean, tries = Infinity): Steps<number> {
    const { clock } = this.fake.desk;
    for (let left = tries, end = clock.nanos + TIMEOUT_NS; ;) {
      const [byte] = yield* this.receive(1);
      if (!skips(byte) || !--left || clock.nanos > end) return byte;
    }
  }

  private *deselect(): Steps<void> {
    this.fake.hardware.put(this.selectPin, true);
    yield* this.receive(1);
  }

  private *command(index: number, argument = 0): Steps<number> {
    yield* this.deselect();
    this.fake.hardware.put(this.selectPin, false);
    yield* this.receive(1);
    yield* this.skip((byte) => byte !== IDLE_BYTE);
    yield* this.exchange([0x40 | index, argument >> 24, argument >> 16, argument >> 8, argument, CRCS[index] ?? 1]);
    return yield* this.skip((byte) => byte > 0x7f, RESPONSE_TRIES);
  }
}

export function sdcardModule(fake: Fake, buses: SpiBuses): Value {
  // Kaluma has one state for all cards.
  let card: Card;
  const ready = (): Card => {
    if (!card.blockSize) throw new Error("SDCard is not initialized.");
    return card;
  };

  class SDCard {
    constructor(bus: Value, options?: Value) {
      const selectPin = pinNumber(option(options, "cs", 0));
      setMode(fake, selectPin, Mode.OUTPUT);
      fake.hardware.settle();
      fake.hardware.put(selectPin, true);
      try {
        buses.open(number(bus, "bus"), options, BAUD.slow, 0, PullUp.MISO_PULLUP);
      } catch (cause) {
        throw new Error("SD Card SPI setup error.", { cause });
      }
      card = new Card(fake, buses, bus, selectPin);
    }

    *read(block: Value, buffer: Value): Steps<void> {
      if (!(yield* ready().read(number(block, "block"), wholeBuffer(buffer)))) throw new Error("SDCard read error.");
    }

    *write(block: Value, buffer: Value): Steps<void> {
      if (!(yield* ready().write(number(block, "block"), wholeBuffer(buffer)))) throw new Error("SDCard write error.");
    }

    *ioctl(operation: Value): Steps<number> {
      switch (number(operation, "op")) {
        case Operation.INIT:
          if (card.blockSize || !(yield* card.initialise())) throw new Error("SD Card init error.");
          return 1;
        case Operation.SHUTDOWN:
          return (card.blockSize = card.blockCount = 0);
        case Operation.SYNC:
          return 0;
        case Operation.BLOCK_COUNT:
          return card.blockCount;
        case Operation.BLOCK_SIZE:
        case Operation.BUFFER_SIZE:
          return card.blockSize;
        case Operation.ERASE:
          return fake.lacking("erasing SD blocks")();
        default:
          throw new Error("Unknown operation.");
      }
    }
  }
  return { SDCard: nativeClass(SDCard) };
}
