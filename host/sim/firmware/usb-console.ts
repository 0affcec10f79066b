import { USBCDC } from "rp2040js";
import type { Chip } from "../board/chip";
import { type Alarm, type Clock, NS_PER_US } from "../board/clock";

const PACKET_BYTES = 64;
/** About the pace of full-speed USB. */
const PACKET_NS = 60 * NS_PER_US;

/** The host's end of the board's USB serial port. */
export class UsbConsole {
  connected = false;
  /** The board's time of the last traffic in either direction. */
  activeNs = 0;
  private readonly cdc: USBCDC;
  private readonly pace: Alarm;
  private queue: Uint8Array[] = [];

  constructor(
    chip: Chip,
    private readonly clock: Clock,
    receive: (bytes: Uint8Array) => void,
  ) {
    this.cdc = new USBCDC(chip.usbCtrl);
    this.pace = clock.createAlarm(() => this.sendPacket());
    this.cdc.onDeviceConnected = () => {
      this.connected = true;
      this.activeNs = clock.nanos;
    };
    this.cdc.onSerialData = (bytes) => {
      this.activeNs = clock.nanos;
      receive(bytes);
    };
  }

  get sending(): boolean {
    return this.queue.length > 0 || !this.cdc.txFIFO.empty;
  }

  send(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += PACKET_BYTES) this.queue.push(bytes.subarray(at, at + PACKET_BYTES));
    this.pace.schedule(0);
  }

  private sendPacket(): void {
    this.activeNs = this.clock.nanos;
    const packet = this.connected && this.cdc.txFIFO.empty ? this.queue.shift() : undefined;
    if (packet) {
      // Only the last byte goes through sendSerialByte, which would make a packet of the first.
      for (const byte of packet.subarray(0, -1)) this.cdc.txFIFO.push(byte);
      this.cdc.sendSerialByte(packet[packet.length - 1]);
    }
    if (this.sending) this.pace.schedule(PACKET_NS);
  }
}
