/** Stands for `@babel/standalone` in the worker, and fetches its 3 MB only for a program that needs them. */
import type * as Standalone from "@babel/standalone";

declare function importScripts(url: string): void;
declare const Babel: typeof Standalone;

export const transform: typeof Standalone.transform = (code, options) => {
  if (typeof Babel === "undefined") importScripts("babel.js");
  return Babel.transform(code, options);
};
