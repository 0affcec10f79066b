/** The methods of lcm-console. Its code stays in flash until the first `log`. */
import type { Display } from "../../types/display";
import type { ConsoleMethods } from "../../types/lcm-console";
import defer * as logs from "./log";

export interface Clearing {
  clear(level?: number): void;
}

export const consoleMethods = (display: Display & Clearing): ConsoleMethods & Clearing => {
  const clear = display.clear;
  let log: logs.Log | undefined;
  return {
    log: function () {
      const texts: string[] = [];
      // eslint-disable-next-line prefer-rest-params -- Espruino has no rest parameters
      for (let index = 0; index < arguments.length;) texts.push("" + arguments[index++]);
      log = log || logs.createLog(display);
      log.add(texts.join(" "));
    },
    clear: (level) => {
      if (log) log.empty();
      clear(level);
    },
  };
};
