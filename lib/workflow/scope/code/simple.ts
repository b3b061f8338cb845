// Most conditions only compare variables, as in `outputs.a?.n > 1 && !inputs.skip`. The sandbox
// takes 130 ms to start, so those are worked out here. Whatever is in doubt is left to it.
import type { Mapping } from "../../../base/document/document.ts";
import type { Frame } from "../frame.ts";
import { remembered } from "../remembered.ts";
import { isBuiltIn, variable } from "../variables.ts";
import { settled } from "../view.ts";

type Expression = (frame: Frame) => unknown;
type Primitive = string | number;

const TEXT = /'[^'\\\n\r]*'|"[^"\\\n\r]*"/.source;
const TOKEN = new RegExp(
  `${TEXT}|\\d[\\w.]*|[\\w$]+|[=!]==?|[<>]=?|&&|\\|\\||\\?[?.]|[^ \\t\\r\\n]`,
  "g",
);
const NUMBER = /^(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const CONSTANTS: Mapping = { true: true, false: false, null: null, undefined: undefined };
const MOST_TOKENS = 200;

const COMPARISONS: Readonly<Record<string, (left: Primitive, right: Primitive) => boolean>> = {
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  // deno-lint-ignore eqeqeq
  "==": (left, right) => left == right,
  // deno-lint-ignore eqeqeq
  "!=": (left, right) => left != right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

const JOINS: Readonly<Record<string, (left: Expression, right: Expression) => Expression>> = {
  "&&": (left, right) => (frame) => left(frame) && right(frame),
  "||": (left, right) => (frame) => left(frame) || right(frame),
  "??": (left, right) => (frame) => left(frame) ?? right(frame),
};

/** Thrown where the sandbox must decide. It is no `Error`, as nobody reads its stack. */
const DOUBT = Symbol("doubt");

/** Nothing, if it takes the sandbox to find it. */
export function simpleValue(frame: Frame, code: string): { readonly value: unknown } | undefined {
  const expression = code.includes("forEachItems") ? undefined : simpleExpression(code);
  return expression && unlessInDoubt(() => ({ value: settled(expression(frame)) }));
}

export const simpleExpression: (code: string) => Expression | undefined = remembered((code) =>
  unlessInDoubt(() => parse(code))
);

function parse(code: string): Expression {
  const tokens: string[] = code.trim().replace(/;$/, "").match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const next = (): string => tokens.shift() ?? doubt();
  const closed = <T>(inner: T, bracket: string): T => take(bracket) ? inner : doubt();

  function series(operator: string, read: () => Expression, first = read()): Expression {
    return take(operator) ? series(operator, read, JOINS[operator](first, read())) : first;
  }
  /** JavaScript does not let `??` stand beside the other two without brackets. */
  function either(): Expression {
    const first = comparison();
    if (tokens[0] === "??") return series("??", comparison, first);
    return series("||", () => series("&&", comparison), series("&&", comparison, first));
  }
  function comparison(): Expression {
    const left = operand();
    return Object.hasOwn(COMPARISONS, tokens[0]) ? compared(next(), left, operand()) : left;
  }
  function operand(): Expression {
    const token = next();
    if (token === "(") return closed(either(), ")");
    if (token === "always" && take("(")) return closed(() => true, ")");
    if (token === "!" || token === "typeof") {
      const inner = operand();
      return token === "!" ? (frame) => !inner(frame) : (frame) => typeof inner(frame);
    }
    if (isBuiltIn(token)) return chain(token);
    const value = constantOf(token);
    return () => value;
  }
  function chain(name: string): Expression {
    const links: Link[] = [];
    while ([".", "?.", "["].includes(tokens[0])) {
      const isOptional = take("?.");
      if (take("[")) links.push({ isOptional, key: String(closed(constantOf(next()), "]")) });
      else if (isOptional || take(".")) links.push({ isOptional, key: nameOf(next()) });
    }
    return (frame) => follow(variable(frame, name, code), links);
  }

  const expression = tokens.length > MOST_TOKENS ? doubt() : either();
  return tokens.length === 0 ? expression : doubt();
}

interface Link {
  readonly key: string;
  readonly isOptional: boolean;
}

function follow(start: unknown, links: readonly Link[]): unknown {
  let value = start;
  for (const { key, isOptional } of links) {
    if (value === undefined || value === null) return isOptional ? undefined : doubt();
    if (key in Object(value) && !Object.hasOwn(Object(value), key)) doubt();
    value = (value as Mapping)[key];
  }
  return value;
}

/** What is a list or a mapping is a copy in the sandbox, and has its own ways of becoming text. */
function compared(operator: string, left: Expression, right: Expression): Expression {
  return (frame) => {
    const sides = [left(frame), right(frame)];
    const objects = sides.filter((side) => typeof side === "object" && side !== null).length;
    const isNullCheck = /^[=!]/.test(operator) && sides.some((side) => (side ?? null) === null);
    if (objects > 0 && !isNullCheck) doubt();
    return COMPARISONS[operator](sides[0] as Primitive, sides[1] as Primitive);
  };
}

function constantOf(token: string): unknown {
  if (Object.hasOwn(CONSTANTS, token)) return CONSTANTS[token];
  if (NUMBER.test(token)) return Number(token);
  return /^['"]./s.test(token) ? token.slice(1, -1) : doubt();
}

function nameOf(token: string): string {
  return /^[A-Za-z_$]/.test(token) ? token : doubt();
}

function doubt(): never {
  throw DOUBT;
}

function unlessInDoubt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error !== DOUBT) throw error;
  }
}
