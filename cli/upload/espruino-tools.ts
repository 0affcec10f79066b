/** Starts the `espruino` package, which lives in globals and logs its every step. */
import * as fs from "node:fs";
import { loadPackage } from "./packages";

type Processor<Data> = (data: Data, next: (data: Data) => void) => void;

export interface Device {
  name: string;
  getPorts(done: (ports: { path: string }[], final: boolean) => void): void;
  open(path: string, opened: (status: string) => void, receive: (data: ArrayBuffer) => void): void;
  write(data: string, done: () => void): void;
  close(): void;
}

export interface EspruinoTools {
  Config: Record<string, unknown>;
  Core: {
    Serial: { devices: Device[]; startListening(listener: () => void): void; open(path: string, opened: () => void, closed: () => void): void };
    CodeWriter: { writeToEspruino(code: string, done: () => void): void };
    Notifications: Record<"success" | "info" | "warning" | "error", (message: string) => void>;
  };
  addProcessor(event: "getURL", processor: Processor<{ url: string; data?: string }>): void;
  callProcessor(event: "transformForEspruino", code: string, done: (code: string) => void): void;
}

/** Runs `work` with the package's log silenced. */
export async function withEspruinoTools<Result>(folder: string, work: (tools: EspruinoTools) => Promise<Result>): Promise<Result> {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = (): void => undefined;
  try {
    // Its loader of local modules uses `fs` without requiring it.
    Object.assign(globalThis, { fs });
    await new Promise<void>((ready) => loadPackage<{ init(ready: () => void): void }>(folder).init(ready));
    const tools = (globalThis as unknown as { Espruino: EspruinoTools }).Espruino;
    // Its own devices would start a Bluetooth scan.
    tools.Core.Serial.devices.length = 0;
    return await work(tools);
  } finally {
    Object.assign(console, { log, warn, error });
  }
}
