/** Which members a name in a program has, if it stands for a display. The text is being typed, so it need not parse. */
import { findModule, type Module } from "../../../modules/catalogue";
import { libraryName } from "../../bundler/library";
import type { DisplayMembers, Member } from "../library";

const STRING = /["']([\w./-]+)["']/g;
const escaped = (name: string): string => name.replaceAll("$", "\\$");

function namesIn(text: string): string[] {
  return [...text.matchAll(STRING)].flatMap(([, request]) => libraryName(request) ?? []);
}

function modulesIn(text: string): Module[] {
  return namesIn(text).flatMap((name) => findModule(name) ?? []);
}

/** The modules that `name` may be connected to: by assignment, or as the parameter of the callback. */
function modulesOf(name: string, text: string): Module[] {
  const word = `(?<![\\w$.])${escaped(name)}(?![\\w$])`;
  const assigned = new RegExp(`${word}\\s*=(?!=)([^;=]*?)\\bconnect\\(`).exec(text);
  const passed = new RegExp(
    `([^;\\n]*)\\bconnect\\([^;()]*(?:function\\s*\\w*\\s*\\(\\s*${word}|\\(?${word}\\)?\\s*=>)`,
  ).exec(text);
  const driver = (assigned ?? passed)?.[1];
  if (driver === undefined) return [];
  return modulesIn(driver).length ? modulesIn(driver) : modulesIn(text);
}

/** The display's own, and those of the extras that the text names. */
export function membersOf(name: string, text: string, all: DisplayMembers): Member[] {
  const owners = ["", ...namesIn(text)];
  const found = modulesOf(name, text).flatMap(({ glass }) => owners.flatMap((owner) => all[glass.kind][owner] ?? []));
  return [...new Map(found.map((member) => [member.name, member])).values()];
}
