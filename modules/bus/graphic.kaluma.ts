/** Serial and parallel buses of graphic panels: hardware SPI, PIO, or plain JavaScript. */
import { GRAY, LONG_RUNS, PARALLEL, SERIAL, TWO_CHIPS } from "../features";
import { hold, registry } from "../hal/registry";
import type { Pin } from "../hal/types";
import { plainWriter, prepareWith } from "./graphic-plain";
import { type Machine, needGpio, runHeader, takeMachine } from "./machine.kaluma";
import parallelProgram from "./parallel.pio";
import { createPort } from "./port.kaluma";
import serialProgram from "./serial.pio";
import twoStrobesProgram from "./two-strobes.pio";
import { type Addressing, type Earlier, type GraphicBus, Role, type Views, type Wiring } from "./types";

const SD_CARD_HZ = 25e6;
const PLAIN_BYTE_US = 500;
/** Of the PIO programs. */
const TICKS_IN_BIT = 25;
const TICKS_IN_STROBE = 8;
const WORD_US = 12;
const LOOP_LENGTH = 4;

// These get all that they need as arguments: Kaluma finds those at once, and any other name only by searching.

const sendWords = (
  sm: Kaluma.StateMachine,
  words: Uint32Array,
  bytes: Uint8Array,
  dataAt: number,
  first: number,
  views: Views,
  before: Earlier,
): void => {
  let index = 0;
  let view = views[0];
  if (before) before();
  do {
    bytes[4] = first++;
    if (view) bytes.set(view, dataAt);
    sm.put(words);
  } while ((view = views[++index]));
};

/** SPI sends a view's whole buffer, so the data is copied to one of the right size. With `first` 0, the head stays as it is. */
const sendSpi = (
  write: typeof digitalWrite,
  spi: Kaluma.Port,
  register: Pin | readonly Pin[],
  head: Uint8Array,
  body: Uint8Array,
  first: number,
  views: Views,
  before: Earlier,
): void => {
  let index = 0;
  let view = views[0];
  if (before) before();
  do {
    if (!LONG_RUNS || first) head[0] = first++;
    write(register, 0);
    spi.send(head);
    if (!view) return;
    body.set(view);
    write(register, 1);
    spi.send(body);
  } while ((view = views[++index]));
};

export const createGraphicBus = (wiring: Wiring, { cycleNs, pagesInRun }: Addressing): GraphicBus => {
  const { roles, shared } = wiring;
  const strobes = roles[Role.Strobe];
  const serial = !PARALLEL || (SERIAL && roles[Role.Data].length < 2);
  const spiPins = [strobes[0], roles[Role.Data][0]];
  // An empty list is no pin, and a number is quicker than a list.
  const register = roles[Role.Register][0] || roles[Role.Register];
  const select = roles[Role.Select][0] || roles[Role.Select];
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const Spi = serial && require("spi").SPI;
  const port =
    Spi &&
    createPort(
      Spi,
      "spi",
      wiring,
      bus,
      { sck: spiPins[0], mosi: spiPins[1], miso: -1, baudrate: 1e9 / cycleNs },
      SD_CARD_HZ,
    );
  // It outlives each opening of the unit.
  const spi = SERIAL && port && ({ bus: wiring.unit, send: Spi.prototype.send } as Kaluma.Port);
  const program = serial ? serialProgram : TWO_CHIPS && (!GRAY || strobes[1]) ? twoStrobesProgram : parallelProgram;
  // PIO also moves the register pin, so it wins where every page needs its own address.
  const machine =
    (!port || registry[register as Pin] || (GRAY && pagesInRun < 2 && shared == null)) &&
    takeMachine(wiring, bus, program, cycleNs / (serial ? TICKS_IN_BIT : TICKS_IN_STROBE), WORD_US);
  const write = digitalWrite;
  needGpio(wiring, machine ? machine.taken : port ? spiPins : []);
  bus.byteUs = machine || port ? cycleNs / (serial ? 110 : 1e3) : PLAIN_BYTE_US;
  bus.prepare =
    !machine && !spi
      ? prepareWith(wiring, plainWriter(wiring))
      : (commands, chip, views, before) => {
          const count = commands.length;
          const length = views[0] ? views[0].length : 0;
          if (SERIAL && !machine) {
            const head = new Uint8Array(count);
            head.set(commands);
            return sendSpi.bind(
              0,
              write,
              spi as Kaluma.Port,
              register,
              head,
              new Uint8Array(length),
              LONG_RUNS && !views[1] ? 0 : commands[0],
              views,
              before,
            );
          }
          const dataAt = (count + 7) >> 2;
          const words = new Uint32Array(dataAt + (length && (length + 7) >> 2));
          const bytes = new Uint8Array(words.buffer);
          const header = runHeader(machine as Machine, TWO_CHIPS ? chip * LOOP_LENGTH : 0);
          words[0] = header + (count << 16);
          if (length) words[dataAt] = header + (length << 16) + 1;
          bytes.set(commands, 4);
          return sendWords.bind(0, (machine as Machine).sm, words, bytes, dataAt * 4 + 4, commands[0], views, before);
        };
  bus.claim = () => {
    bus.held = false;
  };
  bus.transact = (work) => {
    if (!bus.held) {
      if (SERIAL && port) {
        port.claim();
        hold(bus, spiPins);
      }
      if (machine) machine.claim();
    }
    try {
      write(select, 0);
      work();
    } finally {
      if (machine) machine.drain();
      write(select, 1);
      if (SERIAL && shared != null && port) port.release();
    }
  };
  bus.command = (bytes) => bus.transact(() => strobes.map((_, chip) => bus.prepare(bytes, chip, [])()));
  bus.release = () => {
    if (machine) machine.release();
    if (SERIAL && port) port.release();
  };
  return bus;
};
