// Definitions from files and strings, remembered until they change.
import type { Document } from "../../base/document/document.ts";
import type { Source, Validation } from "../../base/document/source.ts";
import { parseYaml, tooLarge } from "../../base/document/yaml.ts";
import { decodeYaml } from "../../base/document/yaml_encoding.ts";
import { DefinitionNotFoundError, DefinitionValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { sha256 } from "../../base/text/sha256.ts";
import { newestFirst } from "../../base/version/scheme.ts";
import { readYaml } from "../../host/document.ts";
import { absolute, paths } from "../../host/path.ts";
import { realPath, stampOf, statOf } from "../../host/read.ts";
import type { Includer } from "../../kinds/program/definition/includes.ts";
import { type Loaded, loadTool } from "../../kinds/program/definition/load.ts";
import type { Definition } from "../../kinds/program/definition/types.ts";
import { findYaml, isPlainName, stemOf, yamlFilesIn } from "./files.ts";
import { refuseOtherFormat } from "./leads.ts";
import { heldPipes, isPipe, remembered } from "./memory.ts";
import type { Neighbours } from "./types.ts";

export interface ReadOptions {
  readonly type: Source["type"];
  readonly validation: Validation;
  readonly neighbours: Neighbours;
  /** The files whose `includes` led here. */
  readonly chain?: readonly string[];
}

export function loadFile(file: string, options: ReadOptions): Promise<Loaded> {
  const { type, validation, chain = [] } = options;
  const path = absolute(file);
  const info = statOf(path);
  const real = info?.isFile ? realPath(path) : path;
  if (chain.includes(real)) {
    const message = `Definitions include each other in a cycle: ${[...chain, real].join(" -> ")}.`;
    return Promise.reject(new DefinitionValidationError("definition_invalid", message));
  }
  const stamp = stampOf(info);
  return remembered(
    [path, type, validation].join("\0"),
    stamp,
    async () =>
      await loadTool(readDefinition(path), {
        source: { type, path, mtime: info?.mtime ?? undefined },
        validation,
        name: /^(?:\d|generic$)/.test(stemOf(path))
          ? paths.basename(paths.dirname(path))
          : stemOf(path),
        include: includer(paths.dirname(path), { ...options, chain: [...chain, real] }),
      }),
  );
}

/** A file that is taken to be of our own format. That of a pipe is known only once it is read. */
export function readDefinition(file: string): Document {
  const document = heldPipes.has(file) ? heldDocument(file) : readYaml(file);
  if (isPipe(file)) refuseOtherFormat(file, document.text);
  return document;
}

function heldDocument(path: string): Document {
  const bytes = heldPipes.get(path);
  if (!bytes) throw tooLarge(path);
  return parseYaml(decodeYaml(bytes, path, (text) => parseYaml(text, path).data), path);
}

export async function loadString(yaml: string, options: ReadOptions): Promise<Loaded> {
  const { validation } = options;
  const source = await sourceOfString(yaml);
  return await remembered(
    source.contentHash + validation,
    "",
    async () =>
      await loadTool(parseYaml(yaml, "<string>"), {
        source,
        validation,
        name: "tool",
        include: includer(undefined, options),
      }),
  );
}

export async function sourceOfString(text: string): Promise<Source> {
  return { type: "string", contentHash: await sha256(text) };
}

/** Looks beside the including file, then in the folder beside its own, then in the registers. */
export function includer(folder: string | undefined, options: ReadOptions): Includer {
  const read = async (file: string): Promise<Definition> =>
    (await loadFile(file, options)).implementations[0].fallback;
  return async ({ tool = "", file }) => {
    if (file) return await read(paths.resolve(folder ?? ".", file));
    const beside = folder && isPlainName(tool) &&
      (findYaml(paths.join(folder, `${tool}.yaml`)) ??
        newestIn(paths.join(paths.dirname(folder), tool)));
    if (beside) return await read(beside);
    const register = options.neighbours().find((register) => register.has(tool));
    if (!register) {
      const message = `No tool named ${show(tool)} is beside this file or in the register.`;
      throw new DefinitionNotFoundError("definition_not_found", message);
    }
    // Reading the file here keeps the chain, which is what catches a cycle.
    const stored = register.folderOf && newestIn(register.folderOf(tool));
    return stored ? await read(stored) : (await register.load(tool)).implementations[0].fallback;
  };
}

function newestIn(folder: string): string | undefined {
  return yamlFilesIn(folder).filter((file) => stemOf(file) !== "index")
    .sort((a, b) => newestFirst(stemOf(a), stemOf(b)))[0];
}
