/** Reads a file that does nothing but export one object of plain data, without running it. */
import { type AnyNode, parse } from "acorn";
import type { SourceFile } from "../compile";

export interface DataFile {
  readonly content: Record<string, unknown>;
  /** The code in front of the object. */
  readonly exportedAs: string;
}

const COMMON_JS = "module.exports =";

/** Throws for anything but numbers, strings, booleans and null, in arrays and objects. */
function valueOf(node: AnyNode | null): unknown {
  if (node?.type === "Literal" && !node.regex && !node.bigint) return node.value;
  if (node?.type === "UnaryExpression" && node.operator === "-") return -(valueOf(node.argument) as number);
  if (node?.type === "ArrayExpression") return node.elements.map(valueOf);
  if (node?.type !== "ObjectExpression") throw new SyntaxError("not data");
  return Object.fromEntries(
    node.properties.map((member) => {
      if (member.type !== "Property" || member.computed) throw new SyntaxError("not data");
      return [member.key.type === "Identifier" ? member.key.name : valueOf(member.key), valueOf(member.value)];
    }),
  );
}

function exportOf(code: string): [node: AnyNode, exportedAs: string] | undefined {
  const [statement, another] = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.filter(
    (each) => !("directive" in each) && each.type !== "EmptyStatement",
  );
  if (!statement || another) return undefined;
  if (statement.type === "ExportDefaultDeclaration") return [statement.declaration, "export default"];
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return undefined;
  const { left, operator, right } = statement.expression;
  return `${code.slice(left.start, left.end)} ${operator}` === COMMON_JS ? [right, COMMON_JS] : undefined;
}

/** A file with a syntax error gives nothing too: compiling it reports the error with its line. */
export function dataOf({ name, text }: SourceFile): DataFile | undefined {
  try {
    const found = exportOf(/\.json$/i.test(name) ? `${COMMON_JS} ${text}` : text);
    if (found?.[0].type !== "ObjectExpression") return undefined;
    return { content: valueOf(found[0]) as DataFile["content"], exportedAs: found[1] };
  } catch {
    return undefined;
  }
}
