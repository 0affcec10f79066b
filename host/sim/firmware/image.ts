import { FLASH_START } from "../board/chip";
import { InputError } from "../../common/errors";

export const FLASH_SIZE = 2 ** 21;
export const ERASED = 0xff;

const BOOTROM_SIZE = 2 ** 14;
const BOOTROM_MAGIC = { offset: 0x10, bytes: [0x4d, 0x75, 0x01] };
const Uf2 = {
  BLOCK: 512,
  MAGIC: 0x0a324655,
  FLAGS: 8,
  ADDRESS: 12,
  SIZE: 16,
  BLOCKS: 24,
  DATA: 32,
  MAX_DATA: 476,
  NOT_FLASH: 1,
} as const;
const BOOT2_SIZE = 256;

export interface Firmware {
  /** A UF2 file, or the raw flash content. */
  readonly image: Uint8Array;
  /** `Simulation` supplies the RP2040's own. */
  readonly bootrom?: Uint8Array;
  /** For error messages. */
  readonly names?: { readonly image: string; readonly bootrom?: string };
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function unpackUf2(image: Uint8Array, flash: Uint8Array, name: string): void {
  const word = (offset: number): number => viewOf(image).getUint32(offset, true);
  if (image.length % Uf2.BLOCK || image.length < word(Uf2.BLOCKS) * Uf2.BLOCK)
    throw new InputError(`${name}: the UF2 file is cut short`);
  for (let block = 0; block < image.length; block += Uf2.BLOCK) {
    if (word(block) !== Uf2.MAGIC || word(block + Uf2.SIZE) > Uf2.MAX_DATA)
      throw new InputError(`${name}: the UF2 file is damaged`);
    if (word(block + Uf2.FLAGS) & Uf2.NOT_FLASH) continue;
    const offset = word(block + Uf2.ADDRESS) - FLASH_START;
    const data = image.subarray(block + Uf2.DATA, block + Uf2.DATA + word(block + Uf2.SIZE));
    if (offset < 0 || offset + data.length > FLASH_SIZE)
      throw new InputError(`${name}: not an image for the Pico's 2 MB of flash`);
    flash.set(data, offset);
  }
}

/** The boot ROM's own test of an image: a CRC-32 at the end of the second-stage loader. */
function isBootable(flash: Uint8Array): boolean {
  let crc = ~0;
  for (const byte of flash.subarray(0, BOOT2_SIZE - 4)) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return crc === viewOf(flash).getInt32(BOOT2_SIZE - 4, true);
}

function contains(bytes: Uint8Array, text: string): boolean {
  for (let at = 0; (at = bytes.indexOf(text.charCodeAt(0), at) + 1);) {
    if ([...text].every((character, index) => bytes[at - 1 + index] === character.charCodeAt(0))) return true;
  }
  return false;
}

/** The whole flash of a Pico with this firmware. `title` is the name that the firmware must carry. */
export function readFlash({ image, names }: Firmware, title: string): Uint8Array {
  const name = names?.image ?? "firmware image";
  const flash = new Uint8Array(FLASH_SIZE).fill(ERASED);
  if (image.length >= Uf2.DATA && viewOf(image).getUint32(0, true) === Uf2.MAGIC) unpackUf2(image, flash, name);
  else if (image.length <= FLASH_SIZE) flash.set(image);
  if (!isBootable(flash)) throw new InputError(`${name}: not a UF2 or BIN image that an RP2040 can boot`);
  if (!contains(flash, title)) throw new InputError(`${name}: not ${title} firmware`);
  return flash;
}

export function readBootrom({ bootrom, names }: Firmware): Uint32Array {
  if (
    bootrom?.length !== BOOTROM_SIZE ||
    BOOTROM_MAGIC.bytes.some((byte, index) => bootrom[BOOTROM_MAGIC.offset + index] !== byte)
  ) {
    throw new InputError(`${names?.bootrom ?? "boot ROM"}: not the RP2040's 16 KB boot ROM`);
  }
  return new Uint32Array(Uint8Array.from(bootrom).buffer);
}
