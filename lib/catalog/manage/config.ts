import { configIn, readConfigFile } from "../../action/settings/config_file.ts";
import {
  configPath,
  readSetting,
  SETTING_NAMES,
  type Settings,
  variableFor,
} from "../../action/settings/settings.ts";
import { formatYaml, parseYaml } from "../../base/document/yaml.ts";
import { DefinitionError, ValidationError } from "../../base/errors.ts";
import { either, sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { readYaml } from "../../host/document.ts";
import { ownFolder, variable } from "../../host/environment.ts";
import { whileLocked } from "../../host/lock.ts";
import { absolute } from "../../host/path.ts";
import { statOf } from "../../host/read.ts";
import { writeAtomically } from "../../host/write.ts";
import { registerAt } from "../register/folder.ts";

/** One setting, and where its value comes from. */
export interface ConfigEntry {
  /** Its name in the config file. */
  readonly key: keyof Settings;
  /** The value in force, as it was written; null if it is not set. */
  readonly value: string | null;
  /** Where that was. The environment wins over the file. */
  readonly source: "environment" | "file" | "default";
}

/** Every setting. */
export function listConfig(): ConfigEntry[] {
  const path = configPath();
  const stored = path && statOf(path) ? readConfigFile(path) : {};
  return SETTING_NAMES.map((key) => {
    const fromEnvironment = variable(variableFor(key));
    if (fromEnvironment !== undefined) {
      return { key, value: fromEnvironment, source: "environment" };
    }
    return stored[key] === undefined
      ? { key, value: null, source: "default" }
      : { key, value: String(stored[key]), source: "file" };
  });
}

/** One setting. */
export function getConfig(key: string): ConfigEntry {
  return listConfig()[SETTING_NAMES.indexOf(keyNamed(key))];
}

/** Checks a value, and stores it in the config file. The rest of the file stays as it is. */
export async function setConfig(name: string, value: string | number | boolean): Promise<void> {
  const key = keyNamed(name);
  const read = readSetting(key, String(value), `"${key}"`);
  // A relative register would be another folder from each place that we are run in.
  await store(key, key === "register" ? registerAt(absolute(String(read)), () => []).path : read);
}

/** Takes a setting out of the config file. */
export async function unsetConfig(name: string): Promise<void> {
  await store(keyNamed(name), undefined);
}

function keyNamed(name: string): keyof Settings {
  const key = SETTING_NAMES.find((known) => known === name.replaceAll("-", "_"));
  if (key) return key;
  const hint = didYouMean(name, SETTING_NAMES) ||
    `The settings are ${either(SETTING_NAMES, "and")}.`;
  throw new ValidationError(
    "invalid_option",
    sentences(`There is no setting ${show(name)}.`, hint),
  );
}

function store(key: keyof Settings, value: unknown): Promise<void> {
  const path = ownFolder(configPath());
  return whileLocked(path, () => {
    const old = statOf(path) ? readYaml(path) : parseYaml("", path);
    const wanted = { ...configIn(old), [key]: value };
    // Changing the one line keeps the user's comments. A file laid out otherwise is written anew.
    const line = value === undefined ? "" : formatYaml({ [key]: value });
    const own = new RegExp(`^:?${key} *:.*\n?`, "m");
    const edited = own.test(old.text)
      ? old.text.replace(own, () => line)
      : old.text.replace(/(?<=[^\n])$/, "\n") + line;
    writeAtomically(path, holds(edited, wanted) ? edited : formatYaml(wanted), { overwrite: true });
  });
}

function holds(text: string, wanted: object): boolean {
  try {
    return JSON.stringify(configIn(parseYaml(text, ""))) === JSON.stringify(wanted);
  } catch (error) {
    if (error instanceof DefinitionError || error instanceof ValidationError) return false;
    throw error;
  }
}
