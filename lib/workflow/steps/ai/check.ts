// What would keep an ai step from running here. No model is called.
import type { Fault, Path } from "../../../base/document/document.ts";
import { UkiryuError, ValidationError } from "../../../base/errors.ts";
import { sentences, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { accessTo } from "../../../model/providers/access.ts";
import { SERVICES } from "../../../model/providers/services.ts";
import { templateProblem } from "../../scope/syntax.ts";
import { isForeseen, isTemplate } from "../keys.ts";
import type { Site } from "../step_type.ts";
import { admit, choose } from "./choose.ts";
import { wholeNumber, writtenValues } from "./options.ts";
import { promptFile, promptSource } from "./prompt.ts";
import { sourceOf } from "./session.ts";
import { listedTools } from "./tools/listed.ts";

const CHOOSING_VARIABLE = /_API_KEY$|^(?:UKIRYU_MODEL_KEY|MODEL_NAME|FORCE_PROVIDER)$/;

export async function check(site: Site): Promise<Fault[]> {
  const faults = [
    ...await faultOf(["prompt"], "bad-prompt", () => checkPrompt(site)),
    ...await faultOf(["reuse_ai_session"], "bad-session", () => checkSession(site)),
    ...await faultOf(["ai"], "wrong-value", () => checkNumbers(site)),
  ];
  // A test may mock the step, and then it needs neither a model nor tools.
  if (site.settings.rehearsal) return faults;
  const lacks = [
    ...await faultOf(["ai"], "no-model", () => checkModel(site)),
    ...await faultOf(["ai_custom_tools"], "bad-tool", () => checkTools(site)),
  ];
  const severity = isForeseen(site) ? "warning" : "error";
  return [...faults, ...lacks.map((fault): Fault => ({ ...fault, severity }))];
}

async function faultOf(path: Path, rule: string, look: () => unknown): Promise<Fault[]> {
  try {
    await look();
    return [];
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    return [{ path, rule, message: error.message.replace(/\.$/, "") }];
  }
}

async function checkPrompt(site: Site): Promise<void> {
  const file = promptFile(site.step.keys.prompt);
  try {
    const source = await promptSource(site);
    const problem = file !== undefined && await templateProblem(source);
    if (problem) refuse(`The prompt ${show(file)} is not a template: ${problem.message}`);
  } catch (error) {
    // An earlier step may write it.
    const isUnread = error instanceof UkiryuError && error.code === "file_error";
    if (!isUnread || site.step.needs.length === 0) throw error;
  }
}

function checkSession({ step, definition }: Site): void {
  const source = sourceOf(step, definition);
  if (source === undefined && step.keys.reuse_ai_session === true) {
    refuse('"reuse_ai_session" is true, and the step depends on none');
  }
  if (source === undefined || definition.steps.has(source)) return;
  const hint = didYouMean(source, [...definition.steps.keys()]);
  refuse(sentences(`There is no step ${show(source)} whose session could be reused.`, hint));
}

function checkNumbers(site: Site): void {
  for (const name of ["max_iterations", "timeout"] as const) {
    const [value] = writtenValues(name, site);
    if (!isTemplate(String(value))) wholeNumber(name, value);
  }
}

function checkModel(site: Site): void {
  const { step, settings } = site;
  if (settings.model) return;
  const [provider, model, apiKey] = (["provider", "model", "apiKey"] as const)
    .map((name) => writtenValues(name, site).at(0)?.toString());
  const file = Object.entries(step.env).filter(([name]) => CHOOSING_VARIABLE.test(name));
  const said = [provider, model, apiKey, ...file.map(([, value]) => value)].join();
  if (isTemplate(said) || said.includes("${")) return;
  const variables = { caller: settings.env, file: Object.fromEntries(file) };
  const choice = choose({ provider, model, apiKey }, variables);
  admit(choice, settings);
  if (choice.provider !== "mock") accessTo(choice.name, SERVICES[choice.provider], choice);
}

async function checkTools(site: Site): Promise<void> {
  const entries = listedTools(site);
  if (writtenValues("disableTools", site).at(0) === true) return;
  for (const name of Object.keys(entries)) {
    await (await import("./tools/resolve.ts")).resolve(name, entries, site);
  }
}

function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
