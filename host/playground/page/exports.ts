/** The ways in which a program leaves the page, other than to a board: as files, as one text, and as a link. */
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { InputError } from "../../common/errors";
import { wiringJson } from "../../convert/wiring/text";
import { fragmentFor, type Shared } from "../program/links";
import type { Hardware, Source } from "../worker/messages";
import { byId, download } from "./dom";
import { notify } from "./notice";
import { wiringsOf } from "./wiring-view";
import { bundleInWorker } from "./worker-client";

const IDE_STEPS = {
  kaluma: "Paste it into the Kaluma Web IDE, and press Flash.",
  espruino: "Paste it into the right side of the Espruino Web IDE, and send it to Flash.",
};

/** Gives whether the browser allowed it. Some do so only during the click, so the text is promised before it is ready. */
async function copy(text: Promise<string>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
    return true;
  } catch {
    return false;
  }
}

async function bundled(source: Source, outcome: string): Promise<string> {
  const bundle = await bundleInWorker(source);
  if (!("error" in bundle)) return bundle.code;
  const { text, place } = bundle.error;
  const where = place ? ` (${place.file}, line ${place.line})` : "";
  throw new InputError(`Nothing was ${outcome}: ${text}${where}. Source gives the text as it is.`);
}

export async function downloadBundle(stem: string, source: Source): Promise<void> {
  const name = `${stem}.${source.runtime}.js`;
  download(name, await bundled(source, "downloaded"));
  notify("good", `${name} runs on ${RUNTIME_TITLES[source.runtime]} as it is, with its driver and data.`);
}

export async function copyBundle(source: Source): Promise<void> {
  const code = bundled(source, "copied");
  const [copied] = await Promise.all([copy(code), code]);
  if (!copied) throw new InputError("The browser does not let this page copy. Download gives the same text as a file.");
  notify("good", `The whole program is copied, with its driver and data. ${IDE_STEPS[source.runtime]}`);
}

export function downloadWiring(stem: string, hardware?: Hardware): void {
  if (!hardware?.panels.length || Object.keys(hardware.faults).length)
    throw new InputError(
      "There is no wiring file until the program has run as it stands, and has connected its display.",
    );
  const panels = wiringsOf(hardware).map((wiring, index) => ({
    ...hardware.panels[index],
    ...JSON.parse(wiringJson(wiring)),
  }));
  download(`${stem}.wiring.json`, `${JSON.stringify(panels.length > 1 ? panels : panels[0], null, 2)}\n`);
}

export async function share(shared: Shared): Promise<void> {
  const making = fragmentFor(shared).then((fragment) => new URL(fragment, location.href).href);
  const [copied, link] = await Promise.all([copy(making), making]);
  notify("good", `${copied ? "The link is copied" : "Copy this link"}. It holds the program, and opens on this site.`);
  Object.assign(byId<HTMLInputElement>("link"), { value: link, hidden: false }).select();
}
