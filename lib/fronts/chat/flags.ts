// From the flags that `chat` and `serve` share, to what a conversation is made with.
import { show } from "../../base/text/phrase.ts";
import { variable } from "../../host/environment.ts";
import { webAddress } from "../../kinds/http/address.ts";
import type { TeamOptions } from "../../model/agents/team.ts";
import type { RemoteAgent } from "../../model/agents/tool.ts";
import type { Model } from "../../model/model.ts";
import type { ConversationOptions } from "../../model/pack/options.ts";
import { type FlagValues, FORMAT, misuse, wholeNumber } from "../cli/command.ts";
import { MODEL_FLAGS } from "../cli/model_flags.ts";
import { modelFrom } from "../cli/open_model.ts";
import { pairsOf } from "../cli/pairs.ts";
import { limitsFrom, POLICY_FLAGS } from "../cli/policy_flags.ts";
import type { ToolboxOptions } from "./toolbox.ts";

export const CONVERSATION_FLAGS = {
  var: { value: "NAME=VALUE", many: true, help: "Give a variable of the pack" },
  label: { value: "NAME=VALUE", many: true, help: "Add a label, for prompt overrides and logs" },
  instructions: { value: "TEXT", help: "Tell the model this too, after the pack's prompt" },
  "max-steps": { value: "N", help: "Call the model this often in a turn at most; 25 if not given" },
  agent: { value: "NAME=URL", many: true, help: "Let the model call this A2A agent" },
  "max-depth": { value: "N", help: "Let agents call each other this deep; 3 if not given" },
  ...MODEL_FLAGS,
  ...POLICY_FLAGS,
  tools: { ...POLICY_FLAGS.tools, help: "Give the model each command of these tools" },
} as const;

export const CHAT_FLAGS = {
  message: { value: "TEXT", many: true, help: "Send this and end; - reads it from stdin" },
  session: { value: "ID", help: "Keep the conversation under this name, or take it up again" },
  prompt: { value: "KEY", help: "Use this prompt of the pack" },
  event: { value: "NAME", help: "Fire this event of the pack's workflow first" },
  ...FORMAT,
  ...CONVERSATION_FLAGS,
} as const;

type Flags = FlagValues<typeof CONVERSATION_FLAGS>;

export interface Setup extends AsyncDisposable {
  readonly conversation: ConversationOptions;
  readonly team: TeamOptions;
}

export async function requiredModel(flags: Flags): Promise<Model> {
  const model = await modelFrom(flags);
  if (model) return model;
  throw misuse("--model is missing. Name one as PROVIDER/NAME, or try --model mock/demo.");
}

export async function setupFrom(
  flags: Flags,
  given: Pick<ToolboxOptions, "approve" | "onOutput"> & { model: Model; file?: string },
): Promise<Setup> {
  const { model, file } = given;
  const remotes = Object.entries(pairsOf("--agent", flags.agent)).map(remoteOf);
  const team = { remotes, maxDepth: wholeNumber("max-depth", flags["max-depth"], 0) };
  const limits = limitsFrom(flags);
  const own = {
    model,
    judge: model,
    variables: pairsOf("--var", flags.var),
    labels: pairsOf("--label", flags.label),
    system: flags.instructions,
    maxSteps: wholeNumber("max-steps", flags["max-steps"]),
    policy: limits.policy,
    approve: given.approve,
    prompts: (await import("../../model/prompts/registry.ts")).storedPrompts(),
  };
  const pack = file === undefined
    ? undefined
    : await (await import("../../model/pack/read.ts")).readPack(file);
  if (!pack && flags.var?.length) throw misuse("--var needs a PACK.");

  const toolbox = await (await import("./toolbox.ts")).openToolbox({ ...limits, ...given });
  // A pack says which tools its prompts get, and only the user can add to those.
  const tools = pack && !limits.tools?.length ? [] : toolbox.tools;
  return {
    conversation: { ...own, pack, tools, findTool: toolbox.findTool },
    team,
    [Symbol.asyncDispose]: toolbox[Symbol.asyncDispose],
  };
}

function remoteOf([name, url]: [string, string]): RemoteAgent {
  if (!/^[a-z\d]+(?:_[a-z\d]+)*$/.test(name)) {
    throw misuse(`--agent names ${show(name)}, expected small letters, digits and single "_".`);
  }
  const address = webAddress(url);
  if (!address || address.username || address.password) {
    throw misuse(`--agent ${name} needs an http or https address, with no login in it.`);
  }
  return { name, url, token: variable(`UKIRYU_AGENT_TOKEN_${name.toUpperCase()}`) || undefined };
}
