// One `type: api` tool of a Visor file.
import type { z } from "zod";
import { type Fault, locate, textsByName, valueAt, warning } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { DefinitionError, UkiryuError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { show } from "../../base/text/phrase.ts";
import { hasErrors, ignoredKey, shapeFindings } from "../check.ts";
import type { Declared, Reading } from "../format.ts";
import type { Api, Entry } from "./api.ts";
import { matcher, patternsOf } from "./lists.ts";
import { bundleSchema } from "./schema.ts";
import type { Settings } from "./settings.ts";
import { type Bundle, loadSpec, localFiles } from "./spec.ts";

type Written = z.infer<typeof bundleSchema>;

/** A spec that cannot be read stops this tool, and not the others of its file. */
export async function readBundle(
  bundle: Bundle,
  reading: Reading,
): Promise<{ tool: Declared; needs: string[] }> {
  const { name, document, at } = bundle;
  const faults = shapeFindings(document, bundleSchema, at);
  if (hasErrors(faults)) return { tool: unusable(name, faults), needs: [] };
  const written = valueAt(document.data, at) as Written;
  const { description } = written;
  const settings = settingsOf(name, written, reading);
  const here = (fault: Fault): Finding =>
    locate(document, { ...fault, path: [...at, ...fault.path] });

  let loading: Promise<Api> | undefined;
  const isLive = [written.spec, written.overlays ?? []].flat()
    .some((each) => typeof each === "string" && isRemote(each));
  const load = (): Promise<Api> =>
    isLive ? loadSpec(bundle, reading) : loading ??= loadSpec(bundle, reading);
  const tool: Declared = {
    ...{ name, description, isLive, findings: faults },
    async open({ name: known = name } = {}) {
      const { toolsetOf } = await import("./toolset.ts");
      return toolsetOf(await load(), { ...settings, tool: known }, reading.source);
    },
    // An error among the findings would stop every operation, and not only the one that it is in.
    async check() {
      if (isLive && !reading.allowRemote) return [];
      const api = await load();
      return [...idleKeys(settings, api).map(here), ...api.index.findings];
    },
  };
  if (isLive) return { tool, needs: localFiles(bundle) };
  try {
    const { index } = await load();
    return {
      tool: { ...tool, description: description ?? index.description },
      needs: [...index.files],
    };
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    const message = error.message.replace(/\.$/, "");
    const own = error instanceof DefinitionError ? error.findings : [];
    const causes = own.length > 0
      ? own
      : [here({ path: ["spec"], rule: "unreadable-spec", message })];
    return { tool: unusable(name, [...faults, ...causes]), needs: localFiles(bundle) };
  }
}

function unusable(name: string, findings: readonly Finding[]): Declared {
  return { name, findings, open: () => Promise.reject(invalidError(findings)) };
}

function settingsOf(tool: string, written: Written, reading: Reading): Settings {
  const apiKey = written.apiKey ?? written.api_key;
  const scheme = written.securitySchemeName ?? written.security_scheme_name;
  const credentials = textsByName(written.securityCredentials ?? written.security_credentials);
  const isMarked = !(written.disableXMcp ?? written.disable_x_mcp);
  return {
    tool,
    description: written.description,
    namePrefix: written.namePrefix ?? written.name_prefix,
    whitelist: patternsOf(written.whitelist),
    blacklist: patternsOf(written.blacklist),
    baseUrl: reading.baseUrl,
    targetUrl: written.targetUrl ?? written.target_url,
    serverVariables: {
      ...textsByName(written.serverVariables ?? written.server_variables),
      ...reading.serverVariables,
    },
    headers: { ...isMarked && { "X-MCP": "1" }, ...textsByName(written.headers) },
    credentials: new Map(Object.entries(credentials)),
    apiKey: apiKey === undefined ? undefined : { value: String(apiKey), scheme },
    timeoutMs: written.requestTimeoutMs ?? written.request_timeout_ms ?? written.timeout,
  };
}

/** What the bundle says to no effect, which is most often a misspelt name. */
function idleKeys(settings: Settings, { index }: Api): Fault[] {
  const { whitelist = [], blacklist = [], credentials, apiKey } = settings;
  const idle = (key: string, message: string): Fault => warning([key], "matches-nothing", message);
  const [list, globs] = whitelist.length > 0 ? ["whitelist", whitelist] : ["blacklist", blacklist];
  const schemes = [...credentials?.keys() ?? [], apiKey?.scheme ?? []].flat();
  return [
    ...whitelist.length > 0 && blacklist.length > 0
      ? [ignoredKey(["blacklist"], "A whitelist turns it off.")]
      : [],
    ...globs.filter((glob) => !index.entries.some(matcher(glob)))
      .map((glob) =>
        idle(list, `${show(glob)} matches no operation${hintFor(glob, index.entries)}`)
      ),
    ...schemes.filter((name) => !index.schemes.includes(name))
      .map((name) => idle("spec", `No operation has the security scheme ${show(name)}`)),
    ...apiKey && index.schemes.length === 0
      ? [ignoredKey(["apiKey"], "No operation has a security scheme. Send it in `headers`.")]
      : [],
  ];
}

/** A blacklist of `DELETE:*` looks right, and holds nothing back. */
function hintFor(glob: string, entries: readonly Entry[]): string {
  const wider = glob.replace(/\*+/g, "**");
  return entries.some(matcher(wider)) ? `, since * stops at a slash. Write ${show(wider)}` : "";
}
