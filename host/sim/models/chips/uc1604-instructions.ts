import { bit, instructionTable, oneByte, reserved, resynchronising, twoBytes } from "./instructions";
import type { Uc1604 } from "./uc1604";

const TEMPERATURE_COEFFICIENTS = [0, -0.05, -0.1, -0.15];
const FRAME_RATES = [76, 95, 132, 168];

const FACTORY_ONLY = [
  ["001100--", "Set advanced program control"],
  ["111001--", "Set test control"],
  ["11111000", "Set MTP operation control"],
  ["11111001", "Set MTP write mask"],
  ["11110100", "Set VMTP1 potentiometer"],
  ["11110101", "Set VMTP2 potentiometer"],
  ["11110110", "Set MTP write timer"],
  ["11110111", "Set MTP read timer"],
].map(([pattern, name]) => reserved(twoBytes<Uc1604>(pattern, name)));

export const UC1604_TABLE = instructionTable<Uc1604>([
  oneByte(
    "0000####",
    "Set column address LSB",
    ({ registers }, value) => (registers.column = (registers.column & 0xf0) | value),
  ),
  oneByte(
    "0001####",
    "Set column address MSB",
    ({ registers }, value) => (registers.column = (value << 4) | (registers.column & 0x0f)),
  ),
  oneByte(
    "001001##",
    "Set temperature compensation",
    ({ registers }, code) => (registers.temperatureCompensation = TEMPERATURE_COEFFICIENTS[code]),
  ),
  oneByte("00101###", "Set power control", ({ registers }, value) => {
    registers.pumpOn = bit(value, 2);
    registers.pumpCurrentCode = value & 3;
  }),
  oneByte("01######", "Set scroll line", ({ registers }, line) => (registers.startLine = line)),
  oneByte("1011####", "Set page address", (chip, page) => chip.setPage(page)),
  twoBytes("10000001", "Set VBIAS potentiometer", ({ registers }, value) => (registers.contrast = value)),
  oneByte("1000010#", "Set partial display control", ({ registers }, on) => (registers.partialOn = Boolean(on))),
  oneByte("10001###", "Set RAM address control", ({ registers }, value) => {
    registers.pageDecrement = bit(value, 2);
    registers.pageFirst = bit(value, 1);
    registers.wrapAround = bit(value, 0);
  }),
  oneByte("101000##", "Set frame rate", ({ registers }, code) => (registers.frameRate = FRAME_RATES[code])),
  oneByte("1010010#", "Set all-pixel-on", ({ registers }, on) => (registers.allPixelsOn = Boolean(on))),
  oneByte("1010011#", "Set inverse display", ({ registers }, on) => (registers.inverse = Boolean(on))),
  oneByte("1010111#", "Set display enable", ({ registers, log }, on) => {
    registers.displayOn = Boolean(on);
    if (on) log.displayEnabled();
  }),
  oneByte("11000##0", "Set LCD mapping control", ({ registers }, value) => {
    registers.mirrorY = bit(value, 1);
    registers.mirrorX = bit(value, 0);
  }),
  resynchronising(oneByte("11100010", "System reset", (chip) => chip.softReset())),
  oneByte("11100011", "NOP"),
  oneByte("111010##", "Set LCD bias ratio", ({ registers, log }, code) => {
    registers.bias = 6 + code;
    log.restarted();
  }),
  twoBytes("11110001", "Set COM end", ({ registers }, com) => (registers.lastCom = com & 0x3f)),
  twoBytes("11110010", "Set partial display start", ({ registers }, com) => (registers.partialStart = com & 0x3f)),
  twoBytes("11110011", "Set partial display end", ({ registers }, com) => (registers.partialEnd = com & 0x3f)),
  oneByte("11111110", "Get status", (chip) => (chip.answer = "status")),
  oneByte("11111111", "Start reading data", (chip) => (chip.answer = "data")),
  ...FACTORY_ONLY,
]);
