/** The globals that both runtimes have. Use portable.d.ts, kaluma.d.ts or espruino.d.ts, and leave out the types of the DOM and of Node. */
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/triple-slash-reference -- globals come only so */
/// <reference path="./names.d.ts" />

declare function require<Name extends keyof BareModules>(name: Name): BareModules[Name];
declare function require(name: string): any;
declare const module: { exports: any };
declare const exports: any;
declare const global: typeof globalThis;

declare const console: {
  log(...values: unknown[]): void;
  error(...values: unknown[]): void;
};
declare function print(...values: unknown[]): void;

declare function setTimeout(callback: () => void, ms: number): number;
declare function setInterval(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;
declare function clearInterval(id: number): void;
declare function clearWatch(id: number): void;

declare const HIGH: 1;
declare const LOW: 0;
