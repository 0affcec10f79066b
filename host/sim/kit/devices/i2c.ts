/** An I2C target at pin level, after NXP's UM10204. It brings the bus's two resistors, as a breakout board does. */
import { InputError } from "../../../common/errors";
import { type I2cDescription, wholeNumber } from "./description";
import { type Device, Responder } from "./device";
import type { Wires } from "./wires";

/** From the clock's fall to a change of the data. Others on the bus would take one at the same instant for a start. */
const HOLD_MS = 100e-6;
const LAST_ADDRESS = 0x7f;
const ACKNOWLEDGE_BIT = 9;

export function i2cAddress({ address }: I2cDescription): number {
  const value = wholeNumber("address", address, 0, 0xff);
  if (value <= LAST_ADDRESS) return value;
  throw new InputError(`address must have 7 bits: 0x${value.toString(16)} may mean 0x${(value >> 1).toString(16)}`);
}

export function attachI2c(wires: Wires, description: I2cDescription): Device {
  const address = i2cAddress(description);
  const responder = new Responder(description);
  const { device } = responder;
  let phase: "idle" | "address" | "write" | "read" = "idle";
  let sending = false;
  let bits = 0;
  let byte = 0;
  let clockHigh = true;
  let dataHigh = true;
  let pullingLow = false;

  function startOrStop(): void {
    phase = dataHigh || !device.connected ? "idle" : "address";
    sending = false;
    bits = 0;
    responder.end();
  }

  function takeAddress(): void {
    phase = byte >> 1 !== address ? "idle" : byte & 1 ? "read" : "write";
    if (phase !== "idle") responder.begin();
    if (phase === "read") responder.prepareAnswer(device.received.at(-1) ?? []);
  }

  function rise(): void {
    if (++bits < ACKNOWLEDGE_BIT && !sending) byte = ((byte << 1) | Number(dataHigh)) & 0xff;
    else if (bits === ACKNOWLEDGE_BIT && sending && dataHigh) phase = "idle";
  }

  /** Returns whether to pull the data low for the next bit. */
  function fall(): boolean {
    if (bits === ACKNOWLEDGE_BIT) {
      bits = 0;
      sending = phase === "read";
      if (sending) byte = responder.send(true);
    }
    if (sending) return bits < 8 && !((byte << bits) & 0x80);
    if (bits < 8) return false;
    if (phase === "address") takeAddress();
    else responder.receive(byte, true);
    return phase !== "idle";
  }

  const data = wires.attach(description.sda, (level) => {
    if (dataHigh === (level !== 0)) return;
    dataHigh = !dataHigh;
    // The wire itself, since another chip may answer a fall of the clock before this one hears of it.
    if (!pullingLow && wires.pin(description.scl) !== 0) startOrStop();
  });
  const clock = wires.attach(description.scl, (level) => {
    if (clockHigh === (level !== 0)) return;
    clockHigh = !clockHigh;
    if (!device.connected) phase = "idle";
    if (clockHigh) return phase === "idle" ? undefined : rise();
    const low = phase !== "idle" && fall();
    if (low === pullingLow) return;
    pullingLow = low;
    wires.after(HOLD_MS, () => data.drive(low ? 0 : "z"));
  });
  data.pullUp(true);
  clock.pullUp(true);
  return device;
}
