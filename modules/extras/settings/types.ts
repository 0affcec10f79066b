export type Values = Record<string, unknown>;

/** One opened name. */
export interface Store {
  readonly name: string;
  readonly defaults: Values;
  /** The program's own object. */
  readonly values: Values;
  /** The values as the next start would load them, in JSON. */
  savedJson: string;
}

/** What each runtime provides in `read.<runtime>.ts`. Gives undefined for nothing, and throws for a damaged file. */
export type Read = (name: string) => unknown;

/** What each runtime provides in `write.<runtime>.ts`. A power cut leaves the old content or the new. */
export type Write = (name: string, json: string) => void;
