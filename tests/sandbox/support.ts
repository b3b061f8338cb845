import { Tool } from "../../mod.ts";
import { shellDefinition, test as anyTest } from "../support.ts";

export const SECRET = "kept-outside";

/** A test with a root named `in`, and a secret beside it. It is given the policy to vary. */
export function test(name, needs, body) {
  anyTest(name, ["linux", "bwrap", ...needs], (dir) => {
    dir.write({ "in/a.txt": "inside\n", "out/secret.txt": `${SECRET}\n` });
    return body(dir, { roots: [dir.at("in")], allow: ["execute"], sandbox: true });
  });
}

/** Runs a script as a tool whose command has these keys. */
export async function sh(script, policy, { command = {}, ...options } = {}) {
  const tool = await Tool.loadFromString(shellDefinition(command));
  return await tool.execute("run", { script }, { allowFailure: true, policy, ...options });
}
