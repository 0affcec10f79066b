/** Espruino's strings are bytes, so text outside printable ASCII goes to it as UTF-8 in `\x` escapes. */

const ESCAPE_OR_TEXT = /((?:\\u[0-9a-fA-F]{4}|\\u\{[0-9a-fA-F]+\}|\\?[^\n -~])+)|\\./gs;

function decode(run: string): string {
  return run.replace(/\\(?:u\{(\w+)\}|u(\w{4}))?/g, (_escape, long?: string, short?: string) => {
    const digits = long ?? short;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : "";
  });
}

/** Rewrites the source text of a string, template or pattern. Its `\x` escapes are bytes already, and stay as they are. */
export function escapeAsUtf8(raw: string): string {
  return raw.replace(ESCAPE_OR_TEXT, (escape, run?: string) =>
    run
      ? Array.from(new TextEncoder().encode(decode(run)), (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")
      : escape,
  );
}
