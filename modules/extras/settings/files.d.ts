/** The runtimes' files in flash. */

declare const console: { log(message: string): void };

declare function require(name: "fs"): {
  exists(path: string): boolean;
  readFile(path: string): Uint8Array;
  writeFile(path: string, bytes: Uint8Array): void;
};
declare function require(name: "Storage"): {
  /** The text stays in flash. */
  read(name: string): string | undefined;
  readJSON(name: string): unknown;
  /** At offset 0 this replaces the file with one of that size. Elsewhere it throws unless the bytes are erased. */
  write(name: string, text: string, offset: number, size?: number): boolean;
};
declare function require(name: "Flash"): { erasePage(address: number): void };
