import { type Context, type TagToken, type Template, TypeGuards } from "liquidjs";
import { show } from "../../base/text/phrase.ts";
import { TemplateError } from "./error.ts";
import { readInside } from "./inside.ts";
import type { Printer } from "./printer.ts";
import { stateOf } from "./state.ts";

/** `{% readfile "PATH" %}`. Only the author can name the file, and its text is a value. */
export class ReadFile implements Template {
  readonly path: string;

  constructor(readonly token: TagToken) {
    const path = token.tokenizer.readValue();
    token.tokenizer.skipBlank();
    if (!TypeGuards.isQuotedToken(path) || !token.tokenizer.end()) {
      const message = `"readfile" is given ${show(token.args)}, expected one path in quotes`;
      throw new TemplateError(message, token.begin);
    }
    this.path = path.content;
  }

  render(context: Context, printer: Printer): void {
    const read = readInside(this.path, stateOf(context));
    if ("problem" in read) {
      throw new TemplateError(`cannot read ${show(this.path)}: ${read.problem}`, this.token.begin);
    }
    printer.print(read.text, [{ value: read.text, name: this.token.content }]);
  }
}
