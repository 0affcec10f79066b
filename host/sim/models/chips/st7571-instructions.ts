import { bit, instructionTable, oneByte, reserved, resynchronising, twoBytes, type Operation } from "./instructions";
import type { St7571 } from "./st7571";

export const ICON_PAGE = 16;
const LEAST_DUTY = 16;
const MOST_DUTY = 128;

function powerControl({ registers, log }: St7571, value: number, timeNs: number): void {
  const before = [registers.converterOn, registers.regulatorOn, registers.followerOn];
  const after = [bit(value, 2), bit(value, 1), bit(value, 0)];
  const started = after.filter((on, index) => on && !before[index]).length;
  if (started && !registers.oscillatorOn)
    log.warning("power-sequence", timeNs, "the power circuits start before the oscillator");
  if (started > 1)
    log.warning("power-sequence", timeNs, "the power circuits must start one at a time: 0x2C, 0x2E, 0x2F");
  [registers.converterOn, registers.regulatorOn, registers.followerOn] = after;
}

function offsetVop(step: number): Operation<St7571>["run"] {
  return ({ registers, log }, _value, timeNs) => {
    registers.vopOffset += step;
    log.warning("unsafe", timeNs, "no source gives the size of a Vop offset step, so the drive voltage is unknown");
  };
}

const NORMAL: readonly Operation<St7571>[] = [
  twoBytes("00111000", "Set mode", ({ registers }, value) => {
    registers.frameRateCode = value >> 4;
    registers.boosterEfficiency = (value >> 2) & 3;
  }),
  oneByte("1010001#", "Set icon", (chip, on) => {
    chip.registers.iconsOn = Boolean(on);
    if (on) chip.setPage(ICON_PAGE);
  }),
  oneByte("1011####", "Set page address", (chip, page) => chip.setPage(page)),
  oneByte("00010###", "Set column address MSB", (chip, value) =>
    chip.setColumn((value << 4) | (chip.registers.column & 0x0f)),
  ),
  oneByte("0000####", "Set column address LSB", (chip, value) =>
    chip.setColumn((chip.registers.column & 0x70) | value),
  ),
  oneByte("1010111#", "Display on/off", ({ registers, log }, on) => {
    registers.displayOn = Boolean(on);
    if (on) log.displayEnabled();
  }),
  twoBytes("010000--", "Set display start line", ({ registers }, line) => (registers.startLine = line & 0x7f)),
  twoBytes("010001--", "Set COM0", ({ registers }, com) => (registers.firstCom = com & 0x7f)),
  twoBytes("010010--", "Set display duty", ({ registers, log }, duty, timeNs) => {
    if (duty >= LEAST_DUTY && duty <= MOST_DUTY) registers.duty = duty;
    else log.warning("duty", timeNs, `the chip ignores a duty of ${duty}; it takes ${LEAST_DUTY} to ${MOST_DUTY}`);
  }),
  twoBytes(
    "010011--",
    "Set N-line inversion",
    ({ registers }, value) => (registers.inversionLines = value & 0x1f && (value & 0x1f) + 2),
  ),
  oneByte("11100100", "Release N-line inversion", ({ registers }) => (registers.inversionLines = 0)),
  oneByte("1010011#", "Reverse display", ({ registers }, on) => (registers.inverse = Boolean(on))),
  oneByte("1010010#", "Entire display on", ({ registers }, on) => (registers.allPixelsOn = Boolean(on))),
  oneByte("00101###", "Power control", powerControl),
  oneByte("00100###", "Select regulator register", ({ registers }, code) => (registers.regulatorRatioCode = code)),
  twoBytes("10000001", "Set contrast", ({ registers }, value) => (registers.contrast = value & 0x3f)),
  oneByte("01010###", "Select LCD bias", ({ registers }, code) => (registers.bias = 5 + code)),
  oneByte("1100#---", "Set COM scan direction", ({ registers }, on) => (registers.mirrorY = Boolean(on))),
  oneByte("1010000#", "Set SEG scan direction", ({ registers }, on) => (registers.mirrorX = Boolean(on))),
  oneByte("10101011", "Oscillator on", ({ registers }) => (registers.oscillatorOn = true)),
  oneByte("1010100#", "Set power-save mode", ({ registers }, on) => (registers.powerSave = Boolean(on))),
  oneByte("11100001", "Release power-save mode", ({ registers }) => (registers.powerSave = false)),
  resynchronising(oneByte("11100010", "Reset", (chip) => chip.softReset())),
  twoBytes("11101000", "Set display data length", (chip, length, timeNs) => {
    if (chip.threeLine) chip.dataLeft = length + 1;
    else chip.log.warning("unknown-command", timeNs, "0xE8 (Set display data length) is for 3-line SPI only");
  }),
  oneByte("11100011", "NOP"),
  oneByte("11111101", "Extension command set 1", ({ registers }) => (registers.extensionSet = 1)),
  reserved(oneByte("11010001", "Extension command set 2", ({ registers }) => (registers.extensionSet = 2))),
  oneByte("11010000", "Extension command set 2 off"),
  oneByte("0111101#", "Extension command set 3", ({ registers }, on) => (registers.extensionSet = on ? 3 : 0)),
  reserved(oneByte("11100000", "Reserved")),
  reserved(oneByte("11101110", "Reserved")),
  reserved(oneByte("1111----", "Reserved for testing")),
];

const SHADES: readonly Operation<St7571>[] = [
  oneByte("0001####", "Set dark gray scale", ({ registers }, shade) => (registers.darkGray = shade)),
  oneByte("0010####", "Set light gray scale", ({ registers }, shade) => (registers.lightGray = shade)),
  oneByte("01010001", "Increase Vop offset", offsetVop(1)),
  oneByte("01010010", "Decrease Vop offset", offsetVop(-1)),
];

const EEPROM = [
  ["10101010", "Disable autoread"],
  ["00010011", "Enter EEPROM mode"],
  ["00100000", "Enable read mode"],
  ["01110001", "Set read pulse"],
  ["10000011", "Exit EEPROM mode"],
  ["01001010", "Enable erase mode"],
  ["01010101", "Set erase pulse"],
  ["00110101", "Enable write mode"],
  ["01101010", "Set write pulse"],
].map(([pattern, name]) => reserved(oneByte<St7571>(pattern, name)));

const COLOUR: readonly Operation<St7571>[] = [
  oneByte("0001000#", "Set color mode", ({ registers }, blackAndWhite) => (registers.gray = !blackAndWhite)),
];

const IN_EVERY_EXTENSION: readonly Operation<St7571>[] = [
  oneByte("00000000", "Return to normal mode", ({ registers }) => (registers.extensionSet = 0)),
  reserved(oneByte("--------", "Unspecified extension command")),
];

/** By extension set, with the normal instructions at 0. */
export const ST7571_TABLES = [
  instructionTable(NORMAL),
  ...[SHADES, EEPROM, COLOUR].map((operations) => instructionTable([...operations, ...IN_EVERY_EXTENSION])),
];
