import { secretsIn } from "../secrets.ts";
import { type Command, scriptOf } from "./command.ts";

/** The secret variables that a command sets, or names in Liquid, the shell or a script. */
export function secretsOf(
  command: Command,
  variables: Readonly<Record<string, string>>,
): string[] {
  const sources = Object.values(command.templates).map(({ source }) => source);
  return secretsIn([...sources, scriptOf(command)].join("\n"), variables, command.keys.env ?? {});
}
