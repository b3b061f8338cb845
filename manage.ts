/**
 * What the user has stored: definitions, aliases, settings, the cache and the history of assertions.
 *
 * @example
 * ```ts
 * import { resolveDefinition } from "@ukiryu/ukiryu/manage";
 *
 * const { selected } = await resolveDefinition("tar");
 * selected?.source; // "embedded", unless a definition on this machine outranks it
 * ```
 *
 * @module
 */
export {
  addAlias,
  type Alias,
  listAliases,
  removeAlias,
  resolveAlias,
} from "./lib/catalog/manage/aliases.ts";
export {
  type CacheEntry,
  type CacheInfo,
  cacheInfo,
  clearCache,
} from "./lib/catalog/manage/cache.ts";
export {
  type ConfigEntry,
  getConfig,
  listConfig,
  setConfig,
  unsetConfig,
} from "./lib/catalog/manage/config.ts";
export {
  listDefinitions,
  type Resolution,
  resolveDefinition,
  type StoredDefinition,
} from "./lib/catalog/manage/definitions.ts";
export {
  addDefinition,
  type InstallOptions,
  removeDefinition,
} from "./lib/catalog/manage/user_folder.ts";
export { type RegisterInfo, registerInfo, updateRegister } from "./lib/catalog/manage/register.ts";
export { pruneTrustHistory } from "./lib/action/trust/history.ts";
export { type TrustOptions, type TrustScore, trustScores } from "./lib/action/trust/score.ts";
export { keepTrustHistory } from "./lib/action/trust/switch.ts";
export { type DefinitionFolder, searchedFolders } from "./lib/host/definition_folders.ts";
export type { AliasTarget } from "./lib/catalog/aliases.ts";
export type { Settings } from "./lib/action/settings/settings.ts";
