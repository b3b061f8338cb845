// A step that is one request.
import type { Result } from "../../../action/result.ts";
import type { Fault } from "../../../base/document/document.ts";
import { statOf } from "../../../host/read.ts";
import { withoutLogin } from "../../../kinds/http/address.ts";
import { TOKEN } from "../../../kinds/http/headers.ts";
import { unfit } from "../faults.ts";
import { jsonIn } from "../json.ts";
import { rendered, written } from "../keys.ts";
import { fromMock } from "../mocked.ts";
import type { Done, Site, StepType, Work } from "../step_type.ts";
import { transformed } from "../transform.ts";
import { rateLimitFaults, rateLimitOf } from "./rate_limit.ts";
import { requestOf } from "./request.ts";
import { send } from "./send.ts";

const ADDRESS = /^\s*(?:https?:\/\/|\$\{|\{[{%])/i;

/** `usual` is its method if it states none. */
export function requestStep(usual: string): StepType {
  const methodOf = (site: Site): string => (written(site, "method") ?? usual).toUpperCase();
  return {
    check,
    preview: (site) => `${methodOf(site)} ${withoutLogin(written(site, "url") ?? "").trim()}`,
    run: (work) => work.mock ? fromMock(work.mock.value) : run(work, methodOf(work)),
  };
}

function check(site: Site): Fault[] {
  const isAddress = (url: unknown): boolean => ADDRESS.test(String(url));
  return [
    ...unfit(site, ["url"], ["one that starts with http:// or https://", isAddress]),
    ...unfit(site, ["method"], ["one such as GET or POST", (name) => TOKEN.test(String(name))]),
    ...rateLimitFaults(site),
  ];
}

async function run(given: Work, method: string): Promise<Done> {
  const { metadata = {}, skip_if_exists: keepsOld = true } = given.step.keys;
  const timestamp = new Date().toISOString();
  const work = { ...given, scope: given.scope.with({ metadata, timestamp }) };
  const request = await requestOf(work, method);
  const file = (await rendered(work, "output_file"))?.trim();
  const download = file ? { file, keepsOld: keepsOld !== false } : undefined;
  const result = await send(request, work, { download, ...rateLimitOf(work, request.url) });
  const body = download ? fileOf(result) : bodyOf(result);
  const { status, response_headers: headers } = result.http ?? {};
  const output = await transformed(body, work, { response: body, data: body, status, headers });
  return { output, isCached: download && !result.http && !result.dryRun };
}

/** Many servers call their JSON plain text. */
function bodyOf({ data }: Result): unknown {
  return typeof data === "string" && /^\s*[[{]/.test(data) ? jsonIn(data.trim()) ?? data : data;
}

function fileOf({ outputs: [path], http }: Result): unknown {
  const type = http?.response_headers["content-type"];
  const size = path && statOf(path)?.size;
  return { file_path: path, size, cached: !http, ...type && { content_type: type } };
}
