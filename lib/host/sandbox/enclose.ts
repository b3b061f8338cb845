// Turns a process into the run of bubblewrap that holds it.
import { UkiryuError } from "../../base/errors.ts";
import { sentences } from "../../base/text/phrase.ts";
import { toText } from "../../base/text/utf8.ts";
import { variable } from "../environment.ts";
import { outbound } from "../outbound.ts";
import { absolute, paths } from "../path.ts";
import { PLATFORM } from "../platform.ts";
import type { Invocation } from "../process/types.ts";
import { findProgram } from "../programs.ts";
import { readPart } from "../read.ts";
import type { Exit } from "../runtime/types.ts";
import { temporaryFolder, writeFile } from "../write.ts";
import { type Layout, layOut, OWN_FOLDER } from "./mounts.ts";
import type { Sandbox } from "./types.ts";
import { readReport, witnessFor } from "./witness.ts";

const ISOLATION = [
  ...["--unshare-all", "--unshare-user", "--cap-drop", "ALL"],
  ...["--new-session", "--die-with-parent"],
];
const REPORT = `${OWN_FOLDER}/report`;
const REPORT_BYTES = 1024;

export interface Enclosed extends Disposable {
  /** To be started with its own variables, and no others. */
  readonly invocation: Invocation;
  /** How the tool ended, given how bubblewrap did. Throws if the tool never ran. */
  exitOf(exit: Exit, stderr?: Uint8Array): Exit;
}

let bubblewrap: string | undefined;

/** The invocation's variables are all that the tool gets. */
export function enclose(
  { executable, argv, env }: Invocation,
  sandbox: Sandbox,
  cwd = "",
): Enclosed {
  const program = bubblewrap ??= findBubblewrap();
  const layout = layOut(sandbox, executable);
  const witness = witnessFor({ ...movedIn(env, layout), ...outbound.variables?.() }, REPORT);
  const folder = temporaryFolder();
  const report = paths.join(folder.path, "report");
  writeFile(report, "");
  const words = [
    ...ISOLATION,
    ...sandbox.mayConnect ? ["--share-net"] : [],
    ...layout.words,
    ...["--bind", report, REPORT, "--chdir", absolute(cwd), "--"],
    ...[...witness.words, executable, ...argv],
  ];
  return {
    ...folder,
    invocation: { executable: program, argv: words, env: witness.env },
    exitOf(exit, stderr = new Uint8Array()) {
      const ending = readReport(toText(readPart(report, 0, REPORT_BYTES)), exit);
      if (ending === "no_sandbox") throw unavailable("bubblewrap failed.", toText(stderr).trim());
      if (ending !== "no_tool") return ending;
      const reason = "it, or its interpreter, is not among what the sandbox shows";
      throw new UkiryuError("cannot_start", `Cannot start ${executable}: ${reason}.`);
    },
  };
}

function findBubblewrap(): string {
  if (PLATFORM !== "linux") throw unavailable(`it needs Linux, and this is ${PLATFORM}.`);
  const [found] = findProgram("bwrap");
  if (found) return found;
  throw unavailable('"bwrap" is not on PATH.', 'Install the package "bubblewrap".');
}

/** A folder that the call chose stays. One that it only inherited becomes the private one. */
function movedIn(env: Invocation["env"], { home, temporary }: Layout): Invocation["env"] {
  const places = Object.entries({ HOME: home, TMPDIR: temporary, TMP: temporary, TEMP: temporary });
  const moved = places.filter(([name]) => env[name] === variable(name))
    .filter(([name, path]) => name in env || name === "TMPDIR" && path !== "/tmp");
  return { ...env, ...Object.fromEntries(moved) };
}

function unavailable(reason: string, more?: string): UkiryuError {
  return new UkiryuError(
    "sandbox_unavailable",
    sentences(`Cannot make a sandbox: ${reason}`, more),
  );
}
