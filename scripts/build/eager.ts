// Deno's code cache holds only the functions that V8 compiled as it loaded a file, so the rest are
// compiled again on every call. V8 compiles a function at once if it stands in parentheses. Doing
// that to all of them costs more than it saves, so a sample call shows which are worth it.
import { basename, dirname, join } from "node:path";
import { deno, RUN_FLAGS } from "../deno.ts";

interface Span {
  readonly startOffset: number;
  readonly endOffset: number;
  readonly count: number;
}

interface Coverage {
  readonly url: string;
  readonly functions: readonly { readonly ranges: readonly Span[] }[];
}

/** The first is cold, and leaves the second with its detection remembered. */
const ROUNDS = ["cold", "warm"];
const EXEC = ["exec", "sort", "inputs=sample.txt"];
const RUN = ["run", "sample.yaml"];
const SAMPLE_FILES = {
  "sample.txt": "b\na\n",
  "sample.yaml": `steps:
  a: { type: command, exec: sort sample.txt }
  b: { type: command, exec: "echo '[1]'", depends_on: [a], forEach: true }
  c:
    type: command
    depends_on: [b]
    exec: echo {{ outputs.b }} >> log.txt
`,
};

const DECLARATION = /^(?:async )?function[ *]+([\w$]+)\(/;
const EXPRESSION = /^(?:async ?)?(?:function\b|\(|[\w$]+=>)/;

/** Rewrites the hot files beside the entry for a quick `exec`, and others for a quick `run`. */
export async function compileEagerly(entry: string, hot: readonly string[]): Promise<void> {
  const home = Deno.makeTempDirSync({ prefix: "ukiryu-sample-" });
  try {
    const [exec, run] = [await sampleCall(entry, home, EXEC), await sampleCall(entry, home, RUN)];
    const isHot = ({ url }: Coverage): boolean => hot.includes(basename(url));
    for (const { url, functions } of [...exec.filter(isHot), ...run.filter((it) => !isHot(it))]) {
      const path = join(dirname(entry), basename(url));
      // The first is the module itself.
      const ran = functions.slice(1).map(({ ranges }) => ranges[0]).filter(({ count }) =>
        count > 0
      );
      Deno.writeTextFileSync(path, inParentheses(Deno.readTextFileSync(path), ran));
    }
  } finally {
    Deno.removeSync(home, { recursive: true });
  }
}

/** Where sort is not installed the call fails, and fewer functions are found. That is only slower. */
async function sampleCall(entry: string, home: string, args: string[]): Promise<Coverage[]> {
  for (const [name, text] of Object.entries(SAMPLE_FILES)) {
    Deno.writeTextFileSync(join(home, name), text);
  }
  const ours = Object.keys(Deno.env.toObject()).filter((name) => /^(?:UKIRYU|XDG)_/.test(name));
  const env = {
    ...Object.fromEntries(ours.map((name) => [name, ""])),
    HOME: home,
    USERPROFILE: home,
  };
  for (const round of ROUNDS) {
    await deno(["run", ...RUN_FLAGS, `--coverage=${args[0]}-${round}`, entry, ...args], env, home);
  }
  const folder = join(home, `${args[0]}-${ROUNDS.at(-1)}`);
  return [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".json"))
    .map(({ name }): Coverage => JSON.parse(Deno.readTextFileSync(join(folder, name))))
    .filter(({ url }) => url.startsWith("file:"));
}

/** A declaration becomes a variable at the top of the file, where it was hoisted to anyway. */
export function inParentheses(code: string, spans: readonly Span[]): string {
  const pending = spans.toSorted((a, b) =>
    a.startOffset - b.startOffset || b.endOffset - a.endOffset
  );
  const hoisted: string[] = [];
  const rewrite = (start: number, end: number, isTop: boolean): string => {
    let text = "";
    let at = start;
    while (pending.length > 0 && pending[0].startOffset < end) {
      const { startOffset, endOffset } = pending.shift()!;
      const written = code.slice(startOffset, endOffset);
      const inner = rewrite(startOffset, endOffset, false);
      const isStatement = isTop && /^[;}\n]?$/.test(code[startOffset - 1] ?? "");
      const declared = isStatement && DECLARATION.exec(written)?.[1];
      if (declared) hoisted.push(`var ${declared}=(${inner});`);
      text += code.slice(at, startOffset);
      if (declared) text += ";";
      else text += isExpression(written, code[startOffset - 1]) ? `(${inner})` : inner;
      at = endOffset;
    }
    return text + code.slice(at, end);
  };
  const rest = rewrite(0, code.length, true);
  return hoisted.join("") + rest;
}

/** A method, or a declaration inside a function, cannot stand in parentheses. */
function isExpression(written: string, before: string): boolean {
  return EXPRESSION.test(written) && (!DECLARATION.test(written) || before === "(");
}
