import type { OpenFindings } from "../log";

/** A bus interface: it turns edges into bytes and checks their timing. */
export interface Port {
  /** The new level is already in `Pins`. */
  changed(pin: number, previous: number, timeNs: number): void;
  /** Forgets any transfer, lets go of the lines and takes the present levels as the starting point. */
  restart(timeNs: number): void;
  /** Adds what is wrong if the run ends now. */
  conclude?(open: OpenFindings): void;
}

/** The chip behind a parallel or serial port. */
export interface Target {
  write(isData: boolean, byte: number, timeNs: number): void;
  /** The byte that a read would give. It changes nothing, and is absent where the chip cannot be read. */
  peek?(isData: boolean, timeNs: number): number;
  /** A read cycle has ended. */
  finishRead(isData: boolean, byte: number, timeNs: number): void;
}

export function allPorts(ports: readonly Port[]): Port {
  return {
    changed(pin, previous, timeNs) {
      for (let index = 0; index < ports.length; index++) ports[index].changed(pin, previous, timeNs);
    },
    restart: (timeNs) => ports.forEach((port) => port.restart(timeNs)),
    conclude: (open) => ports.forEach((port) => port.conclude?.(open)),
  };
}
