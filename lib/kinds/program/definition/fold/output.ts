import type { RawCommand } from "../schema/command.ts";
import type { RawField, RawOutputFile, RawParser } from "../schema/output.ts";
import type { Field, OutputFile, Parser } from "../types.ts";
import { asFindings } from "./findings.ts";
import { guardsOf, isOn, list, mapValues, some, text, texts, versionsOf } from "./values.ts";
import { select } from "./variants.ts";

export function foldOutputs(outputs: RawCommand["outputs"], implementation: string): OutputFile[] {
  const files = list(outputs).map((output): RawOutputFile =>
    typeof output === "string" ? { path: `{${output}}` } : output
  );
  return select(files, implementation).map((file) => ({
    paths: list(file.path),
    optional: isOn(file.optional) || undefined,
    mustBeNew: isOn(file.must_be_new) || undefined,
    ...guardsOf(file),
  }));
}

export function foldParser(raw: RawParser): Parser {
  // The gem never ran a `hash` parser, so the patterns that came with them are placeholders.
  if (raw.type === "hash") return { type: "key_value", lenient: true, ...guardsOf(raw) };
  const { type, from, skip, ignore, terminator, separator, pattern, many, path } = raw;
  const { report, findings, sparse, unescape, pairs } = raw;
  const fields = foldFields(raw.fields);
  return {
    ...{ type, from, skip, ignore, terminator, separator, pattern, many, path },
    ...{ report, findings, sparse, unescape, pairs, null: raw.null },
    onFailure: raw.on_failure ?? findings,
    bareText: raw.bare_text,
    where: mapValues(raw.where, String),
    args: some(texts(raw.args)),
    fields: findings ? asFindings(fields) : fields,
    versions: versionsOf(raw),
    ...guardsOf(raw),
  };
}

function foldFields(fields: RawField["fields"]): Field[] | undefined {
  const folded = Object.entries(fields ?? {}).map(([name, written]) => {
    const field = typeof written === "string" ? { type: written } : written;
    return {
      name,
      ...field,
      type: field.type ?? (field.fields ? "json" : "string"),
      description: text(field.description),
      from: some(list(field.from)),
      absent: some(texts(field.absent)),
      fields: foldFields(field.fields),
    };
  });
  return some(folded);
}
