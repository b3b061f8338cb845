// The parts of a template that print or keep something. They replace the package's, which work on
// text alone and so lose what is the author's and what is a value.
import {
  type CaptureTag,
  type Context,
  type Template,
  type Token,
  toValue,
  toValueSync,
  type Value,
} from "liquidjs";
import type { Hole } from "../pieces.ts";
import { textOf } from "./filters.ts";
import { Printer } from "./printer.ts";
import { stateOf } from "./state.ts";
import { isOneHole, trace, type Traced } from "./trace.ts";

/** The author's own text. */
export class Written implements Template {
  constructor(readonly token: Token, readonly text: string) {}

  render(_context: Context, printer: Printer): void {
    printer.print(this.text, [this.text]);
  }
}

/** `{{ … }}` or `echo`. */
export class Print implements Template {
  readonly hole: Omit<Hole, "value">;

  constructor(readonly token: Token, readonly expression: Value, name: string) {
    this.hole = expression.filters.at(-1)?.name === "raw" ? { name, mode: "raw" } : { name };
  }

  render(context: Context, printer: Printer): void {
    const traced = trace(this.expression, context);
    const value = toValue(traced.value);
    const text = textOf(value);
    printer.printed = value;
    const { makeup } = traced;
    const isText = stateOf(context).quotes || this.hole.mode === "raw";
    if (makeup && !isOneHole(makeup)) printer.print(text, makeup);
    else if (isText) printer.print(text, [{ ...makeup?.[0], ...this.hole, value: text }]);
    else printer.print(text, [{ value, ...makeup?.[0], ...this.hole }]);
  }

  arguments(): Value[] {
    return [this.expression];
  }
}

/** `assign`. `original` is the package's tag, which has parsed it. */
export function assignment(original: Template): Template {
  const [expression] = original.arguments!() as Iterable<Value>;
  return keeping(original, (context) => trace(expression, context));
}

export function capture(original: CaptureTag): Template {
  return keeping(original as Template, (context) => {
    const printer = new Printer(context);
    toValueSync(original.liquid.renderer.renderTemplates(original.templates, context, printer));
    return { value: printer.buffer, makeup: printer.pieces };
  });
}

function keeping(original: Template, evaluate: (context: Context) => Traced): Template {
  const [{ content: name }] = original.localScope!();
  original.render = (context) => {
    const { value, makeup } = evaluate(context);
    const state = stateOf(context);
    (context.bottom() as Record<string, unknown>)[name] = value;
    if (!state.loopNames.has(name)) state.makeup.set(name, makeup);
  };
  return original;
}
