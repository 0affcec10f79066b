/** The violations and warnings of the panels. */
import { duration } from "../../sim/models/log";
import type { Finding } from "../../sim/panel";
import type { Failure, Findings } from "../worker/messages";
import { byId, create, setText } from "./dom";

const FAILURE_TITLES = { error: "an uncaught error", rejection: "a rejected promise", hang: "a hang" };

const count = (length: number, noun: string): string => `${length || "no"} ${noun}${length === 1 ? "" : "s"}`;

function item(kind: string, { timeNs, rule, message }: Finding): HTMLElement {
  return create("li", { className: kind }, create("b", {}, `${rule} ${kind}`), ` at ${duration(timeNs)}: ${message}`);
}

export interface Checks {
  /** Without them, no program has run. */
  readonly findings?: Findings;
  /** Pins that both a panel and the program use. */
  readonly clashes?: readonly string[];
  readonly failure?: Failure | "hang";
}

export function showChecks({ findings, clashes = [], failure }: Checks): void {
  const { violations = [], warnings = [] } = findings ?? {};
  const summary = byId("findings-summary");
  const counts = [
    failure && FAILURE_TITLES[failure],
    clashes.length && count(clashes.length, "shared pin"),
    findings && `${count(violations.length, "violation")}, ${count(warnings.length, "warning")}`,
  ];
  const isBad = failure || clashes.length || violations.length;
  setText(summary, counts.filter(Boolean).join(", ") || "not run");
  summary.className = `badge ${isBad ? "bad" : warnings.length ? "doubtful" : findings ? "good" : ""}`;
  byId("findings").replaceChildren(
    ...clashes.map((text) => create("li", { className: "violation" }, create("b", {}, "Shared pin"), `: ${text}`)),
    ...violations.map((each) => item("violation", each)),
    ...warnings.map((each) => item("warning", each)),
  );
}
