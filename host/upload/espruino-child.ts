/** Runs the `espruino` package in a process of its own, since it lives in globals, logs its every step and leaves timers behind. */
import { loadPackage } from "./packages";

export type ToChild =
  | { type: "start"; folder: string; code: string; config: Record<string, unknown> }
  | { type: "received"; data: string }
  | { type: "written" };

export type FromChild =
  | { type: "write"; data: string }
  /** What the package made of the program and of any modules that it fetched. */
  | { type: "prepared"; commands: string }
  | { type: "problem"; message: string }
  | { type: "sent" };

interface Device {
  name: string;
  getPorts(done: (ports: { path: string }[], final: boolean) => void): void;
  open(path: string, opened: (status: string) => void, receive: (data: ArrayBuffer) => void): void;
  write(data: string, done: () => void): void;
}

interface UrlRequest {
  url: string;
  data?: string;
}

/** The part of the package's global that is used here. */
declare const Espruino: {
  Config: Record<string, unknown>;
  Core: {
    Serial: {
      devices: Device[];
      startListening(listener: () => void): void;
      open(path: string, opened: () => void): void;
    };
    CodeWriter: { writeToEspruino(code: string, done: () => void): void };
    Notifications: { error(message: string): void };
  };
  addProcessor(event: "getURL", processor: (request: UrlRequest, next: (request: UrlRequest) => void) => void): void;
  callProcessor(event: "transformForEspruino", code: string, done: (code: string) => void): void;
};

const PORT = "board";
/** The package never reports the end of an upload that fits in one block. */
const BLOCK_BYTES = 512;
const tell = (message: FromChild): void => void process.send?.(message);
const writes: (() => void)[] = [];
let receive: ((data: ArrayBuffer) => void) | undefined;

/** The parent's open port. It replaces the package's own devices, which would start a Bluetooth scan. */
const device: Device = {
  name: PORT,
  getPorts: (done) => done([{ path: PORT }], true),
  open(_path, opened, onData) {
    receive = onData;
    opened("Ok");
  },
  write(data, done) {
    writes.push(done);
    tell({ type: "write", data });
  },
};

function send(code: string, config: Record<string, unknown>): void {
  const { Serial, CodeWriter, Notifications } = Espruino.Core;
  Object.assign(Espruino.Config, config);
  Notifications.error = (message): void => tell({ type: "problem", message });
  // It would download the board's description, only to announce newer firmware.
  Espruino.addProcessor("getURL", (request, next) =>
    next(request.url.endsWith(".json") ? { ...request, data: "{}" } : request),
  );
  Serial.devices = [device];
  Serial.startListening(() => undefined);
  Serial.open(PORT, () =>
    Espruino.callProcessor("transformForEspruino", code, (commands) => {
      tell({ type: "prepared", commands });
      CodeWriter.writeToEspruino(commands.padStart(BLOCK_BYTES + 1), () => tell({ type: "sent" }));
    }),
  );
}

process.on("message", (message: ToChild) => {
  if (message.type === "start")
    loadPackage<{ init(ready: () => void): void }>(message.folder).init(() => send(message.code, message.config));
  else if (message.type === "received") receive?.(Uint8Array.from(Buffer.from(message.data, "latin1")).buffer);
  else writes.shift()?.();
});
process.on("uncaughtException", (error) => tell({ type: "problem", message: String(error) }));
process.on("disconnect", () => process.exit());
