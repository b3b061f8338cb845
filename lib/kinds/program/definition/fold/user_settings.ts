import type { RawAwkwardSettings, RawUserSettings } from "../schema/user_settings.ts";
import type { AwkwardSettings, Shield } from "../types.ts";
import { guardsOf, isOn, list, mapValues, some, texts, versionsOf } from "./values.ts";

export function foldShield(raw: RawUserSettings): Shield {
  const { keep } = raw;
  return {
    unset: some(list(raw.unset)),
    env: mapValues(raw.env, String),
    files: mapValues(raw.files, String),
    firstArgs: some(texts(raw.first_args)),
    args: some(texts(raw.args)),
    plainLocale: isOn(raw.plain_locale) || undefined,
    keep: keep && { ...keep, from: list(keep.from), args: some(texts(keep.args)) },
    platforms: raw.platforms,
    versions: versionsOf(raw),
    ...guardsOf(raw),
  };
}

export function foldAwkward(raw: RawAwkwardSettings): AwkwardSettings {
  return {
    env: mapValues(raw.env, String),
    files: mapValues(raw.files, String),
    versions: versionsOf(raw),
  };
}
