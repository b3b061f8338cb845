// The `pre` and `post` conditions that an action holds each of its calls to.
import type { Call } from "../action.ts";
import { failed } from "../failure.ts";
import { applies } from "../input/values.ts";
import type { ExecuteOptions } from "../options.ts";
import type { Result } from "../result.ts";
import type { Condition } from "../signature.ts";
import { hold } from "./hold.ts";
import { outputsNamedIn } from "./subject.ts";

export async function holdCall(
  call: Call,
  options: ExecuteOptions,
  run: () => Promise<Result>,
): Promise<Result> {
  const { action: { name, title, pre, post = [] }, values, mask, plan } = call;
  const unseen = post.filter((each) => applies(each, values) && isOutOfSight(each, call, options));
  const { value: ran, warnings, breach } = await hold({
    ...{ title, values, mask, options, pre },
    owner: title.endsWith(` ${name}`) ? title.slice(0, -name.length - 1) : title,
    post: post.filter((each) => !unseen.includes(each)),
  }, { run, aftermathOf: (result) => result.success ? result : undefined });

  // Someone who has the tool's own stderr has asked for its word alone.
  const unchecked = (ran.success && options.stderr !== "inherit" ? unseen : [])
    .filter(({ severity }) => severity === "error")
    .map(({ check, message = check }) =>
      `A check was not made, as it needs captured output: ${message}`
    );
  const result = { ...ran, warnings: [...ran.warnings, ...warnings, ...mask(unchecked)] };
  if (!breach) return result;
  const line = plan.line({ shell: "sh", mask, isBrief: true });
  return failed(result, { code: "postcondition_failed", cause: breach, line });
}

/** Output that went elsewhere, or was not parsed, would look empty. */
function isOutOfSight(condition: Condition, { plan }: Call, options: ExecuteOptions): boolean {
  return partsReadBy(condition).some((part) => {
    if (part === "exit_code") return false;
    if (part === "stderr") return (options.stderr ?? "capture") !== "capture";
    const isCaptured = (options.stdout ?? "capture") === "capture" && !plan.invocation.stdoutFile;
    return !isCaptured || part !== "stdout" && options.parse === false;
  });
}

/** The first word of each path into the output. */
function partsReadBy(condition: Condition): string[] {
  const [subject, part = "stdout"] = condition.check.split(".");
  if (subject === "output") return [part];
  return outputsNamedIn(condition).map((name) => name.split(".")[0]);
}
