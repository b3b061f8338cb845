// Bubblewrap exits with 1 if it fails, and with 128+n for a signal, as a tool may too. So a shell
// inside starts the tool, and writes what happened to a file.
import type { Exit } from "../runtime/types.ts";

const SIGNALS = ("HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT " +
  "CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS").split(" ");
/** A shell keeps quiet about this one and INT. No terminal can send INT here, so 130 is a code. */
const UNREPORTED = "PIPE";
const [BEGUN, UNSTARTED] = ["begun\n", "unstarted\n"];

export interface Witness {
  /** The words to put before the tool's own. */
  readonly words: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/**
 * The tool's variables travel under other names. Under their own, one such as LD_PRELOAD would act
 * on bubblewrap, outside the sandbox, and as arguments their values would be there for all to see.
 */
export function witnessFor(variables: Readonly<Record<string, string>>, report: string): Witness {
  const carried = Object.entries(variables).map(([name, value], index) => ({
    carrier: `UKIRYU_CARRIED_${index}`,
    text: `${name}=${value}`,
    isPlain: /^[A-Za-z_]\w*$/.test(name),
  }));
  const [plain, odd] = [true, false].map((wanted) =>
    carried.filter(({ isPlain }) => isPlain === wanted).map(({ carrier }) => `"$${carrier}"`)
  );
  const script = [
    `exec 4>&2 2>>${report}`,
    `printf '${BEGUN}' >&2`,
    // It outlasts a request to stop, so that the tool has its time to tidy up.
    "trap : TERM",
    `( trap "printf '${UNSTARTED}' >>${report}" EXIT`,
    '[ -x "$1" ] || exit',
    // A shell cannot set a variable with any other name.
    ...odd.length > 0 ? [`set -- /usr/bin/env -- ${odd.join(" ")} "$@"`] : [],
    ...plain.map((word) => `command export ${word}`),
    ...carried.map(({ carrier }) => `unset ${carrier}`),
    'exec "$@" 2>&4 4>&- )',
    "exit $?",
  ].join("\n");
  const env = Object.fromEntries(carried.map(({ carrier, text }) => [carrier, text]));
  return { words: ["/bin/sh", "-c", script, "sandbox"], env };
}

/** How the tool itself ended, from how bubblewrap did and what the shell wrote. */
export function readReport(report: string, exit: Exit): Exit | "no_sandbox" | "no_tool" {
  if (exit.code === null) return exit;
  if (!report.startsWith(BEGUN)) return "no_sandbox";
  if (report.endsWith(UNSTARTED)) return "no_tool";
  const name = SIGNALS[exit.code - 129];
  const isSignal = name && (report !== BEGUN || name === UNREPORTED);
  return isSignal ? { code: null, signal: `SIG${name}` } : exit;
}
