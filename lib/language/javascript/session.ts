import {
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
  Scope,
} from "quickjs-emscripten-core";
import { compile, FILE, lineIn, type Translate } from "./compile.ts";
import { receive } from "./hosted/mailbox.ts";
import { WAITING } from "./hosted/waiting.ts";
import { type Job, type Listener, MOST_JSON_CHARACTERS, type Verdict } from "./job.ts";
import { PRELUDE } from "./prelude.ts";
import { NEVER_SETTLES, threw, type Thrown, tooLarge, unreturnable } from "./troubles.ts";

const STACK_BYTES = 256 * 1024;
const MOST_LOG_CHARACTERS = 1024 * 1024;
const MOST_LOG_LINES = 10_000;
/** How many promise reactions run between two looks at the clock. */
const REACTIONS = 64;

export interface Surroundings extends Listener {
  mustStop(): boolean;
  readonly translate?: Translate;
}

type Settled = { readonly value: QuickJSHandle } | { readonly error: QuickJSHandle };

/** One evaluation, in a heap of its own, so that nothing passes from one script to the next. */
export class Session {
  readonly #scope = new Scope();
  readonly #context: QuickJSContext;
  readonly #surroundings: Surroundings;
  readonly #logged = { lines: 0, characters: 0 };

  constructor(quickjs: QuickJSWASMModule, surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#context = this.#scope.manage(quickjs.newContext());
    this.#context.runtime.setMaxStackSize(STACK_BYTES);
    this.#context.runtime.setInterruptHandler(surroundings.mustStop);
  }

  run(job: Job): Verdict {
    const { variables, hosting, setup } = job;
    const context = this.#context;
    const source = compile(job, context, this.#surroundings.translate);
    if (typeof source !== "string") return { trouble: threw(source) };
    if (variables === undefined) return {};

    const [toJson, describe] = this.#prepare(variables);
    const wrap = setup && this.#runOwn(setup);
    const finish = hosting && this.#connect(hosting, toJson);
    const settled = this.#settle(
      this.#keep(context.evalCode(source, FILE, { type: "global" })),
    );
    if (!settled) return { trouble: NEVER_SETTLES };
    if ("error" in settled) return { trouble: threw(this.#describe(describe, settled.error)) };
    const late = finish && this.#call(finish);
    if (late && "error" in late) return { trouble: threw(this.#describe(describe, late.error)) };

    const result = wrap ? this.#call(wrap, settled.value) : settled;
    if ("error" in result) return { trouble: threw(this.#describe(describe, result.error)) };
    const json = this.#call(toJson, result.value, context.newNumber(MOST_JSON_CHARACTERS));
    if ("error" in json) return { trouble: unreturnable(this.#describe(describe, json.error)) };
    const type = context.typeof(json.value);
    if (type === "undefined") return {};
    return type === "string"
      ? { json: context.getString(json.value) }
      : { trouble: tooLarge("returned") };
  }

  close(): void {
    this.#scope.dispose();
  }

  /** Runs the prelude, and gives its two functions. */
  #prepare(variables: string): QuickJSHandle[] {
    const context = this.#context;
    const print = context.newFunction("print", (line) => this.#print(line));
    const longest = context.newNumber(MOST_LOG_CHARACTERS);
    const prepared = this.#runOwn(PRELUDE, context.newString(variables), print, longest);
    return [0, 1].map((index) => this.#scope.manage(context.getProp(prepared, index)));
  }

  /** Gives the script its host's functions. What it returns is to be called at the script's end. */
  #connect({ source, mailbox }: NonNullable<Job["hosting"]>, toJson: QuickJSHandle): QuickJSHandle {
    const context = this.#context;
    const surroundings = this.#surroundings;
    const send = context.newFunction("send", (json) => {
      if (!surroundings.mustStop()) surroundings.asked(context.getString(json));
    });
    const next = context.newFunction("receive", () => {
      const answer = receive(mailbox, surroundings);
      if (answer === undefined) throw new Error("The script is being ended.");
      return context.newString(answer);
    });
    const react = context.newFunction("react", () => {
      if (!context.runtime.hasPendingJob() || surroundings.mustStop()) return context.false;
      context.runtime.executePendingJobs(1).dispose();
      return context.true;
    });
    const waiting = this.#runOwn(WAITING, toJson, send, next, react);
    this.#runOwn(source, waiting);
    return this.#scope.manage(context.getProp(waiting, "finish"));
  }

  /** Calls a function of ours, from its text. */
  #runOwn(source: string, ...args: QuickJSHandle[]): QuickJSHandle {
    const context = this.#context;
    const own = this.#scope.manage(
      context.evalCode(source, "prelude", { type: "global" }).unwrap(),
    );
    const called = this.#call(own, ...args);
    if ("error" in called) throw new Error(context.dump(called.error)?.message);
    return called.value;
  }

  /** Nothing, if the promise is still pending when there is no more to do, or no more time. */
  #settle(started: Settled): Settled | undefined {
    if ("error" in started) return started;
    const { runtime } = this.#context;
    for (;;) {
      const state = this.#context.getPromiseState(started.value);
      if (state.type !== "pending") return this.#keep(state);
      if (!runtime.hasPendingJob() || this.#surroundings.mustStop()) return undefined;
      runtime.executePendingJobs(REACTIONS).dispose();
    }
  }

  #describe(describe: QuickJSHandle, error: QuickJSHandle): Thrown {
    const described = this.#call(describe, error);
    if ("error" in described) return { message: "a value that cannot be shown" };
    const { name, message, stack } = JSON.parse(this.#context.getString(described.value));
    return { name, message: String(message), line: lineIn(stack) };
  }

  #print(json: QuickJSHandle): void {
    const logged = this.#logged;
    const isFull = (): boolean =>
      logged.lines > MOST_LOG_LINES || logged.characters >= MOST_LOG_CHARACTERS;
    if (isFull()) return;
    const line = String(JSON.parse(this.#context.getString(json)));
    logged.lines += 1;
    logged.characters += line.length;
    this.#surroundings.log(isFull() ? "[The rest of the log is left out.]" : line);
  }

  #call(callee: QuickJSHandle, ...args: QuickJSHandle[]): Settled {
    for (const handle of args) this.#scope.manage(handle);
    return this.#keep(this.#context.callFunction(callee, this.#context.global, args));
  }

  /** QuickJS stops the program if a handle is still held when its heap is freed. */
  #keep({ value, error }: { value?: QuickJSHandle; error?: QuickJSHandle }): Settled {
    return error
      ? { error: this.#scope.manage(error) }
      : { value: this.#scope.manage(value ?? this.#context.undefined) };
  }
}
