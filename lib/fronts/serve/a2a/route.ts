// The paths of a pack's agents: the entry at the root, and each member under /agents/KEY/.
import { type HttpReply, type HttpRequest, jsonReply } from "../../../host/sockets.ts";
import { headerOf, plainReply, type Route } from "../listen.ts";
import { currentCard, olderCard, type Placed, type Team, VERSIONS } from "./card.ts";
import { Executor, type Hosting } from "./executor.ts";
import { rpcFor } from "./rpc.ts";

type Answerer = (request: HttpRequest, rest: string) => HttpReply | Promise<HttpReply>;

const PATH =
  /^(?:\/agents\/(?<key>[^/]+))?(?<rest>\/?|\/a2a|\/\.well-known\/agent(?:-card)?\.json)$/;

/** Disposing of it cancels the tasks that are running. */
export function agentsRoute(
  pack: Team,
  hosting: Hosting & { readonly needsToken: boolean },
): Route & Disposable {
  const { entry, members } = pack.agents;
  const answerers = new Map<string | undefined, Answerer>();
  const executors: Executor[] = [];

  const open = (member: string | undefined, base: string): Answerer => {
    const placed: Placed = {
      pack,
      member: member ?? entry,
      skills: member === undefined ? [...new Set([entry, ...Object.keys(members)])] : [member],
      url: `${base}${pathOf(member)}a2a`,
      needsToken: hosting.needsToken,
    };
    const executor = new Executor(placed, hosting);
    executors.push(executor);
    return answererFor(placed, rpcFor(placed, executor));
  };
  const route: Route = async (request, base) => {
    const { key, rest } = PATH.exec(request.url.pathname)?.groups ?? {};
    const member = Object.keys(members).find((each) => encodeURIComponent(each) === key);
    if (rest === undefined || key !== undefined && member === undefined) return undefined;
    const answer = answerers.get(member) ?? open(member, base);
    answerers.set(member, answer);
    return await answer(request, rest);
  };
  return Object.assign(route, {
    [Symbol.dispose]: () => executors.forEach((executor) => executor.cancelAll()),
  });
}

function pathOf(member: string | undefined): string {
  return member === undefined ? "" : `agents/${encodeURIComponent(member)}/`;
}

function answererFor(placed: Placed, rpc: (request: HttpRequest) => Promise<HttpReply>): Answerer {
  return (request, rest) => {
    const allow = rest.endsWith(".json") ? "GET" : "POST";
    if (request.method !== allow) return plainReply(405, `This path takes ${allow}.`, { allow });
    if (allow === "POST") return rpc(request);
    // The protocol says that a client which names no version speaks the older one.
    const isOlder = (headerOf(request, "a2a-version") || VERSIONS.older).startsWith("0.");
    return jsonReply(isOlder ? olderCard(placed) : currentCard(placed), { vary: "A2A-Version" });
  };
}
