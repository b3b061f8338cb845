// What a format provides: a file in, tools out. Nothing later knows which format it was.
import type { Toolset } from "../action/action.ts";
import type { Callable } from "../action/attempt.ts";
import type { Policy } from "../action/policy/types.ts";
import type { Document, Mapping } from "../base/document/document.ts";
import type { Finding } from "../base/document/finding.ts";
import type { Source } from "../base/document/source.ts";

/** What a caller can ask of the tools that are read from other formats. */
export interface FormatOptions extends Patience {
  /** Fetch an `extends`, a spec, an overlay or a reference that is a URL. Otherwise it is refused. */
  readonly allowRemote?: boolean;
  /** Paste values into shell templates as code, as the programs that they were written for do. */
  readonly trustTemplates?: boolean;
  /** Make the conda environment that a tool declares, if its program is not on PATH. */
  readonly installEnvironment?: boolean;
  /** Send an API's requests here, in place of the address in its definition. */
  readonly baseUrl?: string;
  /** Values for the variables in the address of an OpenAPI server. */
  readonly serverVariables?: Readonly<Record<string, string>>;
}

/** Limits on opening a tool that has to be asked what it can do, as an MCP server has. */
export interface Patience {
  /** Gives up on it after this long. */
  readonly timeoutMs?: number;
  /** Gives up on it when aborted. */
  readonly signal?: AbortSignal;
  /** The policy that its calls will have. If that has a sandbox, it is asked from inside one. */
  readonly policy?: Policy;
}

/** Finds a tool of the catalog, by its name or by the path of its file. */
export type ToolFinder = (name: string, choice?: Choice) => Promise<Callable>;

interface Choice extends Pick<Patience, "policy"> {
  readonly version?: string;
  readonly implementation?: string;
  /** Which tool, of a file of several. */
  readonly tool?: string;
  /** Look in the embedded register too, after one that has taken its place. */
  readonly keepsEmbedded?: boolean;
}

/** Where a workflow finds the tools that its steps name. */
export interface Catalog {
  /** The workflows that have led to this one, outermost first. */
  readonly callers?: readonly string[];
  /** The only tools that the outermost caller may name. Absent: any. */
  readonly only?: readonly string[];
  finderFor(callers: readonly string[]): ToolFinder;
}

export interface Reading extends FormatOptions {
  /** Its `path` is absent for a string, whose relative paths then start in the current folder. */
  readonly source: Source;
}

/** The default export of each format's `read.ts`. */
export interface Format {
  /** Throws a `DefinitionError` only if nothing can be made of the file. It runs nothing. */
  read(document: Document, reading: Reading): Promise<ToolFile> | ToolFile;
}

/** A file, as it was read. */
export interface ToolFile {
  readonly tools: readonly Declared[];
  /** What is wrong with the file as a whole. An error keeps each of its tools from being opened. */
  readonly findings: readonly Finding[];
  /** The other local files that it needs, by their absolute paths. They are installed with it. */
  readonly needs?: readonly string[];
  /** Those of them that define tools of their own, and so may need more. */
  readonly uses?: readonly string[];
  /** Whether the file is also a workflow. The catalog makes that a tool. */
  readonly hasSteps?: boolean;
  /** Whether it has tests of a workflow, which may be one that it only extends. */
  readonly hasTests?: boolean;
  /** Why it has no tools, if that is no fault: a sentence. */
  readonly whyNone?: string;
  /** Why it offers no tool of this name, if it mentions one: a sentence. */
  whyMissing?(name: string): string | undefined;
  /** Faults that would take too long to look for on each call, for `validate`. */
  check?(): Promise<readonly Finding[]> | readonly Finding[];
  /** What the format allows but is likely a mistake, for `lint`. */
  lint?(): Promise<readonly Finding[]> | readonly Finding[];
}

/** A tool in a file. */
export interface Declared {
  readonly name: string;
  readonly description?: string;
  /** What is wrong with this tool alone. An error keeps it from being opened. */
  readonly findings?: readonly Finding[];
  /** Its faults that would take too long to look for on each call, for `validate`. */
  check?(): Promise<readonly Finding[]> | readonly Finding[];
  /** Whether opening it starts a program or uses the network, so that no listing should. */
  readonly isLive?: boolean;
  /** Whether it is a workflow, which only the catalog can open. */
  readonly isWorkflow?: boolean;
  /** Whether it is the file's own steps. Beside other tools, it is used only by its name. */
  readonly isWholeFile?: boolean;
  /** Its keys, for a format whose files hold more than this reader acts on. */
  readonly keys?: Mapping;
  /** The name of the set of tools that brought it into the file. */
  readonly toolkit?: string;
  open(asked?: Asked): Promise<Toolset> | Toolset;
}

/** How a caller wants a tool opened. */
export interface Asked extends Patience {
  /** The other tools, for one that calls them. */
  readonly catalog?: Catalog;
  /** What the caller knows it by, where a register has given it another name. */
  readonly name?: string;
  /** The variables that a server's entry may refer to, in place of ours. */
  readonly variables?: Readonly<Record<string, string>>;
}
