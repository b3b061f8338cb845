// Finds a document's operations, and the keys around them that we do not know.
import {
  type Fault,
  isMapping,
  type Mapping,
  mappingOf,
  type Path,
} from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import type { Problem } from "../api.ts";
import { fileSchema } from "../schema.ts";
import { REFUSED } from "./files.ts";
import type { Written } from "./operation.ts";
import type { References } from "./references.ts";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const SHARED_KEYS = ["summary", "description", "servers", "parameters"];
const OPERATION_KEYS = [
  ...[...SHARED_KEYS, "operationId", "tags", "externalDocs", "deprecated", "requestBody"],
  ...["responses", "callbacks", "security", "consumes", "produces", "schemes", "$ref"],
];

export interface Found {
  readonly operations: Written[];
  readonly faults: Fault[];
  unread?: Problem;
}

export function operationsIn(references: References): Found {
  const { root } = references;
  const found: Found = {
    operations: [],
    faults: unknownKeys(root, Object.keys(fileSchema.shape), []),
  };
  for (const [path, written] of Object.entries(mappingOf(references.follow(root.paths)))) {
    if (path.startsWith("x-")) continue;
    try {
      addPath(path, references.follow(written), references, found);
    } catch (error) {
      if (!(error instanceof UkiryuError)) throw error;
      found.unread ??= { code: error.code, message: `${path} was not read. ${error.message}` };
    }
  }
  return found;
}

function addPath(path: string, item: unknown, references: References, found: Found): void {
  const at = ["paths", path];
  if (!isMapping(item)) {
    const message = `The path is ${show(item)}, expected a mapping`;
    return void found.faults.push({ path: at, rule: "wrong-value", message });
  }
  found.faults.push(...unknownKeys(item, [...METHODS, ...SHARED_KEYS], at));
  for (const [method, written] of Object.entries(item)) {
    if (!METHODS.includes(method)) continue;
    // The standard has no reference to an operation, but documents that are split into files do.
    const operation = references.followIfSound(written);
    found.operations.push({ path, method, item, operation });
    found.faults.push(...unknownKeys(mappingOf(operation), OPERATION_KEYS, [...at, method]));
  }
}

function isExtension(key: string): boolean {
  return key.replace(REFUSED, "").startsWith("x-");
}

function unknownKeys(mapping: Mapping, known: readonly string[], at: Path): Fault[] {
  return Object.keys(mapping).filter((key) => !known.includes(key) && !isExtension(key))
    .map((key) => ({
      path: [...at, key],
      atKey: true,
      rule: "unknown-key",
      severity: "warning",
      message: `Unknown key ${show(key)}`,
      get suggestion(): string | undefined {
        return didYouMean(key, known) || undefined;
      },
    }));
}
