/** Serial and parallel buses of graphic panels: hardware SPI, PIO, or plain JavaScript. */
import { hold, registry } from "../hal/registry";
import { plainWriter, prepareWith } from "./graphic-plain";
import { type Machine, machinePins, needGpio, takeMachine } from "./machine.kaluma";
import parallelProgram from "./parallel.pio";
import { createPort } from "./port.kaluma";
import serialProgram from "./serial.pio";
import twoStrobesProgram from "./two-strobes.pio";
import { type Addressing, type GraphicBus, Role, type Wiring } from "./types";

const SD_CARD_HZ = 25e6;
const PLAIN_BYTE_US = 500;
/** Of the PIO programs. */
const TICKS_IN_BIT = 5;
const TICKS_IN_STROBE = 8;
const TICKS_IN_WORD = 190;
const SET_PINS = 0xe000;
const FIRST_LOOP = 4;
const LOOP_LENGTH = 4;

const prepareWords = ({ sm, origin }: Machine): GraphicBus["prepare"] => (commands, chip, data) => {
  const dataAt = (commands.length + 7) >> 2;
  const words = new Uint32Array(dataAt + (data ? (data.length + 7) >> 2 : 0));
  const bytes = new Uint8Array(words.buffer);
  // Adding a byte count to this leaves the count less one.
  const header = ((origin + FIRST_LOOP + chip * LOOP_LENGTH) << 27) + SET_PINS - 0x10000;
  words[0] = header + (commands.length << 16);
  bytes.set(commands, 4);
  if (data) words[dataAt] = header + (data.length << 16) + 1;
  return () => {
    if (data) bytes.set(data, dataAt * 4 + 4);
    sm.put(words);
  };
};

export const createGraphicBus = (wiring: Wiring, { cycleNs, pagesInRun }: Addressing): GraphicBus => {
  const { roles, shared } = wiring;
  const strobes = roles[Role.Strobe];
  const select = roles[Role.Select][0];
  const register = roles[Role.Register][0];
  const serial = roles[Role.Data].length < 2;
  const spiPins = [strobes[0], roles[Role.Data][0]];
  const write = digitalWrite;
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const settings = { sck: spiPins[0], mosi: spiPins[1], miso: -1, baudrate: 1e9 / cycleNs };
  const port = serial ? createPort(require("spi").SPI, "spi", wiring, bus, settings, SD_CARD_HZ) : undefined;
  // PIO also moves the register pin, so it wins where every page needs its own address.
  const machine =
    !port || registry[register] || (pagesInRun < 2 && shared == null)
      ? takeMachine(wiring, bus, serial ? serialProgram : strobes[1] ? twoStrobesProgram : parallelProgram, cycleNs / (serial ? TICKS_IN_BIT : TICKS_IN_STROBE), TICKS_IN_WORD)
      : undefined;
  let spi: Kaluma.Port;
  // SPI sends a view's whole buffer, so each run has a buffer of its own.
  const prepareSpi: GraphicBus["prepare"] = (commands, _chip, data) => {
    const head = new Uint8Array(commands.length);
    const body = data && new Uint8Array(data.length);
    head.set(commands);
    return () => {
      if (register != null) write(register, 0);
      spi.send(head);
      if (!body) return;
      body.set(data);
      if (register != null) write(register, 1);
      spi.send(body);
    };
  };
  needGpio(wiring, machine ? machinePins(wiring) : port ? spiPins : []);
  bus.byteUs = machine || port ? (cycleNs * (serial ? 9 : 1)) / 1e3 : PLAIN_BYTE_US;
  bus.machine = machine?.sm;
  bus.prepare = machine ? prepareWords(machine) : port ? prepareSpi : prepareWith(wiring, plainWriter(wiring));
  bus.claim = () => {
    bus.held = false;
  };
  bus.transact = (work) => {
    if (!bus.held) {
      if (port) {
        spi = port.claim();
        hold(bus, spiPins);
      }
      machine?.claim();
    }
    try {
      if (select != null) write(select, 0);
      work();
    } finally {
      machine?.drain();
      if (select != null) write(select, 1);
      if (shared != null) port!.release();
    }
  };
  bus.command = (bytes) => bus.transact(() => strobes.forEach((_, chip) => bus.prepare(bytes, chip)()));
  bus.release = () => {
    machine?.release();
    port?.release();
  };
  return bus;
};
