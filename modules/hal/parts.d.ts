/** What a bundle's loader offers. docs/architecture.md explains parts. */

/** Printable ASCII that a Kaluma bundle leaves in flash. Everywhere else it is a plain string. */
export interface FlashText {
  readonly length: number;
  /** The piece must lie within the text. */
  substr(at: number, count: number): string;
  /** The same as bytes. A plain string lacks this. */
  asciiCodes?(at: number, count: number): Uint8Array;
}

export interface Loader {
  /** The exports of the part at this place in the archive. Pasted files give a `key` too, by which they all know the part. */
  (place: number, key?: number): unknown;
  read(place: number, count: number): string;
  text(place: number, length: number): FlashText;
}
