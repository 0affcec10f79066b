import { statSync } from "node:fs";
import { InputError } from "../../../common/errors";
import { readBytes } from "../../../common/files";

/** Rewrites one line of the terminal. Logs and pipes get none of it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Reads and converts a user's file, and puts its name on whatever is wrong with it. No output may be that file. */
export async function convertFile<T>(
  path: string,
  limitMb: number,
  outputs: readonly (string | undefined)[],
  convert: (bytes: Buffer) => Promise<T>,
): Promise<T> {
  const bytes = readBytes(path, limitMb);
  try {
    if (outputs.some((output) => output !== undefined && identity(output) === identity(path))) {
      throw new InputError("the output would replace this file; name another");
    }
    showProgress(`Converting ${Math.ceil(bytes.length / 1024)} KB…`);
    return await convert(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  } finally {
    showProgress("");
  }
}
