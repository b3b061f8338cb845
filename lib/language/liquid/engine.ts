// The package, set up with our filters, and without the tags that look for files.
import { type Context, Liquid, toValue } from "liquidjs";
import { conditionOf } from "./condition.ts";
import { FILTERS, type Filters, QUOTING } from "./filters.ts";
import { stateOf } from "./state.ts";

/** Bounds on one template, and on one render of it. */
export const LIMITS = {
  source: 256 * 1024,
  /** The package takes quadratic time over them. */
  tags: 5000,
  depth: 100,
  timeMs: 5000,
  /** Characters and items, counted each time that they are made. */
  memory: 32_000_000,
} as const;

export const FILE_TAGS = ["include", "render", "layout", "block"];
const NONE: Filters = {};

const engines = new WeakMap<Filters, Liquid>();

export function engineWith(more: Filters = NONE): Liquid {
  const engine = engines.get(more) ?? makeEngine(more);
  engines.set(more, engine);
  return engine;
}

function makeEngine(more: Filters): Liquid {
  // To name the locale also saves asking the system for it, which is slow.
  const engine = new Liquid({ memoryLimit: LIMITS.memory, locale: "en-US", templates: {} });
  for (const name of FILE_TAGS) delete engine.tags[name];
  const register = (name: string, filter: Handler): void =>
    engine.registerFilter(name, function (value: unknown, ...args: unknown[]) {
      const result = filter(toValue(value), args.map(toValue), this.context);
      if (typeof result === "string") this.context.memoryLimit.use(result.length);
      return result;
    });
  for (const [name, filter] of Object.entries({ ...FILTERS, ...more })) {
    register(name, (value, args, context) => filter(value, args, stateOf(context).scope));
  }
  for (const [name, quote] of Object.entries(QUOTING)) {
    register(name, (value, _, context) => stateOf(context).quotes ? quote(value) : value);
  }
  register("where_exp", whereTrue);
  engine.registerFilter("to_json", engine.filters.json);
  return engine;
}

type Handler = (value: unknown, args: readonly unknown[], context: Context) => unknown;

function whereTrue(items: unknown, [name, source]: readonly unknown[], context: Context): unknown {
  const holds = conditionOf(String(source), context.liquid);
  return (Array.isArray(items) ? items : []).filter((item) => {
    context.renderLimit.check();
    context.push({ [String(name)]: item });
    const isKept = holds(context);
    context.pop();
    return isKept;
  });
}
