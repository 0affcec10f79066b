/** The ways in which a program leaves the page, other than to a board: as files, and as a link. */
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { InputError } from "../../common/errors";
import { wiringJson } from "../../convert/wiring/text";
import type { Desk } from "../program/displays";
import { fragmentFor } from "../program/links";
import type { Source } from "../worker/messages";
import { byId, download } from "./dom";
import { notify } from "./notice";
import { bundleInWorker } from "./worker-client";

const stemOf = (name: string): string => name.replace(/\.js$/, "");

export async function downloadBundle(source: Source): Promise<void> {
  const bundle = await bundleInWorker(source);
  if ("error" in bundle) {
    const { text, place } = bundle.error;
    const where = place ? ` (${place.file}, line ${place.line})` : "";
    throw new InputError(`Nothing was downloaded: ${text}${where}. Source gives the text as it is.`);
  }
  const name = `${stemOf(source.program.name)}.${source.runtime}.js`;
  download(name, bundle.code);
  notify("good", `${name} runs on ${RUNTIME_TITLES[source.runtime]} as it is, with its driver and data.`);
}

export function downloadWiring(programName: string, desk?: Desk): void {
  if (!desk || desk.unknown.length) throw new InputError("There is no wiring file while the wiring is unknown.");
  if (!desk.wirings.length) throw new InputError("This program requires no display module.");
  const panels = desk.wirings.map((wiring, index) => ({ ...desk.entries[index], ...JSON.parse(wiringJson(wiring)) }));
  download(
    `${stemOf(programName)}.wiring.json`,
    `${JSON.stringify(panels.length > 1 ? panels : panels[0], null, 2)}\n`,
  );
}

export async function share({ program, runtime }: Source): Promise<void> {
  const link = new URL(await fragmentFor({ text: program.text, runtime }), location.href).href;
  const copied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  notify("good", `${copied ? "The link is copied" : "Copy this link"}. It holds the program, and opens on this site.`);
  Object.assign(byId<HTMLInputElement>("link"), { value: link, hidden: false }).select();
}
