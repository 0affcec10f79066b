/** The violations and warnings of the panels. */
import { duration } from "../../sim/models/log";
import type { Finding } from "../../sim/panel";
import type { Findings } from "../worker/messages";
import { byId, create, setText } from "./dom";

const count = ({ length }: readonly Finding[], noun: string): string =>
  `${length || "no"} ${noun}${length === 1 ? "" : "s"}`;

function item(kind: string, { timeNs, rule, message }: Finding): HTMLElement {
  return create("li", { className: kind }, create("b", {}, `${rule} ${kind}`), ` at ${duration(timeNs)}: ${message}`);
}

/** Without `findings`, no program has run. */
export function showFindings(findings?: Findings): void {
  const { violations = [], warnings = [] } = findings ?? {};
  const summary = byId("findings-summary");
  setText(summary, findings ? `${count(violations, "violation")}, ${count(warnings, "warning")}` : "not run");
  summary.className = `badge ${violations.length ? "bad" : warnings.length ? "doubtful" : findings ? "good" : ""}`;
  byId("findings").replaceChildren(
    ...violations.map((each) => item("violation", each)),
    ...warnings.map((each) => item("warning", each)),
  );
}
