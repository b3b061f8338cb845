// A turn as it happens: the model's words on stdout, and what its tools do on stderr.
import { mappingOf } from "../../base/document/document.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { count, duration, runOn, shorten } from "../../base/text/phrase.ts";
import type { Message, ToolMessage, Usage } from "../../model/model.ts";
import { oneLine } from "../cli/report.ts";
import { stderr, stdout } from "../cli/terminal.ts";
import { exactly, printable } from "./printable.ts";

const LONGEST_DETAIL = 300;

export class Screen {
  readonly showsText: boolean;
  /** What scripts have given to `output`. */
  readonly outputs: string[] = [];
  readonly #escape: (text: string) => string;
  #isMidLine = false;
  /** What has been printed since a tool last answered. */
  #said = "";

  /** `isWatched`: whether the words may reach a terminal. A file gets them as they are. */
  constructor({ isWatched, showsText }: { isWatched: boolean; showsText: boolean }) {
    this.showsText = showsText;
    this.#escape = isWatched ? printable : (text) => text;
  }

  text(text: string): void {
    if (text === "" || !this.showsText) return;
    stdout.write(this.#escape(text));
    this.#said += text;
    this.#isMidLine = !text.endsWith("\n");
  }

  output(text: string): void {
    this.outputs.push(text);
    this.text(text);
    this.#endLine();
  }

  message(message: Message): void {
    if (message.role === "tool") this.#said = "";
    this.#endLine();
    if (message.role === "tool") stderr.line(activity(message));
  }

  /** Ends a turn. Its answer is printed now if it was not streamed, as a guardrail's is not. */
  end(answer = ""): void {
    this.#endLine();
    if (!this.#said.endsWith(answer)) this.text(answer);
    this.#endLine();
    this.#said = "";
  }

  #endLine(): void {
    if (this.#isMidLine) stdout.line();
    this.#isMidLine = false;
  }
}

export function usageLine(usage: Usage, ms: number): string {
  const { inputTokens, outputTokens, cost, estimated } = usage;
  const parts = [
    `${count(inputTokens, "token")} in`,
    `${outputTokens} out${estimated ? " (estimated)" : ""}`,
    ...cost === undefined ? [] : [`cost ${Number(cost.toPrecision(3))}`],
    duration(ms),
  ];
  return stderr.paint("dim", parts.join(", "));
}

/** It shows the reply's command and not the model's arguments, since only the reply is masked. */
function activity({ name, content, isError }: ToolMessage): string {
  const { command, error = content } = mappingOf(parseJsonOr(content.split("\n", 1)[0]));
  const detail = isError ? error : command;
  const line = typeof detail === "string" ? `${name}: ${oneLine(runOn(detail))}` : name;
  const shown = exactly(shorten(line, LONGEST_DETAIL));
  return isError ? stderr.paint("yellow", `✗ ${shown}`) : stderr.paint("dim", `✓ ${shown}`);
}
