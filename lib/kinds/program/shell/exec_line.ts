import type { LineStyle } from "../../../action/action.ts";
import { NO_MASK } from "../../../action/secrets.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { commandLine } from "./command_line.ts";

interface Callee {
  readonly title: string;
  /** What it is, such as "a workflow". */
  readonly kind: string;
  readonly file?: string;
  /** The tool, and its command if it needs one. */
  readonly names: readonly string[];
}

/** The line of a call that only we can make, which is our own command. */
export function execLine(callee: Callee, params: Mapping, style: LineStyle): string {
  const { title, kind, file, names } = callee;
  const { shell, mask = NO_MASK, carrying } = style;
  if (carrying) {
    const message = `"${title}" is ${kind}, so it has no line for a job runner.`;
    throw new ValidationError("unquotable", message);
  }
  const words = Object.entries(mask(params)).map(([name, value]) =>
    `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`
  );
  const argv = ["exec", ...file === undefined ? [] : ["-d", file], ...names, ...words];
  return commandLine({ executable: "ukiryu", argv, env: {} }, shell);
}
