/** An SPI target at pin level, with the highest bit first. It lets go of MISO while it is not selected. */
import { InputError } from "../../../common/errors";
import { type SpiDescription, wholeNumber } from "./description";
import { type Device, IDLE_BYTE, Responder } from "./device";
import type { Wires } from "./wires";

const LARGEST_FLAG = 2 ** 31;

export function attachSpi(wires: Wires, description: SpiDescription): Device {
  const { cs, sck, mosi, miso, readFlag, writeFlag } = description;
  if (readFlag !== undefined && writeFlag !== undefined) throw new InputError("give readFlag or writeFlag, not both");
  const mode = wholeNumber("mode", description.mode ?? 0, 0, 3);
  const samplesOnRise = mode === 0 || mode === 3;
  const given = readFlag ?? writeFlag;
  const flagFor = (commandBytes: number): number =>
    given === undefined
      ? commandBytes && 0x80 << (8 * (commandBytes - 1))
      : wholeNumber(readFlag === undefined ? "writeFlag" : "readFlag", given, 0, LARGEST_FLAG);
  const responder = new Responder(description, flagFor);
  const flag = flagFor(responder.commandBytes);
  for (const pin of [cs, sck, mosi]) if (pin !== undefined) wires.pin(pin);
  const output = miso === undefined ? undefined : wires.attach(miso);
  let selected = false;
  let clockHigh = false;
  let bits = 0;
  let incoming = 0;
  let outgoing: number | undefined;

  /** A chip that takes no command can only be read. */
  const reads = (): boolean => !flag || Boolean(responder.command & flag) === (writeFlag === undefined);

  function nextByte(): number {
    const beyondCommand = responder.incoming.length - responder.commandBytes;
    if (beyondCommand === 0) responder.prepareAnswer(responder.incoming);
    return beyondCommand < 0 ? IDLE_BYTE : responder.send(reads());
  }

  function shiftOut(): void {
    outgoing ??= nextByte();
    output?.drive((outgoing << bits) & 0x80 ? 1 : 0);
  }

  function sample(): void {
    incoming = ((incoming << 1) | Number(mosi !== undefined && wires.pin(mosi) === 1)) & 0xff;
    if (++bits < 8) return;
    [bits, outgoing] = [0, undefined];
    responder.receive(incoming, !reads());
  }

  wires.attach(sck, (level) => {
    if (clockHigh === (level === 1)) return;
    clockHigh = !clockHigh;
    if (selected) (clockHigh === samplesOnRise ? sample : shiftOut)();
  });
  wires.attach(cs, (level) => {
    selected = level === 0 && responder.device.connected;
    [bits, outgoing] = [0, undefined];
    output?.drive("z");
    responder.end();
    if (!selected) return;
    responder.begin();
    shiftOut();
  });
  return responder.device;
}
