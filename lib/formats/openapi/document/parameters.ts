// An operation's parameters, with Swagger's ways of writing them put in OpenAPI 3's terms.
import { isMapping, listOf, type Mapping, mappingOf } from "../../../base/document/document.ts";
import { either, show } from "../../../base/text/phrase.ts";
import type { Location, Parameter, Style } from "../api.ts";
import { flagOf, flaw, textOf, type Warn } from "./loose.ts";
import type { Schemas } from "./schemas.ts";

/** The styles of each location, the usual one first. A name that is shared goes to the first too. */
const STYLES: Readonly<Record<Location, readonly string[]>> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  header: ["simple"],
  cookie: ["form"],
  formData: ["form"],
};
const LOCATIONS = Object.keys(STYLES);

const DELIMITERS = new Map([
  ["ssv", " "],
  ["tsv", "\t"],
  ["pipes", "|"],
  ["spaceDelimited", " "],
  ["pipeDelimited", "|"],
]);

export interface Context {
  readonly isSwagger: boolean;
  readonly schemas: Schemas;
  readonly warn: Warn;
}

/** Those of the path item and of the operation, which wins. */
export function declaredParameters(holders: readonly Mapping[], { schemas }: Context): Mapping[] {
  const all = holders.flatMap(({ parameters }) => listOf(parameters)).map((written) => {
    const parameter = mappingOf(schemas.references.follow(written));
    const name = textOf(parameter.name);
    const place = [...LOCATIONS, "body"].find((known) => known === parameter.in);
    if (place === "body") return ["body", parameter] as const;
    if (name === undefined) throw flaw(`The parameter ${show(written)} has no name`);
    if (!place) {
      const expected = either([...LOCATIONS, "body"]);
      throw flaw(`The parameter "${name}" is in ${show(parameter.in)}, expected ${expected}`);
    }
    return [`${place} ${place === "header" ? name.toLowerCase() : name}`, parameter] as const;
  });
  return [...new Map(all).values()];
}

/** Every hole of the path has a parameter afterwards, and every path parameter a hole. */
export function parametersOf(declared: Mapping[], path: string, context: Context): Parameter[] {
  const holes = new Set(Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => name));
  const parameters = declared.filter((written) => written.in !== "body")
    .map((written) => parameterOf(written, context))
    .filter(({ name, in: place }) => {
      if (place !== "path" || holes.delete(name)) return true;
      context.warn(["parameters"], `The path has no {${name}}, so that parameter is left out`);
      return false;
    });
  for (const name of holes) {
    context.warn([], `No parameter describes {${name}}, so it takes any text`);
    parameters.push(parameterOf({ name, in: "path", schema: { type: "string" } }, context));
  }
  return parameters.sort((a, b) => LOCATIONS.indexOf(a.in) - LOCATIONS.indexOf(b.in));
}

function parameterOf(written: Mapping, context: Context): Parameter {
  const place = written.in as Location;
  const [mediaType, media] = Object.entries(mappingOf(written.content))[0] ?? [];
  const schema = mappingOf(media).schema ?? written.schema ?? (media ? {} : inlineSchema(written));
  return {
    name: textOf(written.name)!,
    in: place,
    required: place === "path" || flagOf(written.required) === true,
    description: textOf(written.description),
    schema: context.schemas.take(schema),
    mediaType,
    ...context.isSwagger ? collectionStyle(written, place) : styleOf(written, place, context.warn),
  };
}

/** Swagger writes a schema's keywords on the parameter itself. */
function inlineSchema(written: Mapping): Mapping {
  const { name: _name, in: _in, required: _required, description: _words, ...schema } = written;
  if (schema.type === "file") return { type: "string", format: "binary" };
  const { items } = schema;
  return {
    type: "string",
    ...schema,
    ...isMapping(items) && items.type === "file" && {
      items: inlineSchema(items),
    },
  };
}

/** The style of a parameter, or of a form's property. */
export function styleOf(written: Mapping, place: Location, warn: Warn): Style {
  const [usual] = STYLES[place];
  const asked = textOf(written.style) ?? usual;
  const style = STYLES[place].includes(asked) ? asked : usual;
  if (style !== asked) {
    warn(["parameters"], `The style ${show(asked)} is not one for a ${place}, so ${usual} is used`);
  }
  const delimiter = DELIMITERS.get(style);
  return {
    style: delimiter ? "form" : style as Style["style"],
    explode: flagOf(written.explode) ?? style === "form",
    delimiters: delimiter ? [delimiter] : undefined,
    allowReserved: place === "query" && flagOf(written.allowReserved) || undefined,
  };
}

function collectionStyle(written: Mapping, place: Location): Style {
  const delimiters: string[] = [];
  for (let list = written; list.type === "array"; list = mappingOf(list.items)) {
    delimiters.push(DELIMITERS.get(String(list.collectionFormat)) ?? ",");
  }
  const style = STYLES[place][0] as Style["style"];
  return { style, explode: written.collectionFormat === "multi", delimiters };
}
