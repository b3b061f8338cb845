// From a document and its overlays to an API. Import it lazily: a cached call never needs it.
import {
  type Fault,
  isMapping,
  locate,
  mappingOf,
  valueAt,
} from "../../../base/document/document.ts";
import type { Finding } from "../../../base/document/finding.ts";
import { invalidError } from "../../../base/document/invalid.ts";
import { show } from "../../../base/text/phrase.ts";
import { statOf } from "../../../host/read.ts";
import type { Api, Entry, Index, Operation } from "../api.ts";
import { remember } from "../cache.ts";
import type { Files, Origin } from "./files.ts";
import { textOf, type Warn } from "./loose.ts";
import { entriesOf, wishedName } from "./names.ts";
import { operationOf, type Written } from "./operation.ts";
import { operationsIn } from "./paths.ts";
import { type Placed, References } from "./references.ts";
import { Schemas } from "./schemas.ts";

const MOST_FINDINGS = 100;
const LONGEST_SOURCE = 1000;

export interface Building {
  readonly overlays?: readonly Origin[];
  /** What opened the document and the overlays. */
  readonly files: Files;
  /** The key to cache it under, if it may be. */
  readonly key?: string;
}

/** Throws only if the document is not one, or an overlay cannot be applied. */
export async function buildApi(origin: Origin, { overlays, files, key }: Building): Promise<Api> {
  checkOutline(origin);
  const references = new References(origin, files);
  const idle = await applyOverlays(overlays ?? [], references);
  const broken = await references.load();
  const { operations: written, faults, unread } = operationsIn(references);
  const entries = entriesOf(written);
  const schemas = new Schemas(references);
  const operations = written.map((each, index) =>
    readOperation(each, entries[index], { schemas, faults })
  );
  const unnamed = written.flatMap((each, index) => adviceOn(each, entries[index]));
  const isNew = ({ message }: Fault): boolean => !broken.some((each) => each.message === message);
  const index: Index = {
    ...aboutOf(references.root),
    entries,
    unread,
    variables: [
      ...new Set(operations.flatMap(({ server }) => Object.keys(server?.variables ?? {}))),
    ],
    schemes: [
      ...new Set(operations.flatMap(({ security }) => security.flat().map(({ name }) => name))),
    ],
    files: [...files.fingerprints.keys()].filter((path) => statOf(path)),
    findings: findingsOf([...broken, ...faults.filter(isNew), ...idle], origin),
    advice: findingsOf(unnamed, origin),
  };
  const parts = new Map(schemas.byReference);
  entries.forEach(({ route }, at) => parts.set(route, operations[at]));
  // A remote document can change unseen, and a password in a server's URL is not ours to store.
  const hasPassword = operations.some(({ server }) => /\/\/[^/]*@/.test(server?.url ?? ""));
  if (key && files.fetches === 0 && !hasPassword) {
    await remember(key, { index, parts, fingerprints: files.fingerprints });
  }
  return { index, part: (name) => parts.get(name) };
}

function checkOutline({ document, at }: Origin): void {
  const root = valueAt(document.data, at);
  const refuse = (path: string[], message: string): never => {
    throw invalidError([
      locate(document, { path: [...at, ...path], rule: "wrong-value", message }),
    ]);
  };
  const { openapi, swagger, paths } = mappingOf(root);
  const version = textOf(openapi ?? swagger) ??
    refuse([], 'This is no OpenAPI document: it has neither "openapi" nor "swagger"');
  if (!/^(?:2(?:\.0)*|3(?:\.[01](?:\..*)?)?)$/.test(version)) {
    const key = openapi === undefined ? "swagger" : "openapi";
    refuse([key], `"${key}" is ${show(version)}, expected 2.0, 3.0 or 3.1`);
  }
  if (!isMapping(paths ?? {})) refuse(["paths"], `"paths" is ${show(paths)}, expected a mapping`);
}

async function applyOverlays(
  overlays: readonly Origin[],
  references: References,
): Promise<Placed[]> {
  const idle: Placed[] = [];
  for (const overlay of overlays) {
    await references.load();
    idle.push(...(await import("./overlay.ts")).applyOverlay(overlay, references));
  }
  return idle;
}

function readOperation(
  written: Written,
  { name }: Entry,
  { schemas, faults }: { schemas: Schemas; faults: Fault[] },
): Operation {
  const warn: Warn = (inner, message, more) => {
    const path = ["paths", written.path, written.method, ...inner];
    faults.push({ path, rule: "wrong-value", severity: "warning", message, ...more });
  };
  const { openapi, swagger } = schemas.references.root;
  const isSwagger = String(openapi ?? swagger).startsWith("2");
  const operation = operationOf(written, { isSwagger, schemas, warn });
  if (operation.problem) warn([], operation.problem.message, { severity: "error" });
  const wished = wishedName(written);
  if (wished && wished !== name) {
    warn(["operationId"], `An earlier operation is named "${wished}", so this one is "${name}"`, {
      rule: "repeated-name",
    });
  }
  return operation;
}

function adviceOn(written: Written, { name }: Entry): Fault[] {
  if (wishedName(written)) return [];
  return [{
    path: ["paths", written.path, written.method],
    rule: "missing-operation-id",
    severity: "warning",
    message: `The operation has no operationId, so its command is "${name}"`,
    suggestion: "Give it one, so that the name outlasts a change of the path.",
  }];
}

function aboutOf(root: Record<string, unknown>): Partial<Index> {
  const { title, summary, description, version } = mappingOf(root.info);
  return {
    title: textOf(title),
    // The rest is often a whole manual.
    description: textOf(summary ?? description)?.split(/\n\s*\n/)[0] ?? textOf(title),
    version: textOf(version),
    homepage: textOf(mappingOf(root.externalDocs).url),
  };
}

function findingsOf(faults: readonly (Fault & Partial<Placed>)[], root: Origin): Finding[] {
  const errorsFirst = faults.toSorted((a, b) =>
    Number(a.severity === "warning") - Number(b.severity === "warning")
  );
  return errorsFirst.slice(0, MOST_FINDINGS).map(({ origin = root, ...fault }) => {
    const finding = locate(origin.document, { ...fault, path: [...origin.at, ...fault.path] });
    // An inline overlay may share its line with a credential, and JSON may be all one line.
    const isShown = origin.at.length === 0 && finding.source.length <= LONGEST_SOURCE;
    return isShown ? finding : { ...finding, source: "" };
  });
}
