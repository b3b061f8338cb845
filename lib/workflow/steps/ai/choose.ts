// Which model a step means, from what it says and which keys are set. Nothing is loaded or sent.
import { explainDemand, permits } from "../../../action/policy/needs.ts";
import { PolicyError, UkiryuError, ValidationError } from "../../../base/errors.ts";
import { either, sentences, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { type Environment, variable } from "../../../host/environment.ts";
import { SERVICES } from "../../../model/providers/services.ts";
import type { RunSettings } from "../../run/settings.ts";

/** What a step, or one of its fallbacks, says of its model. */
export interface Wish {
  readonly provider?: string;
  readonly model?: string;
  readonly apiKey?: string;
}

/** The variables that are laid over our own. */
export interface Variables {
  readonly caller?: Readonly<Record<string, string>>;
  /** The workflow's. They cannot give an address, or a file could send the user's key anywhere. */
  readonly file?: Readonly<Record<string, string>>;
}

export interface Choice {
  readonly provider: string;
  /** `PROVIDER/NAME`. */
  readonly name: string;
  readonly apiKey?: string;
  readonly baseUrl?: string;
}

/** In the order in which Visor looks for their keys. */
const PROVIDERS: Readonly<Record<string, { usual?: string; family?: RegExp }>> = {
  google: { usual: "gemini-2.5-flash", family: /^gemini/ },
  anthropic: { usual: "claude-sonnet-4-5", family: /^claude/ },
  openai: { usual: "gpt-4o", family: /^(?:gpt|o\d)/ },
  compatible: {},
  mock: { usual: "mock", family: /^mock$/ },
};

export function choose(wish: Wish, variables: Variables): Choice {
  const { caller, file } = variables;
  const provider = wish.provider ?? read("FORCE_PROVIDER", variables);
  const model = wish.model ?? read("MODEL_NAME", variables);
  const stated = Object.keys(PROVIDERS).find((each) => model?.startsWith(`${each}/`));
  // A server of the user's own may call its models "openai/…".
  const isSettled = provider === "compatible" || provider === "mock";
  const chosen = (isSettled ? provider : stated ?? provider) ?? providerOf(model, variables);
  if (!Object.hasOwn(PROVIDERS, chosen)) throw unknownProvider(chosen);
  const bare = model?.startsWith(`${chosen}/`) ? model.slice(chosen.length + 1) : model;
  const name = bare ?? PROVIDERS[chosen].usual;
  if (name === undefined) {
    const message = `Cannot use ${show(chosen)} with no model. Give "ai.model", or set MODEL_NAME.`;
    throw new ValidationError("invalid_option", message);
  }
  const { keys = [], urls = [] } = SERVICES[chosen] ?? {};
  return {
    provider: chosen,
    name: `${chosen}/${name}`,
    apiKey: wish.apiKey ?? keys.map((key) => file?.[key] || caller?.[key]).find(Boolean),
    baseUrl: urls.map((key) => caller?.[key]).find(Boolean),
  };
}

/** A prompt can hold whatever the workflow has read, and it leaves this machine. */
export function admit({ provider, name }: Choice, { policy }: RunSettings): void {
  if (!policy || provider === "mock" || permits(policy, "network")) return;
  const reason = explainDemand({ need: "network", cause: "asking it" });
  throw new PolicyError("policy_refused", `The policy refuses the model ${name}: ${reason}`);
}

/** The provider whose models have such names. */
export function makerOf(model: string): string | undefined {
  return Object.keys(PROVIDERS).find((provider) => PROVIDERS[provider].family?.test(model));
}

export function usualModelOf(provider: unknown): string | undefined {
  return PROVIDERS[String(provider)]?.usual;
}

/** Those with a key, or the user's own server. What was set for this run comes first. */
export function providersAtHand({ caller, file }: Variables): string[] {
  const having = (key: Environment, url: Environment): string[] =>
    Object.keys(PROVIDERS).filter((provider) => {
      const { keys = [], urls = [], usualUrl } = SERVICES[provider] ?? {};
      return usualUrl ? keys.some(key) : urls.some(url);
    });
  const given = having((name) => file?.[name] || caller?.[name], (name) => caller?.[name]);
  return [...new Set([...given, ...having(variable, variable)])];
}

/** A server of the user's own may serve a model of any name. */
function providerOf(model: string | undefined, variables: Variables): string {
  const atHand = providersAtHand(variables);
  const maker = makerOf(model ?? "");
  if (maker === "mock" || maker && atHand.includes(maker)) return maker;
  const own = model !== undefined && atHand.includes("compatible") ? "compatible" : undefined;
  const provider = own ?? maker ?? atHand.at(0);
  if (provider) return provider;
  throw new UkiryuError(
    "credential_missing",
    "No model can be had. Set ANTHROPIC_API_KEY, OPENAI_API_KEY, GOOGLE_API_KEY or " +
      'UKIRYU_MODEL_URL, or try the workflow with "ai_provider: mock".',
  );
}

function read(name: string, { caller, file }: Variables): string | undefined {
  return file?.[name] || caller?.[name] || variable(name) || undefined;
}

function unknownProvider(provider: string): ValidationError {
  const known = Object.keys(PROVIDERS);
  const message = `The provider is ${show(provider)}, expected ${either(known)}.`;
  return new ValidationError("invalid_option", sentences(message, didYouMean(provider, known)));
}
