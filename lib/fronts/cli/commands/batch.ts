import { responseTo } from "../../../action/response.ts";
import { readSetting } from "../../../action/settings/settings.ts";
import { UkiryuError, ValidationError } from "../../../base/errors.ts";
import { type BatchRequest, settle, type Settled } from "../../batch/batch.ts";
import type { Entry } from "../../batch/entries.ts";
import { type Read, readRequest } from "../../batch/request.ts";
import { countRequests, entriesOf, openResults, successesIn } from "../batch_files.ts";
import {
  command,
  DEFINITIONS,
  IMPORTING,
  misuse,
  REGISTER,
  SELECTION,
  TRACING,
  wholeNumber,
} from "../command.ts";
import { NO_BARE_LINES, OPTIONAL_FENCE, policyIfAsked } from "../fence_flags.ts";
import { tallyLine } from "../report.ts";
import { SAVING } from "../save.ts";
import { giveUpNetworkUnlessImporting, noteOverrides, optionsFrom } from "../select.ts";
import { exitCodeOfSignal, needsProcessGroup, whenInterrupted } from "../signals.ts";
import { complain, progressBar, showStatus, stderr, stdout } from "../terminal.ts";

type Item = Read & { readonly line: number; readonly digest: string };

export default command({
  args: ["[FILE]"],
  details: [
    'Each line is {"tool", "command", "params"}, and may have "id", "stdin", "cwd", "env" and "timeout".',
    "The requests may also be one JSON array, or be spread over several lines.",
    "Results come one to a line, in the same order. Exits with 1 if any call failed.",
  ].join("\n"),
  flags: {
    jobs: {
      short: "j",
      value: "N",
      help: "Run this many calls at once; one for each processor, or enough for the workers",
    },
    queue: { value: "URL", help: "Send the calls to the workers of this Redis" },
    "fail-fast": { help: "Start no more calls once one has failed" },
    retries: { value: "N", help: "Run a tool that fails up to this many more times" },
    backoff: {
      value: "SECONDS",
      help: "Wait this long before the first retry, then twice as long; 1 if not given",
    },
    timeout: { value: "SECONDS", help: "End each tool after this long" },
    resume: {
      value: "FILE",
      help: "Skip the calls that succeeded in this earlier output. With -o FILE too, append to it",
    },
    "dry-run": { short: "D", help: "Check and print the calls, and run nothing" },
    raw: { help: "With --dry-run, print a shell line for each call" },
    null: { help: "End those lines with NUL, so that they can hold line breaks" },
    "no-parse": { help: "Leave the output as the tools print it for people, and give no data" },
    "user-settings": { help: "Let the tools read your own variables and config files" },
    encoding: { value: "NAME", help: "The encoding of the requests, such as Shift_JIS" },
    ...OPTIONAL_FENCE,
    ...SAVING,
    ...REGISTER,
    ...DEFINITIONS,
    ...IMPORTING,
    shell: SELECTION.shell,
    platform: SELECTION.platform,
    ...TRACING,
  },
  async run({ definition: definitions, ...flags }, [file = "-"]) {
    if (flags.raw && !flags["dry-run"]) {
      throw misuse("--raw prints the lines of a dry run. Add --dry-run.");
    }
    if (flags.raw && flags.queue !== undefined) {
      throw misuse("--raw prints lines for another runner, so it takes no --queue.");
    }
    if (flags.raw && flags.sandbox) throw misuse(NO_BARE_LINES);
    const seconds = (name: "timeout" | "backoff"): number | undefined =>
      flags[name] === undefined ? undefined : readSetting("timeout", flags[name], `--${name}`);
    const [timeout, backoff] = [seconds("timeout"), seconds("backoff")];
    noteOverrides({ timeout });
    const options = {
      ...optionsFrom(flags),
      definitions,
      policy: policyIfAsked(flags),
      jobs: wholeNumber("jobs", flags.jobs),
      retries: wholeNumber("retries", flags.retries, 0),
      backoffMs: backoff && backoff * 1000,
      timeoutMs: timeout && timeout * 1000,
      failFast: flags["fail-fast"],
      dryRun: flags["dry-run"],
      userSettings: flags["user-settings"] || undefined,
      parse: !flags.raw && !flags["no-parse"],
      signal: whenInterrupted(),
      processGroup: needsProcessGroup(false),
    };
    if (flags.queue === undefined) await giveUpNetworkUnlessImporting(options);
    await using queue = flags.queue === undefined
      ? undefined
      : await (await import("../../queue/sender.ts")).openQueue(flags.queue, {
        signal: options.signal,
      });
    const tally = { succeeded: 0, failed: 0, skipped: 0 };
    const done = flags.resume === undefined ? new Map() : await successesIn(flags.resume);
    const items = itemsIn(entriesOf(file, flags.encoding), done, () => tally.skipped++);
    const total = stderr.isTerminal() ? await countRequests(file, flags.encoding) : undefined;
    const write = openResults(flags, file);

    for await (const settled of settle(items, requestOf, { ...options, queue })) {
      const isWritten = flags.raw
        ? writeJob(settled, flags.null ? "\0" : "\n", write)
        : writeResult(settled, write);
      tally[isWritten && !settled.error ? "succeeded" : "failed"]++;
      const finished = tally.succeeded + tally.failed + tally.skipped;
      const progress = total === undefined ? `${finished} done` : progressBar(finished, total);
      showStatus(`${progress}, ${tally.failed} failed`);
      if (stdout.isClosed()) break;
    }
    if (stderr.isTerminal()) stderr.line(tallyLine(tally));
    if (options.signal.aborted) return exitCodeOfSignal(options.signal.reason);
    return tally.failed > 0 ? 1 : 0;
  },
});

/** A request is known by its text, so lines can be added or mended before a batch is resumed. */
async function* itemsIn(
  entries: AsyncIterable<Entry>,
  done: Map<string, number>,
  onSkip: () => void,
): AsyncGenerator<Item> {
  for await (const entry of entries) {
    const { line, digest } = entry;
    const successes = done.get(digest);
    if (!successes) yield { line, digest, ...readRequest(entry) };
    else {
      done.set(digest, successes - 1);
      onSkip();
    }
  }
}

function requestOf(item: Item): BatchRequest {
  if ("error" in item) throw item.error;
  return item.request;
}

function writeResult(settled: Settled<Item>, write: (text: string) => void): true {
  const { item: { digest, line, id = null }, attempts, shell } = settled;
  const { status, ...response } = responseTo(settled, shell);
  write(`${JSON.stringify({ digest, status, line, id, attempts, ...response })}\n`);
  return true;
}

function writeJob(
  { item, call, error, shell }: Settled<Item>,
  ending: string,
  write: (text: string) => void,
): boolean {
  try {
    if (error) throw error;
    const line = call!.plan.line({ shell, carrying: requestOf(item).options ?? {} });
    if (line.includes(ending)) {
      throw new ValidationError("unquotable", "A value has a line break. Use --null.");
    }
    write(line + ending);
    return true;
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    complain("error" in item ? error.message : `Line ${item.line}: ${error.message}`);
    return false;
  }
}
