/** Completes the methods of a display. */
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { DisplayMembers } from "../library";
import { membersOf } from "../program/members";

/** The build fills it in. */
declare const DISPLAY_MEMBERS: DisplayMembers;

export function completeMembers(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/[\w$]+\.\w*$/);
  if (!typed || /Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const [owner] = typed.text.split(".");
  const options = membersOf(owner, context.state.doc.toString(), DISPLAY_MEMBERS).map((member) => ({
    label: member.name,
    type: member.parameters ? "method" : "property",
    detail: member.parameters,
    info: member.description || undefined,
  }));
  return { from: typed.from + owner.length + 1, options, validFor: /^\w*$/ };
}
