// What a checkout step asks for: where from, where to, and as whom.
import { ValidationError } from "../../../base/errors.ts";
import { percentDecoded } from "../../../base/text/address.ts";
import { toBase64 } from "../../../base/text/bytes.ts";
import { shortHash } from "../../../base/text/hash.ts";
import { show } from "../../../base/text/phrase.ts";
import { toBytes } from "../../../base/text/utf8.ts";
import { absolute, paths } from "../../../host/path.ts";
import { optionalStat } from "../../../host/read.ts";
import { rendered, written } from "../keys.ts";
import type { Work } from "../step_type.ts";

export interface Request {
  /** As the step gave it, without a password. */
  readonly repository: string;
  /** A URL with no password, or an absolute path. */
  readonly source: string;
  readonly isLocal: boolean;
  readonly ref: string;
  readonly folder: string;
  readonly sparse: readonly string[];
  readonly login?: Login;
}

export interface Login {
  /** The only origin that may be sent it. */
  readonly origin: string;
  readonly password: string;
  /** The user and the password, as the Basic scheme has them. */
  readonly encoded: string;
}

const CHECKOUTS = ".visor/worktrees";
const OWNER_AND_NAME = /^\w[\w.-]*\/[\w.-]+$/;
/** `host:path` is a URL to git. A Windows drive is not. */
const REMOTE = /^[^/\\]{2,}:/;
/** git ignores the host. */
const FILE_URL = /^file:\/\/[^/]*(?:\/(?=[a-z]:))?/i;
/** Anything else would be an option, a pattern, or a mapping from one ref to another. */
const REF = /^(?![-+^])[^\s:*?[\\]+$/;

export async function requestOf(work: Work): Promise<Request> {
  const { settings: { cwd }, step: { keys } } = work;
  const env = work.scope.variables();
  const given = (await rendered(work, "repository") ?? (env.GITHUB_REPOSITORY || ".")).trim();
  const ref = (await rendered(work, "ref"))?.trim() || "HEAD";
  if (given === "") throw refusal('"repository" is empty');
  if (!REF.test(ref)) throw refusal(`"ref" is ${show(ref)}, expected a branch, a tag or a commit`);

  const server = env.GITHUB_SERVER_URL || "https://github.com";
  // A policy holds a path to its roots, however it is spelt.
  const path = FILE_URL.test(given) ? percentDecoded(given.replace(FILE_URL, "")) : given;
  const local = absolute(paths.resolve(cwd, path));
  const isShort = OWNER_AND_NAME.test(given) && !optionalStat(local);
  const address = isShort
    ? `${server}/${given}`
    : path === given && REMOTE.test(given)
    ? given
    : local;
  const isOnServer = address.startsWith(`${server}/`);
  const token = await tokenOf(work) || (isOnServer ? env.GITHUB_TOKEN : undefined);
  const { source, login } = withLoginApart(address, token);

  const sparse = [keys.sparse_checkout ?? []].flat().map(String);
  const name = paths.basename(source).replace(/\.git$/, "").replace(/[^\w.-]/g, "_").slice(0, 60);
  const usual = `${CHECKOUTS}/${name}-${shortHash(JSON.stringify([source, ref, sparse]))}`;
  const folder = (await rendered(work, "working_directory"))?.trim() || usual;
  return {
    ...{ source, login, ref, sparse },
    repository: address === given ? source : given,
    isLocal: address === local,
    folder: absolute(paths.resolve(cwd, folder)),
  };
}

/** Liquid does not see a variable with such a name, so the one that is named here is read for it. */
async function tokenOf(work: Work): Promise<string | undefined> {
  const named = /^\s*(?:\{\{\s*env\.(\w+)\s*\}\}|\$\{(\w+)\})\s*$/.exec(
    written(work, "token") ?? "",
  );
  return named ? work.scope.variables()[named[1] ?? named[2]] : await rendered(work, "token");
}

/** A password in a URL would show among the processes, and be stored with the remote. */
function withLoginApart(address: string, token?: string): Pick<Request, "source" | "login"> {
  if (!/^https?:/i.test(address)) return { source: address };
  if (!URL.canParse(address)) throw refusal('"repository" is not a valid URL');
  const url = new URL(address);
  const [user, own] = [url.username, url.password].map(percentDecoded);
  url.username = url.password = "";
  const password = token || own || user;
  if (!password) return { source: url.href };
  const encoded = toBase64(toBytes(`${own && user || "x-access-token"}:${password}`));
  return { source: url.href, login: { origin: url.origin, password, encoded } };
}

function refusal(problem: string): ValidationError {
  return new ValidationError("invalid_parameters", `Cannot check out: ${problem}.`);
}
