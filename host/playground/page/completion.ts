/** Completes the library's modules, methods and options, and explains them. */
import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { catalogue } from "../../../modules/catalogue";
import type { Vocabulary } from "../program/members";
import { objectAround, type Script, type SyntaxNode } from "../program/syntax";
import { type Extra, type Field, type Member, type Reference, useCall } from "../reference";
import { glassTitle } from "./choices";
import { create } from "./dom";

export interface Subject {
  /** The file in the editor. */
  script(): Script;
  vocabulary(): Vocabulary;
  useExtra(name: string): void;
}

function extraOption({ name, description, fits }: Extra): Completion {
  const glass = fits.length === 1 ? ` It is for ${fits[0]} glass.` : "";
  const use = fits.length ? `${glass} Add it to a display with ${useCall(name)}.` : "";
  return { label: name, type: "namespace", info: description + use };
}

function fieldOption({ name, type, description }: Field): Completion {
  return { label: name, type: "property", detail: `: ${type}`, info: description || undefined, boost: 1 };
}

export function libraryHelp(reference: Reference, subject: Subject): Extension {
  const modules: Completion[] = [
    ...reference.extras.map(extraOption),
    ...catalogue.map((module) => ({
      label: module.name,
      type: "class",
      info: `The driver of the ${module.title}: ${glassTitle(module)}.`,
    })),
  ];

  /** Choosing the method of an extra that the program lacks also adds its `use`. */
  function memberOption({ name, parameters, description, extra }: Member, vocabulary: Vocabulary): Completion {
    const option = { label: name, type: parameters ? "method" : "property", detail: parameters, info: description };
    if (!extra) return { ...option, info: description || undefined };
    if (vocabulary.requires(extra)) return { ...option, info: `${description} It comes with ${extra}.` };
    return {
      ...option,
      detail: `${parameters ?? ""} · ${extra}`,
      info: `${description} It needs ${useCall(extra)}, which completing it adds.`,
      boost: -1,
      apply(view, _completion, from, to) {
        const selection = { anchor: from + name.length };
        view.dispatch({ changes: { from, to, insert: name }, selection, userEvent: "input.complete" });
        subject.useExtra(extra);
      },
    };
  }

  /** What may stand in a module's string, as the key of an object, or after a dot. */
  function optionsFor(script: Script, node: SyntaxNode): Completion[] {
    if (script.isRequest(node)) return modules;
    const owner = /^(PropertyName|\??\.)$/.test(node.name) && node.parent?.name === "MemberExpression";
    const vocabulary = subject.vocabulary();
    const object = objectAround(node);
    if (object) return vocabulary.fieldsOf(script, object).map(fieldOption);
    const members = owner ? vocabulary.membersOf(script, node.parent!.firstChild!) : [];
    return members.map((member) => memberOption(member, vocabulary));
  }

  const autocomplete: CompletionSource = (context) => {
    const script = subject.script();
    const node = script.tree.resolveInner(context.pos, -1);
    const isString = script.isRequest(node);
    const word = objectAround(node) ? (context.explicit ? /\w*/ : /\w+/) : /(?<=\.)\w*/;
    const typed = context.matchBefore(isString ? /(?<=["'`]|gifar-lcm\/)[\w-]*/ : word);
    const isPastString = isString && typed?.from === node.to && node.to - node.from > 1;
    const options = typed && !isPastString ? optionsFor(script, node) : [];
    return typed && options.length ? { from: typed.from, options, validFor: isString ? /^[\w-]*$/ : /^\w*$/ } : null;
  };

  const hover = hoverTooltip((_view, position, side) => {
    const script = subject.script();
    const node = script.tree.resolveInner(position, side);
    const option = optionsFor(script, node).find(({ label }) => label === script.valueOf(node).replace(/.*\//, ""));
    if (!option) return null;
    const title = create("code", {}, option.label + (option.detail ?? ""));
    const dom = create("div", { className: "help" }, title, String(option.info ?? ""));
    return { pos: node.from, end: node.to, create: () => ({ dom }) };
  });

  return [javascriptLanguage.data.of({ autocomplete }), hover];
}
