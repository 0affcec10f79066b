/** Packs the data that modules/baked.d.ts declares. */
import { type Rom, rom0D, romA00 } from "../../modules/text/roms";
import { bakeFonts } from "./fonts";

const base64 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("base64");
const halfwords = (values: readonly number[]): number[] => values.flatMap((value) => [value & 0xff, value >> 8]);

function packRom(rom: Rom): string {
  const entries = Object.entries(rom).flatMap(([first, runs]) =>
    runs.flatMap((run) =>
      [...run].flatMap((character, index) =>
        character === " " ? [] : [[character.charCodeAt(0), Number(first) + index]],
      ),
    ),
  );
  return base64([...halfwords(entries.map(([point]) => point)), ...entries.map(([, code]) => code)]);
}

export function bake(): Record<string, unknown> {
  return { ROM_A00: packRom(romA00), ROM_0D: packRom(rom0D), ...bakeFonts() };
}
