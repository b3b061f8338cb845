// QuickJS itself. One instance serves job after job, until one of them leaves it large or broken.
import variant from "@jitl/quickjs-singlefile-mjs-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from "quickjs-emscripten-core";
import { messageOf } from "../../base/errors.ts";
import { withWatchdog } from "../../host/watchdog.ts";
import type { Translate } from "./compile.ts";
import {
  GRACE_MS,
  type Job,
  type Listener,
  MEMORY_BYTES,
  type Trouble,
  type Verdict,
} from "./job.ts";
import { Session, type Surroundings } from "./session.ts";
import { ABORTED, OUT_OF_MEMORY, timedOut, tooDeep } from "./troubles.ts";

const PAGE_BYTES = 64 * 1024;
/** What this build of QuickJS starts with. */
const FIRST_BYTES = 16 * 1024 * 1024;
/** WebAssembly never gives memory back. */
const MOST_KEPT_BYTES = 64 * 1024 * 1024;

interface Engine {
  readonly quickjs: QuickJSWASMModule;
  readonly memory: CappedMemory;
}

let current: Promise<Engine> | undefined;

export async function runJob(job: Job, listener: Listener): Promise<Verdict> {
  const translate = await translatorFor(job);
  const loading = current ??= load();
  const engine = await loading;
  // With no threads, the job before this one may have spent the engine while we waited for it.
  if (loading !== current) return runJob(job, listener);

  listener.started();
  const { timeoutMs } = job;
  const run = (): Verdict => runOn(engine, job, { ...listener, translate });
  const finished = withWatchdog(timeoutMs === 0 ? 0 : timeoutMs + GRACE_MS, run);
  const verdict = finished ?? { trouble: timedOut(timeoutMs), isSpent: true };
  const isSpent = verdict.isSpent || engine.memory.buffer.byteLength > MOST_KEPT_BYTES;
  if (isSpent) current = undefined;
  return { ...verdict, isSpent };
}

async function translatorFor({ language, hosting, code }: Job): Promise<Translate | undefined> {
  if (language === "typescript") return (await import("./typescript.ts")).stripTypes;
  if (!hosting) return undefined;
  // Only what runs side by side needs generators, and with no promises either, we need no parser.
  const isParallel = hosting.parallel !== undefined &&
    new RegExp(`(?<![\\w$]|[^.]\\.)${hosting.parallel}\\b`).test(code);
  if (!isParallel && !/\b(?:async|await)\b/.test(code)) return undefined;
  const { rewrite } = await import("./hosted/rewrite.ts");
  return (source) => rewrite(source, isParallel ? hosting.waits : []);
}

function runOn(
  { quickjs, memory }: Engine,
  job: Job,
  surroundings: Omit<Surroundings, "mustStop">,
): Verdict {
  const deadline = performance.now() + (job.timeoutMs || Infinity);
  let limit: Trouble | undefined;
  const mustStop = (): boolean => {
    if (memory.isFull) limit ??= OUT_OF_MEMORY;
    if (job.stop && Atomics.load(job.stop, 0) !== 0) limit ??= ABORTED;
    if (performance.now() > deadline) limit ??= timedOut(job.timeoutMs);
    return limit !== undefined;
  };
  let verdict: Verdict;
  try {
    const session = new Session(quickjs, { ...surroundings, mustStop });
    verdict = session.run(job);
    // To free a heap that was cut short can crash the engine, so that one is dropped whole.
    if (!limit && !memory.isFull) session.close();
  } catch (error) {
    verdict = { trouble: crashOf(error), isSpent: true };
  }
  if (memory.isFull) limit = OUT_OF_MEMORY;
  return limit ? { trouble: limit, isSpent: true } : verdict;
}

async function load(): Promise<Engine> {
  const memory = new CappedMemory();
  // Its types describe the CommonJS build, whose default export is one level down.
  const base = variant as unknown as QuickJSSyncVariant;
  const quickjs = await newQuickJSWASMModuleFromVariant(newVariant(base, { wasmMemory: memory }));
  return { quickjs, memory };
}

/** QuickJS's own memory limit does not hold in this build. A script cannot catch this one. */
class CappedMemory extends WebAssembly.Memory {
  isFull = false;

  constructor() {
    super({ initial: FIRST_BYTES / PAGE_BYTES, maximum: MEMORY_BYTES / PAGE_BYTES });
  }

  /** The allocator asks for more than it needs, and then for less, so only the last answer counts. */
  override grow(pages: number): number {
    this.isFull = true;
    const before = super.grow(pages);
    this.isFull = false;
    return before;
  }
}

/** Some of QuickJS's recursion fills the thread's stack before the one that it watches. */
function crashOf(error: unknown): Trouble {
  if (error instanceof RangeError && /stack/i.test(error.message)) return tooDeep();
  return { code: "tool_error", problem: `crashed the JavaScript engine: ${messageOf(error)}` };
}
