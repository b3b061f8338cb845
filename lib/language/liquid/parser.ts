import {
  AssignTag,
  CaptureTag,
  EchoTag,
  type Filter,
  type Liquid,
  Output,
  Parser,
  RawTag,
  type TagToken,
  type Template,
  type TopLevelToken,
  TypeGuards,
  Value,
} from "liquidjs";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { conditionOf } from "./condition.ts";
import { FILE_TAGS, LIMITS } from "./engine.ts";
import { explained, TemplateError } from "./error.ts";
import { QUOTING } from "./filters.ts";
import { type Hint, hintsIn } from "./hints.ts";
import { assignment, capture, Print, Written } from "./parts.ts";
import { ReadFile } from "./read_file.ts";

type Parsed = ReturnType<Parser["parseToken"]>;

/** Parses one template into our own parts, and notes what the whole of it uses. */
export class TemplateParser extends Parser {
  readonly loopNames = new Set<string>();
  /** By the offset of the variable. */
  readonly hints = new Map<number, Hint>();
  /** Whether it has a quoting filter. */
  quotes = false;
  #depth = 0;

  constructor(readonly engine: Liquid) {
    super(engine);
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): Parsed {
    if (TypeGuards.isHTMLToken(token)) return asParsed(new Written(token, token.getContent()));
    if (TypeGuards.isTagToken(token)) {
      if (token.name === "readfile") return asParsed(new ReadFile(token));
      if (!this.engine.tags[token.name]) throw this.#unknownTag(token);
    }
    if (++this.#depth > LIMITS.depth) {
      throw new TemplateError(`its tags are more than ${LIMITS.depth} deep`, token.begin);
    }
    const part = super.parseToken(token, rest) as Template;
    this.#depth--;
    this.#note(part);
    return asParsed(ours(part));
  }

  #note(part: Template): void {
    for (const name of part.blockScope?.() ?? []) this.loopNames.add(name);
    for (const argument of part.arguments?.() ?? []) {
      const hasFilters = argument instanceof Value || TypeGuards.isFilteredValueToken(argument);
      if (hasFilters) argument.filters.forEach((filter) => this.#check(filter, part));
    }
    for (const [offset, hint] of hintsIn(part)) this.hints.set(offset, hint);
  }

  #check({ name, args }: Pick<Filter, "name" | "args">, { token }: Template): void {
    const { filters } = this.engine;
    if (!filters[name]) {
      const suggestion = didYouMean(name, Object.keys(filters));
      throw new TemplateError(`there is no filter ${show(name)}`, token.begin, suggestion);
    }
    if (Object.hasOwn(QUOTING, name)) this.quotes = true;
    if (!name.endsWith("_exp")) return;
    // These filters run their argument as Liquid, so a value must not be that argument.
    const condition = args[1];
    if (!TypeGuards.isQuotedToken(condition)) {
      throw new TemplateError(`"${name}" needs a name and an expression in quotes`, token.begin);
    }
    try {
      if (name === "where_exp") explained(() => conditionOf(condition.content, this.engine));
    } catch (error) {
      throw new TemplateError((error as TemplateError).message, condition.begin);
    }
  }

  #unknownTag({ name, begin }: TagToken): TemplateError {
    if (FILE_TAGS.includes(name)) {
      const suggestion = 'To print a file, write {% readfile "PATH" %}.';
      return new TemplateError(`the tag "${name}" is not supported`, begin, suggestion);
    }
    const tags = Object.keys(this.engine.tags);
    const inner = ["else", "elsif", "when", ...tags.map((tag) => `end${tag}`)];
    if (inner.includes(name)) return new TemplateError(`"${name}" is out of place`, begin);
    const suggestion = didYouMean(name, ["readfile", ...tags, ...inner]);
    return new TemplateError(`there is no tag ${show(name)}`, begin, suggestion);
  }
}

function ours(part: Template): Template {
  if (part instanceof Output) return new Print(part.token, part.value, part.token.content);
  if (part instanceof RawTag) return new Written(part.token, part.render());
  if (part instanceof AssignTag) return assignment(part);
  if (part instanceof CaptureTag) return capture(part);
  if (!(part instanceof EchoTag)) return part;
  const [value] = part.arguments();
  return value instanceof Value ? new Print(part.token, value, part.token.args) : part;
}

/** The package types a part as one of its own classes, though it asks only for a `Template`. */
function asParsed(part: Template): Parsed {
  return part as Parsed;
}
