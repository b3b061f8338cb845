// A server that is a program: one message on each line of its standard input and output.
import { type JSONRPCMessage, parseJSONRPCMessage } from "@modelcontextprotocol/client";
import { masker } from "../../action/secrets.ts";
import { messageOf } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { concatenate, toText } from "../../base/text/utf8.ts";
import { type Exit, type Resident, startResident } from "../../host/process/resident.ts";
import { after } from "../../host/timer.ts";
import { within } from "../../host/within.ts";
import { Lines } from "./lines.ts";
import type { Link } from "./link.ts";
import type { LocalServer } from "./server.ts";
import { MOST_MESSAGE_BYTES, oversized, Trouble } from "./trouble.ts";

const STDERR_BYTES = 16 * 1024;
const MOST_JUNK = 1024 * 1024;
/** Many servers print a banner and then work. One that stays silent after it is no server. */
const PATIENCE_AFTER_JUNK_MS = 5000;
const TIME_TO_LEAVE_MS = 500;

export class StdioLink implements Link {
  onmessage?: Link["onmessage"];
  onclose?: Link["onclose"];
  trouble: Trouble | undefined;
  readonly hearsNews = true;
  readonly #server: LocalServer;
  readonly #lines = new Lines();
  #resident?: Promise<Resident>;
  #closing?: Promise<void>;
  #stderr: Uint8Array = new Uint8Array();
  #junk = { last: "", length: 0 };
  #hasSpoken = false;
  #stopWaiting?: () => void;

  constructor(server: LocalServer) {
    this.#server = server;
  }

  async start(): Promise<void> {
    const { executable, args: argv, env, cwd, sandbox } = this.#server;
    this.#resident = startResident({ executable, argv, env }, {
      cwd,
      sandbox,
      onOutput: (chunk) => this.#read(chunk),
      onErrors: (chunk) => this.#stderr = concatenate([this.#stderr, chunk]).slice(-STDERR_BYTES),
    });
    (await this.#resident).silence.then((exit) => {
      if (!this.#closing) this.#hear(toText(this.#lines.flush()));
      this.#fail(new Trouble("connection_failed", howItEnded(exit)));
    }, (error) => {
      this.#fail(new Trouble("connection_failed", "did not start", { words: messageOf(error) }));
    });
  }

  async send(message: JSONRPCMessage): Promise<void> {
    const resident = await this.#resident!;
    await resident.write(`${JSON.stringify(message)}\n`).catch(async () => {
      // It has most likely exited, and how says more than a broken pipe does.
      await within(TIME_TO_LEAVE_MS, resident.silence.catch(() => {}));
      this.#fail(new Trouble("connection_failed", "closed its standard input"));
    });
  }

  close(): Promise<void> {
    return this.#closing ??= this.#end();
  }

  asides(): string {
    const junk = this.#junk.last &&
      `On stdout, and no MCP message: ${this.#quote(this.#junk.last)}`;
    return [toText(this.#stderr).trim(), junk].filter(Boolean).join("\n");
  }

  async #end(): Promise<void> {
    this.#stopWaiting?.();
    const resident = await this.#resident?.catch(() => undefined);
    await resident?.end(this.#hasSpoken && !this.trouble ? TIME_TO_LEAVE_MS : 0);
    this.onclose?.();
  }

  #fail(trouble: Trouble): void {
    if (this.#closing) return;
    this.trouble = trouble;
    void this.close();
  }

  #read(chunk: Uint8Array): void {
    if (this.#closing) return;
    if (this.#lines.waitingBytes > MOST_MESSAGE_BYTES) return this.#fail(oversized());
    for (const line of this.#lines.texts(chunk)) if (!this.#closing) this.#hear(line);
  }

  #hear(line: string): void {
    const text = line.trim();
    if (!/^\[?\s*\{/.test(text) || !text.includes('"jsonrpc"')) return this.#skip(line);
    let messages: JSONRPCMessage[];
    try {
      const parsed = [JSON.parse(text)].flat();
      // A line of a log may quote a message.
      if (!parsed.some((each) => each?.jsonrpc)) return this.#skip(line);
      messages = parsed.map(parseJSONRPCMessage);
    } catch {
      const cause = `sent a broken message, ${this.#quote(text)}`;
      return this.#fail(new Trouble("output_unparsable", cause));
    }
    this.#hasSpoken = true;
    this.#junk = { last: "", length: 0 };
    this.#stopWaiting?.();
    for (const message of messages) this.onmessage?.(message);
  }

  #skip(line: string): void {
    const { last, length } = this.#junk;
    this.#junk = { last: line.trim() || last, length: length + line.length + 1 };
    const giveUp = (): void =>
      this.#fail(new Trouble("output_unparsable", "prints other things than MCP on stdout"));
    if (this.#junk.length > MOST_JUNK) return giveUp();
    if (this.#hasSpoken || this.#server.timeoutMs !== undefined) return;
    this.#stopWaiting ??= after(PATIENCE_AFTER_JUNK_MS, giveUp);
  }

  #quote(line: string): string {
    return show(masker(this.#server.secrets)(line), 200);
  }
}

function howItEnded(exit: Exit | undefined): string {
  if (!exit) return "closed its standard output";
  return exit.signal ? `was ended by ${exit.signal}` : `exited with code ${exit.code}`;
}
