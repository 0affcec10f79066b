/** The ST7032I, from the GFA1602B sheet and the ST7032 data sheet. */
import { duration, type Concern } from "../log";
import { NEVER } from "../pins";
import type { I2cTarget, I2cTiming } from "../ports/i2c";
import { ROM_0D } from "../roms";
import { CharacterChip, COMMON_OPERATIONS, NORMAL_OPERATIONS } from "./character";
import { driveConcerns, roundVolts } from "./drive";
import { bit, instructionTable, oneByte, reserved, type InstructionTable, type Operation } from "./instructions";

export const ST7032_RESET = { pulseNs: 100e3, recoveryNs: 0 };

export function st7032Timing(supplyVolts: number): I2cTiming {
  const dataSetup = supplyVolts < 4.5 ? 180 : 100;
  return {
    cycle: 2500,
    low: 1300,
    high: 600,
    dataSetup,
    startSetup: 600,
    startHold: 600,
    stopSetup: 600,
    busFree: 1300,
  };
}

const FOLLOWER_RATIOS = [1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75];
const FOLLOWER_SETTLING_NS = 200e6;
const RATED_VOLTS = 7;
const BOOST = 2;

const DEFAULTS = {
  instructionTable: 0,
  bias: 5,
  oscillatorCode: 4,
  iconsOn: false,
  boosterOn: false,
  followerOn: false,
  followerRatioCode: 2,
  contrast: 32,
};

const EITHER_TABLE: readonly Operation<St7032>[] = [
  ...COMMON_OPERATIONS,
  reserved(oneByte("001---1-", "Function set with the test bit")),
  reserved(oneByte("001-11--", "Function set with two lines and double height")),
  oneByte("001###0#", "Function set", ({ registers, extension }, value) => {
    registers.dataBits = bit(value, 3) ? 8 : 4;
    registers.lines = bit(value, 2) ? 2 : 1;
    registers.doubleHeight = bit(value, 1);
    extension.instructionTable = value & 1;
  }),
];

const TABLES = [
  instructionTable<St7032>([...EITHER_TABLE, ...NORMAL_OPERATIONS]),
  instructionTable<St7032>([
    ...EITHER_TABLE,
    oneByte("0001####", "Internal OSC frequency", ({ extension }, value) => {
      extension.bias = bit(value, 3) ? 4 : 5;
      extension.oscillatorCode = value & 7;
    }),
    oneByte("0100####", "Set icon address", (chip, address) => chip.point("icons", address)),
    oneByte("0101####", "Power/icon control/contrast set", ({ extension }, value) => {
      extension.iconsOn = bit(value, 3);
      extension.boosterOn = bit(value, 2);
      extension.contrast = ((value & 3) << 4) | (extension.contrast & 0x0f);
    }),
    oneByte("0110####", "Follower control", (chip, value, timeNs) =>
      chip.setFollower(bit(value, 3), value & 7, timeNs),
    ),
    oneByte(
      "0111####",
      "Contrast set",
      ({ extension }, value) => (extension.contrast = (extension.contrast & 0x30) | value),
    ),
  ]),
];

export class St7032 extends CharacterChip implements I2cTarget {
  readonly address = 0x3e;
  readonly rom = ROM_0D;
  extension = { ...DEFAULTS };
  protected readonly executionNs = { short: 26.3e3, long: 1.08e6 };
  private followerOnNs = NEVER;
  private expectsControl = true;
  private lastControl = false;
  private dataFollows = false;

  addressed(): void {
    this.expectsControl = true;
  }

  receive(byte: number, timeNs: number): void {
    if (this.expectsControl) {
      this.lastControl = !bit(byte, 7);
      this.dataFollows = bit(byte, 6);
      this.expectsControl = false;
      return;
    }
    this.expectsControl = !this.lastControl;
    const wasOn = this.registers.displayOn;
    this.write(this.dataFollows, byte, timeNs);
    if (!wasOn && this.isOn() && this.log.isShort(timeNs - this.followerOnNs, FOLLOWER_SETTLING_NS)) {
      const elapsed = duration(timeNs - this.followerOnNs);
      this.log.violation(
        "power-up",
        timeNs,
        `the display goes on ${elapsed} after the follower; it needs ${duration(FOLLOWER_SETTLING_NS)}`,
      );
    }
  }

  setFollower(on: boolean, ratioCode: number, timeNs: number): void {
    if (on && !this.extension.followerOn) this.followerOnNs = this.log.muted ? NEVER : timeNs;
    this.extension.followerOn = on;
    this.extension.followerRatioCode = ratioCode;
    this.log.restarted();
  }

  isOn(): boolean {
    return this.registers.displayOn && this.extension.followerOn;
  }

  override concerns(): Concern[] {
    const { module, supplyVolts } = this.surroundings;
    const { boosterOn, bias } = this.extension;
    const concerns = this.isOn()
      ? [...super.concerns(), ...driveConcerns(module, bias, this.driveVolts(), RATED_VOLTS)]
      : [];
    // The booster does its harm with the display off too.
    if (boosterOn && this.hasFedVout) {
      const message = `the booster must be off at a supply of ${supplyVolts} V, as it can pass the chip's ${RATED_VOLTS} V`;
      concerns.push({ rule: "rating", message: `${message}: connect with { supply: ${supplyVolts} }` });
    }
    if (this.isOn() && !boosterOn && !this.hasFedVout) {
      const message = `the booster is off, and at a supply of ${supplyVolts} V nothing else feeds VOUT`;
      concerns.push({ rule: "drive-voltage", message: `${message}: give connect and the wiring the same supply` });
    }
    return concerns;
  }

  override state(): Record<string, unknown> {
    return { ...super.state(), ...this.extension, icons: this.icons.list(0x1f), driveVolts: this.driveVolts() };
  }

  protected table(): InstructionTable<St7032> {
    return TABLES[this.extension.instructionTable];
  }

  protected override resetRegisters(): void {
    super.resetRegisters();
    this.extension = { ...DEFAULTS };
  }

  /** Where the supply is too high to boost, the wiring ties VOUT to it. Otherwise VOUT has only its capacitor. */
  private get hasFedVout(): boolean {
    return BOOST * this.surroundings.supplyVolts > RATED_VOLTS;
  }

  /** The follower cannot rise above what feeds it. */
  private driveVolts(): number {
    const { followerOn, followerRatioCode, contrast, boosterOn } = this.extension;
    const { supplyVolts } = this.surroundings;
    const wanted = (FOLLOWER_RATIOS[followerRatioCode] * supplyVolts * (contrast + 36)) / 100;
    const vout = boosterOn ? BOOST * supplyVolts : this.hasFedVout ? supplyVolts : 0;
    return followerOn ? roundVolts(Math.min(wanted, vout)) : 0;
  }
}
