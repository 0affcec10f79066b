/** The serial bus of a graphic panel: the hardware SPI unit, or PIO. @startup */
import { hold } from "../hal/registry";
import type { Pin } from "../hal/types";
import type { Transport } from "./graphic.kaluma";
import { createPort } from "./port.kaluma";
import program from "./serial.pio";
import { type Earlier, Role, type Views } from "./types";

const SD_CARD_HZ = 25e6;

/**
 * SPI sends a view's whole buffer, so the data is copied to one of the right size. With `first` 0, the head stays as it is.
 * This gets all that it needs as arguments: Kaluma finds those at once, and any other name only by searching.
 */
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
    if (first) head[0] = first++;
    write(register, 0);
    spi.send(head);
    if (!view) return;
    body.set(view);
    write(register, 1);
    spi.send(body);
  } while ((view = views[++index]));
};

const openUnit: Transport["openUnit"] = (wiring, holder, cycleNs) => {
  const roles = wiring.roles;
  const taken = [roles[Role.Strobe][0], roles[Role.Data][0]];
  // An empty list is no pin, and a number is quicker than a list.
  const register = roles[Role.Register][0] || roles[Role.Register];
  const Spi = require("spi").SPI;
  const settings = { sck: taken[0], mosi: taken[1], miso: -1, baudrate: 1e9 / cycleNs };
  const port = createPort(Spi, "spi", wiring, holder, settings, SD_CARD_HZ);
  // It outlives each opening of the unit.
  const spi = { bus: wiring.unit, send: Spi.prototype.send } as Kaluma.Port;
  const write = digitalWrite;
  return (
    port && {
      taken,
      claim: () => {
        port.claim();
        hold(holder, taken);
      },
      release: port.release,
      prepare: (commands, _chip, views, before) => {
        const head = new Uint8Array(commands.length);
        const body = new Uint8Array(views[0] ? views[0].length : 0);
        head.set(commands);
        return sendSpi.bind(0, write, spi, register, head, body, views[1] ? commands[0] : 0, views, before);
      },
    }
  );
};

export const serial: Transport = { program, ticksInCycle: 25, cyclesInByte: 9.1, openUnit };
