/** A program in the fragment of a link, which the browser sends to no server. */
import { type Runtime, runtimes } from "../../../boards";
import { InputError } from "../../common/errors";
import { type Program, withPlainLineEnds } from "../library";

export interface Shared extends Program {
  /** Whether the main file is TypeScript. */
  readonly typescript: boolean;
  readonly runtime: Runtime;
}

const PREFIX = "#program=";
/** Its checksum tells a link that was cut short. */
const PACKING = "deflate";
const MOST_BYTES = 2 ** 20;
const TOO_LARGE = "A link holds a program of at most 1 MB.";

export async function fragmentFor(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_BYTES) throw new InputError(TOO_LARGE);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream(PACKING))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function holdsProgram(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

function unpack(base64: string): Promise<Partial<Record<keyof Shared, unknown>>> {
  const packed = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new InputError(TOO_LARGE);
      output.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream(PACKING)).pipeThrough(limit),
  ).json();
}

export async function programIn(fragment: string): Promise<Shared> {
  const damaged = new InputError(
    "The program in this link is cut short, damaged or too large. Ask for the link again.",
  );
  try {
    const { text, files = {}, typescript, runtime: named } = await unpack(fragment.slice(PREFIX.length));
    const runtime = runtimes.find((each) => each === named);
    const others = Object.entries(files as object).map(([name, content]) => [name, withPlainLineEnds(content)]);
    if (runtime)
      return {
        text: withPlainLineEnds(text as string),
        files: Object.fromEntries(others),
        typescript: !!typescript,
        runtime,
      };
  } catch {
    throw damaged;
  }
  throw damaged;
}
