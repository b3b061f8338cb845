import { UkiryuError, ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { asText } from "../../../model/script/arguments.ts";
import { runScript } from "../../script/run.ts";
import { command, misuse, TRACING, wholeNumber } from "../command.ts";
import { readText } from "../input.ts";
import { MODEL_FLAGS } from "../model_flags.ts";
import { modelFrom } from "../open_model.ts";
import { limitsFrom, POLICY_FLAGS } from "../policy_flags.ts";
import { giveUpNetworkUnlessImporting } from "../select.ts";
import { exitCodeOfSignal, whenInterrupted } from "../signals.ts";
import { complain, stderr, stdout, warn } from "../terminal.ts";

const MOST_BYTES = 1024 * 1024;

export default command({
  args: ["FILE", "[NAME=VALUE...]"],
  details:
    "The file is JavaScript, or - for stdin. It calls tools with call(tool, command, params), and finds each NAME in params. What it returns is printed: text as it is, and anything else as JSON. The exit code is 1 if it fails.",
  flags: {
    ...POLICY_FLAGS,
    tools: { ...POLICY_FLAGS.tools, help: "Let it call these tools, and no others" },
    timeout: { value: "SECONDS", help: "End the script after this long; 120 if not given" },
    "max-calls": { value: "N", help: "End it after this many calls; 1000 if not given" },
    ...MODEL_FLAGS,
    ...TRACING,
  },
  async run(flags, [file, ...pairs]) {
    const limits = limitsFrom(flags);
    const params = paramsFrom(pairs);
    const maxCalls = wholeNumber("max-calls", flags["max-calls"], 0);
    const code = await readText(file, MOST_BYTES);
    const model = await modelFrom(flags);
    if (!model) await giveUpNetworkUnlessImporting(limits);
    const signal = whenInterrupted();
    try {
      const { value } = await runScript(code, {
        ...{ ...limits, params, maxCalls, model, signal },
        onLog: stderr.line,
        onOutput: print,
        onRepair: ({ error, code }) => warn(`${error} The model's repair runs instead:\n${code}`),
      });
      if (value !== undefined) print(asText(value));
    } catch (error) {
      if (!(error instanceof UkiryuError) || error instanceof ValidationError) throw error;
      complain(error.message);
      return signal.aborted ? exitCodeOfSignal(signal.reason) : 1;
    }
  },
});

/** A name that is given again makes a list. */
function paramsFrom(pairs: readonly string[]): Record<string, unknown> {
  const params = new Map<string, string | string[]>();
  for (const pair of pairs) {
    const [name, value] = pair.split(/=(.*)/s);
    if (!name || value === undefined) throw misuse(`${show(pair)} is not NAME=VALUE.`);
    const before = params.get(name);
    params.set(name, before === undefined ? value : [before, value].flat());
  }
  return Object.fromEntries(params);
}

function print(text: string): void {
  stdout.write(text.endsWith("\n") ? text : `${text}\n`);
}
