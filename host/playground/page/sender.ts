/** The button that sends the program to a board. */
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { InputError } from "../../common/errors";
import { UNLOCKING } from "../../upload/console";
import { upload } from "../serial/upload";
import { choosePort, connect } from "../serial/web-serial";
import type { ConsoleEntry, Source } from "../worker/messages";
import { byId } from "./dom";
import { notify } from "./notice";
import { bundleInWorker } from "./worker-client";

type Print = (entries: readonly ConsoleEntry[]) => void;

async function deliver(source: Source, print: Print): Promise<void> {
  // The browser offers its ports only just after a click, so this comes before the bundling.
  const port = await choosePort();
  if (!port)
    return notify(
      "bad",
      "No port was chosen. If the Pico is not in the list, check that it has its firmware and a data cable." +
        (source.runtime === "espruino" ? ` An endless loop in its flash keeps it off USB. ${UNLOCKING.espruino}.` : ""),
    );
  notify("busy", "Bundling the program…");
  const bundle = await bundleInWorker(source);
  if ("error" in bundle) {
    print([bundle.error]);
    throw new InputError(`Nothing was sent: ${bundle.error.text}`);
  }
  const title = RUNTIME_TITLES[source.runtime];
  notify("busy", `Looking for ${title} on the port…`);
  const connection = await connect(port);
  const progress = (fraction: number): void =>
    notify("busy", fraction < 1 ? "Sending the program…" : "Starting the program…", fraction);
  const { code, memory } = bundle;
  const job = { runtime: source.runtime, code, ...memory, progress };
  const { version, warning, error } = await upload(connection, job).finally(connection.close);
  const size = new Blob([code]).size.toLocaleString("en");
  const sent = `Sent ${size} bytes to the ${memory.toRam ? "RAM" : "flash"} of ${title} ${version}`;
  if (warning) print([{ kind: "warning", text: warning }]);
  if (!error)
    return warning ? notify("bad", `${sent}, but ${warning}.`) : notify("good", `${sent}. The program has started.`);
  print([
    {
      kind: "error",
      text: `On the board: ${error.message}`,
      place: error.lines.map((line) => bundle.places[line - 1]).find(Boolean),
    },
  ]);
  notify("bad", `${sent}, but the program ${error.thrown ? "threw" : "failed:"} ${error.message}`);
}

export function isSending(): boolean {
  return byId("send").ariaDisabled === "true";
}

export async function send(source: Source, print: Print): Promise<void> {
  const button = byId("send");
  if (isSending()) return;
  button.ariaDisabled = "true";
  try {
    await deliver(source, print);
  } catch (error) {
    notify("bad", error instanceof InputError ? error.message : `The upload failed: ${error}`);
  } finally {
    button.ariaDisabled = "false";
  }
}
