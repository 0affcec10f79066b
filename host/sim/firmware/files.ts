/** Finds the files of a firmware: an image that a caller or the project names, and the boot ROM. */
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { type Runtime, runtimes } from "../../../boards";
import { InputError } from "../../common/errors";
import { readBytes, readText } from "../../common/files";
import type { Firmware } from "./image";

const LIMIT_MB = 16;

/** An image's path or bytes, `true` for the image that the project names, or `false` for the fake. */
export type FirmwareChoice = Firmware | string | boolean;

function nearestManifest(folder: string): string | undefined {
  const path = join(folder, "package.json");
  if (existsSync(path)) return relative(".", path);
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
}

/** A package.json that says nothing of firmware is none of our business, broken or not. */
function readSettings(manifest: string): { firmware?: unknown } | undefined {
  const text = statSync(manifest).isFile() && statSync(manifest).size ? readText(manifest, LIMIT_MB) : "";
  try {
    return text.includes('"firmware"') ? JSON.parse(text)?.lcm : undefined;
  } catch {
    throw new InputError(`${manifest}: not valid JSON`);
  }
}

/** The path in `lcm.firmware.RUNTIME` of the package.json in `folder`, or the nearest one above. */
export function projectImage(runtime: Runtime, folder = "."): string | undefined {
  const manifest = nearestManifest(resolve(folder));
  const images = manifest && readSettings(manifest)?.firmware;
  if (!manifest || images === undefined) return undefined;
  const isImage = ([key, path]: [string, unknown]): boolean =>
    runtimes.includes(key as Runtime) && typeof path === "string" && path !== "";
  if (typeof images !== "object" || !images || !Object.entries(images).every(isImage))
    throw new InputError(
      `${manifest}: lcm.firmware must give a path for each runtime, as in { "kaluma": "kaluma.uf2" }`,
    );
  const path = (images as Partial<Record<Runtime, string>>)[runtime];
  return path && relative(".", resolve(dirname(manifest), path));
}

export function readFirmware(image: string, bootrom?: string): Firmware {
  return {
    image: readBytes(image, LIMIT_MB),
    bootrom: bootrom === undefined ? undefined : readBytes(bootrom, LIMIT_MB),
    names: { image, bootrom },
  };
}

function ownBootrom(): Uint8Array {
  const { bootromB1 } = createRequire(__filename)("rp2350js/bootroms") as { bootromB1: Uint32Array };
  return new Uint8Array(bootromB1.buffer);
}

export function completeFirmware(choice: FirmwareChoice | undefined, runtime: Runtime): Firmware | undefined {
  if (choice === undefined || choice === false) return undefined;
  const named = choice === true ? projectImage(runtime) : choice;
  if (named === undefined)
    throw new InputError(
      `the project names no firmware: add "lcm": { "firmware": { "${runtime}": "FILE" } } to package.json`,
    );
  const firmware = typeof named === "string" ? readFirmware(named) : named;
  if (!ArrayBuffer.isView(firmware?.image))
    throw new InputError("firmware must be a path, true, or { image } with its bytes");
  return { ...firmware, bootrom: firmware.bootrom ?? ownBootrom() };
}
