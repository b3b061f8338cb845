// The only module that names the Jinja package, which does not export its own types.
import { Environment, Interpreter, parse, tokenize } from "@huggingface/jinja";
import { uncapitalised } from "../../base/text/phrase.ts";

/** A statement or an expression. Which fields it has depends on its `type`. */
export interface Node {
  type: string;
  value?: unknown;
  body?: Node[];
  alternate?: Node[];
  defaultBlock?: Node[];
  args?: Node[];
  assignee?: Node;
  callee?: Node;
  callerArgs?: Node[] | null;
  computed?: boolean;
  condition?: Node;
  filter?: Node;
  iterable?: Node;
  key?: Node;
  left?: Node;
  lhs?: Node;
  loopvar?: Node;
  name?: Node;
  negate?: boolean;
  object?: Node;
  operand?: Node;
  operator?: Token;
  property?: Node;
  right?: Node;
  test?: Node;
}

export interface Token {
  type: string;
  value: string;
}

/** A value inside the engine. A list holds more of them, and a mapping is a `Map` of them. */
export interface Box {
  type: string;
  value: unknown;
}

export interface Scope {
  set(name: string, value: unknown): Box;
  setVariable(name: string, box: Box): Box;
}

interface Evaluator {
  evaluate(node: Node | undefined, scope: Scope): Box;
}

export const Evaluator = Interpreter as unknown as new () => Evaluator;
export const Scope = Environment as unknown as new () => Scope;
export const tokensOf = tokenize as (source: string) => Token[];
export const treeOf = parse as unknown as (tokens: Token[]) => Node;

const NOUNS: Readonly<Record<string, string>> = {
  Array: "a list",
  Tuple: "a list",
  Boolean: "true or false",
  Function: "a function",
  Namespace: "a namespace",
  Null: "none",
  Object: "a mapping",
  String: "text",
  Undefined: "what is unset",
};

export function boxed(value: unknown): Box {
  return new Scope().set("value", value);
}

/** A list of these very boxes, so that what is known of each still holds. */
export function listOf(items: readonly Box[]): Box {
  return Object.assign(boxed([]), { value: items });
}

export function itemsOf({ value }: Box): Box[] | undefined {
  return Array.isArray(value) ? value : undefined;
}

export function unboxed({ value }: Box): unknown {
  if (Array.isArray(value)) return value.map(unboxed);
  if (!(value instanceof Map)) return typeof value === "function" ? undefined : value;
  return Object.fromEntries([...value].map(([key, inner]) => [key, unboxed(inner)]));
}

/** One of the engine's messages, without the names of its classes. */
export function inPlainWords(message: string): string {
  const plain = message.replace(/^Parser Error: |\. \w+ !== \w+\.$/g, "")
    .replace(/^Unknown (\w+Value) filter: (.*)/, 'there is no filter "$2" for $1')
    .replace(/\b(\w+)Value\b/g, (_, kind: string) => NOUNS[kind] ?? "a number");
  return uncapitalised(plain);
}

/** The nodes directly inside one. */
export function childrenOf(node: Node): Node[] {
  return Object.entries(node).filter(([key]) => key !== "operator")
    .flatMap(([, part]) => part instanceof Map ? [...part].flat() : part)
    .filter((part) => typeof part?.type === "string");
}

/** The name of the filter that a node applies, with or without arguments. */
export function filterOf({ filter }: Node): string | undefined {
  return filter && String((filter.callee ?? filter).value);
}
