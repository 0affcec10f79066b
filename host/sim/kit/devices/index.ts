/** Simulated chips on the board's I2C and SPI wires. */
import { InputError } from "../../../common/errors";
import { checkDescription, type DeviceDescription, isI2c } from "./description";
import type { Device } from "./device";
import { attachI2c } from "./i2c";
import { attachSpi } from "./spi";
import type { Wires } from "./wires";

export type { Bytes, DeviceDescription, I2cDescription, Registers, SpiDescription } from "./description";
export type { Device };

export class Devices {
  readonly list: Device[] = [];
  private failure?: { error: unknown };
  private readonly wires: Wires;

  /** A device's callbacks run inside the program's calls, and the program must not catch what they throw. */
  constructor(wires: Wires) {
    this.wires = {
      pin: (pin) => wires.pin(pin),
      after: (ms, callback) => wires.after(ms, callback),
      attach: (pin, listener) =>
        wires.attach(
          pin,
          listener &&
            ((level, timeNs) => {
              try {
                listener(level, timeNs);
              } catch (error) {
                this.failure ??= { error };
              }
            }),
        ),
    };
  }

  add(description: DeviceDescription): Device {
    checkDescription(description);
    const device = isI2c(description) ? attachI2c(this.wires, description) : attachSpi(this.wires, description);
    this.list.push(device);
    return device;
  }

  /** `origin` names the descriptions in error messages. */
  addAll(descriptions: DeviceDescription | readonly DeviceDescription[], origin: string): void {
    [descriptions].flat().forEach((description, index) => {
      try {
        this.add(description);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${origin}: device ${index + 1}: ${error.message}`);
      }
    });
  }

  /** Throws the first thing that a device has thrown since the last call. */
  rethrow(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure.error;
  }
}
