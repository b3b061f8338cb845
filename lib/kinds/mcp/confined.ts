import { sandboxUnder } from "../../action/policy/sandbox.ts";
import type { Policy } from "../../action/policy/types.ts";
import { rootsOf } from "../../action/policy/fence.ts";
import { isInside, realPathOf } from "../../action/policy/real_path.ts";
import { paths } from "../../host/path.ts";
import { optionalStat } from "../../host/read.ts";
import type { Server } from "./server.ts";

/**
 * The server as a policy has it run. One process answers every call, so it gets the most that the
 * policy allows, and not what one of its tools declares.
 */
export function confined(server: Server, policy?: Policy, sources: readonly string[] = []): Server {
  if (server.transport !== "stdio" || !policy?.sandbox) return server;
  const sandbox = sandboxUnder(policy, {
    sources: [...sources, ...server.file ? [server.file] : []],
  })!;
  const roots = rootsOf(policy);
  const isInRoot = roots.some((root) => isInside(realPathOf(server.cwd) ?? "", root));
  // Its entry's author named these, as the script that an interpreter is to run.
  const isNamedFile = (word: string): boolean =>
    optionalStat(paths.resolve(server.cwd, word))?.isFile === true;
  const args = server.args.map((word) =>
    !isInRoot && isNamedFile(word) ? paths.resolve(server.cwd, word) : word
  );
  const programs = args.filter(paths.isAbsolute).filter(isNamedFile);
  return {
    ...server,
    args,
    cwd: isInRoot ? server.cwd : roots[0],
    sandbox: { ...sandbox, programs },
  };
}
