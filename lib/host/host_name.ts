import { variable } from "./environment.ts";
import { optionalText } from "./read.ts";

/** This machine's name, as far as it can be had without Deno's sys permission. */
export function hostName(): string {
  return optionalText("/etc/hostname")?.trim() || variable("HOSTNAME") ||
    variable("COMPUTERNAME") || "unknown";
}
