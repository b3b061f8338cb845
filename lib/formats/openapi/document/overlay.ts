// Changes to a document. Import it lazily: it brings the JSONPath package.
import { JSONPathEnvironment, JSONPathError, type JSONValue } from "json-p3";
import {
  isMapping,
  locate,
  type Mapping,
  type Path,
  place,
  prune,
  valueAt,
} from "../../../base/document/document.ts";
import { invalidError } from "../../../base/document/invalid.ts";
import { isRemote } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import { anchored, ASSERTIONS, type Origin } from "./files.ts";
import type { Placed, References } from "./references.ts";
import { isReference } from "./walk.ts";

/** `..` would never end in a schema that holds itself, so it sees through only so many references. */
const DESCENT_REFERENCES = 2;

const JSON_PATH = new JSONPathEnvironment({ maxRecursionDepth: 1000 });

/** Changes `references.root`. Returns a warning for each action that did nothing. */
export function applyOverlay(origin: Origin, references: References): Placed[] {
  const root = references.origin.url;
  const written = valueAt(origin.document.data, origin.at);
  const overlay = anchored(written, { base: origin.url, own: root, root });
  const refuse = (path: Path, message: string): never => {
    const fault = { path: [...origin.at, ...path], rule: "wrong-overlay", message };
    throw invalidError([locate(origin.document, fault)]);
  };
  if (!isMapping(overlay)) return refuse([], "An overlay is a mapping, usually with actions");
  if (overlay.actions === undefined) {
    merge(references.root, overlay, references);
    return [];
  }
  if (!Array.isArray(overlay.actions)) return refuse(["actions"], '"actions" is not a list');
  return overlay.actions.flatMap((action, index): Placed[] => {
    const path = ["actions", index, "target"];
    if (typeof action?.target !== "string") return refuse(path, 'An action has no "target"');
    try {
      const idleness = act(action, references, isRemote(origin.url));
      if (!idleness) return [];
      const message = `The action on ${show(action.target, 200)} ${idleness}`;
      return [{ origin, path, rule: "idle-overlay", severity: "warning", message }];
    } catch (error) {
      if (!(error instanceof JSONPathError)) throw error;
      return refuse(path, `The target is not a JSONPath: ${error.message}`);
    }
  });
}

/** Says why, if it did nothing. */
function act(
  { target, update, remove }: Mapping,
  references: References,
  isForeign: boolean,
): string | undefined {
  if (remove !== true && update === undefined) return 'has neither "update" nor "remove: true"';
  const paths = select(String(target), references)
    .filter((path) => !isForeign || !path.includes(ASSERTIONS));
  if (paths.length === 0) return "matches nothing";
  // All copies are made before any change, so that nothing is changed twice.
  const parents = paths.map((path) => writeOut(path, references));
  if (remove === true) return void prune(references.root, paths);
  if (!isReference(update)) paths.forEach((path) => writeOut([...path, ""], references));
  paths.forEach((path, index) => {
    const old = valueAt(references.root, path);
    const copy = structuredClone(update);
    if (Array.isArray(old)) old.push(...[copy].flat());
    else if (isMapping(old) && isMapping(copy)) merge(old, copy, references);
    else if (path.length > 0) place(parents[index], path.at(-1)!, copy);
  });
}

/** The places that a target matches, as if references were written out. */
function select(target: string, references: References): Path[] {
  const descends = target.replace(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g, "").includes("..");
  const view = (value: unknown, left: number): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const follows = left > 0 && isReference(value);
    const whole = follows ? { ...followed(value, references), ...value } : value;
    return new Proxy(whole, {
      get: (node, key) => view(Reflect.get(node, key), follows ? left - 1 : left),
    });
  };
  const root = view(references.root, descends ? DESCENT_REFERENCES : Infinity);
  const locations = JSON_PATH.query(target, root as JSONValue).locations();
  return [...new Map(locations.map((path) => [JSON.stringify(path), path])).values()];
}

/**
 * Puts a copy of its target in place of each reference on the way to a value, so that a change
 * there leaves the target's other users alone. Returns what holds the value.
 */
function writeOut(path: Path, references: References): Mapping {
  let node = references.root;
  for (const [index, key] of path.slice(0, -1).entries()) {
    if (isReference(node[key]) && path[index + 1] !== "$ref") {
      place(node, key, structuredClone(followed(node[key], references)));
    }
    node = node[key] as Mapping;
  }
  return node;
}

function followed(reference: Mapping, references: References): Mapping {
  const target = references.followIfSound(reference);
  return isMapping(target) ? target : reference;
}

function merge(base: Mapping, changes: Mapping, references: References): void {
  for (const [key, change] of Object.entries(changes)) {
    const old = valueAt(base, [key]);
    if (Array.isArray(old) && Array.isArray(change)) old.push(...change);
    else if (isMapping(old) && isMapping(change) && !isReference(change)) {
      const own = isReference(old) ? structuredClone(followed(old, references)) : old;
      merge(own, change, references);
      place(base, key, own);
    } else place(base, key, change);
  }
}
