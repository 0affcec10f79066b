import { type Board, type BoardPin, boardPin } from "../../../boards";
import { findPin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import type { Panel } from "../panel";
import type { Wiring } from "../../common/wiring";
import { Clock, NS_PER_MS } from "./clock";
import { Pad, PAD_COUNT } from "./pads";
import { Wire } from "./wire";

const RESET_NS = NS_PER_MS;
const POWER_OFF_NS = 100 * NS_PER_MS;
const I2C_LINES = ["SDA", "SCL"];
const VBUS_SENSE_PAD = 24;

/** The board's pins in the order of the chip's pads. */
function padNames(board: Board): BoardPin[] {
  if (board.chip === "stm32f401") return [...board.gpio, ...Object.keys(board.reserved)];
  return [...Array(PAD_COUNT).keys()];
}

/** Everything around the chip: the time, the supply and the wires. */
export class Desk {
  readonly clock = new Clock();
  readonly pinNames: readonly BoardPin[];
  readonly pads: readonly Pad[];
  private readonly supply = new Wire(this.clock);
  private readonly ground = new Wire(this.clock);
  private readonly supplySwitch = this.supply.connect();

  constructor(readonly board: Board) {
    this.pinNames = padNames(board);
    this.pads = this.pinNames.map(() => new Pad(new Wire(this.clock)));
    this.supplySwitch.drive(1);
    this.ground.connect().drive(0);
    if (VBUS_SENSE_PAD in board.reserved) this.wire(VBUS_SENSE_PAD).connect().pullUp(true);
  }

  wire(pin: BoardPin): Wire {
    const pad = this.pads[this.pinNames.indexOf(boardPin(pin))];
    if (!pad) throw new InputError(`${this.board.title} has no pin ${pin}`);
    return pad.wire;
  }

  /** The wire on each connected pin of a panel, the supply first. "VDD" is the panel's own supply, wherever that comes from. */
  panelWires({ module, pins }: Wiring): Map<string, Wire> {
    const supplyPin = module.pins.find((pin) => pin.role === "supply")?.symbol ?? "VDD";
    const find = (target: BoardPin, supply: Wire): Wire =>
      target === "VDD" ? supply : target === "GND" ? this.ground : this.wire(target);
    const supply = find(pins[supplyPin] ?? "VDD", this.supply);
    return new Map([
      [supplyPin, supply],
      ...Object.entries(pins).map(([symbol, target]) => [symbol, find(target, supply)] as const),
    ]);
  }

  connect(panel: Panel, wiring: Wiring): void {
    const wires = this.panelWires(wiring);
    const [[supplyPin, supply]] = wires;
    if (supply.level !== 1) panel.setPin(supplyPin, supply.level, this.clock.timeNs);
    // The models take 1 for a push-pull drive, which would fight the panel on a line that it drives too.
    const isShared = (symbol: string): boolean =>
      I2C_LINES.includes(symbol) || findPin(wiring.module, symbol)?.role === "data";
    const taps = new Map(
      [...wires].map(([symbol, wire]) => [
        symbol,
        wire.connect((level, timeNs) => panel.setPin(symbol, level, timeNs), !isShared(symbol)),
      ]),
    );
    panel.onDrive = (symbol, level) => taps.get(symbol)?.drive(level);
    if (wiring.bus !== "i2c") return;
    // The two resistors that every I2C bus has.
    supply.connect((level) => I2C_LINES.forEach((symbol) => taps.get(symbol)?.pullUp(level === 1)));
  }

  /** The chip lets go of its pins for a moment. */
  holdReset(): void {
    this.idle(RESET_NS);
  }

  cutPower(): void {
    this.supplySwitch.drive(0);
    this.idle(POWER_OFF_NS);
    this.supplySwitch.drive(1);
  }

  private idle(durationNs: number): void {
    this.clock.resetBoard();
    for (const pad of this.pads) pad.release();
    this.clock.release();
    this.clock.advanceTo(durationNs);
    this.clock.resetBoard();
  }
}
