/** Reading and writing the files that users name. */
import { randomBytes } from "node:crypto";
import { appendFileSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { InputError } from "./errors";
import { decodeText } from "./text";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "no such folder",
  ENOSPC: "the disk is full",
};

const OPEN_STREAM = /^\/dev\/(stdout|stderr|fd\/\d+)$/;

export function fileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${CAUSES[code ?? ""] ?? message}`);
}

export function readBytes(path: string, limitMb: number): Buffer {
  try {
    if (statSync(path).size > limitMb * 2 ** 20)
      throw new InputError(`${path}: larger than the limit of ${limitMb} MB`);
    const bytes = readFileSync(path);
    if (!bytes.length) throw new InputError(`${path}: the file is empty`);
    return bytes;
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Unpacks gzip data, and passes anything else through. */
export function unzipped(bytes: Buffer, limitMb: number): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: limitMb * 2 ** 20 });
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`unpacked, it is larger than the limit of ${limitMb} MB`);
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`the gzip data is ${code === "Z_BUF_ERROR" ? "cut short" : "damaged"}`);
  }
}

export function readText(path: string, limitMb: number): string {
  return decodeText(readBytes(path, limitMb));
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, nor may the file behind /dev/stdout, which holds earlier output.
    if (existing && (!existing.isFile() || OPEN_STREAM.test(path))) return appendFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    draft = `${target}.${randomBytes(4).toString("hex")}.tmp`;
    writeFileSync(draft, content);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileError(path, error);
  }
}
