// Tells an entry's secrets from its settings. To mask every value would spoil the answers: with
// `DEBUG=1`, or a folder to serve, no number and no path would be left in them.
import { encodedForms } from "../../base/text/encoded.ts";
import { isSecretName, wordsIn } from "../../base/text/secret_name.ts";

/** In a server's settings, a name with one of these words anywhere in it is a secret's too. */
const VAGUE_WORD = /^(?:secrets|cookie|key|pass|pat|dsn|sig|signature|jwt|session)$/;
/** A name that ends in one of these is about a secret, or about something else. */
const SETTING_WORD =
  /^(?:file|path|dir|folder|ur[il]|host|mode|type|method|name|id|enabled|limit|model|version)$/;
const PLAIN_HEADER = /^(?:accept.*|content-type|user-agent|origin|mcp-protocol-version)$/i;
/** Such as `ghp_16C7e42F292c6912E7710c8383`. */
const RANDOM = /^(?=.*\d)(?=.*[A-Za-z])(?=.*[A-Za-z\d]{12})[\w+=-][\w+/=.-]{15,}$/;
const SWITCH = /^(?:true|false|none|null|yes|off)$/i;
const SHORTEST = 4;
const SHORTEST_HEADER = 8;

export class SecretFinder {
  readonly #found = new Set<string>();

  /** Each, in every form that a server might echo it in. */
  get all(): string[] {
    return [...new Set([...this.#found].flatMap((secret) => [secret, ...encodedForms(secret)]))];
  }

  /** Looks at the value of a variable or a flag, and returns it. */
  noted(name: string, value: string): string {
    const words = wordsIn(name);
    const isSetting = SETTING_WORD.test(words.at(-1)!);
    const isNamed = words.some((word) => isSecretName(word) || VAGUE_WORD.test(word));
    if (!isSetting && (isNamed || RANDOM.test(value))) this.add(value);
    for (const [address] of value.matchAll(/(?<![\w+.-])[a-z][\w+.-]*:\/\/\S+/gi)) {
      this.#inAddress(address);
    }
    return value;
  }

  inHeader(name: string, value: string): void {
    if (PLAIN_HEADER.test(name)) return;
    if (value.length >= SHORTEST_HEADER) this.add(value);
    else this.noted(name, value);
  }

  /** `--token X`, `--token=X`, `TOKEN=X` and `Authorization: X`. */
  inArguments(args: readonly string[]): void {
    for (const [index, word] of args.entries()) {
      const [, name, value] = /^([\w-]+)(?:=|:(?!\/\/) *)(.*)$/s.exec(word) ?? [];
      const flag = /^--[\w-]+$/.exec(args[index - 1] ?? "")?.[0];
      if (name) this.noted(name, value);
      if (!word.startsWith("-")) this.noted(flag ?? "id", word);
    }
  }

  /** The scheme of `Bearer X` is no secret, and shows what is wrong when a server refuses. */
  add(value: string): void {
    const secret = value.trim().replace(/^(?:bearer|basic|token|apikey) +/i, "");
    if (secret.length >= SHORTEST && !SWITCH.test(secret)) this.#found.add(secret);
  }

  #inAddress(address: string): void {
    const password = /^[^/]*\/\/[^/:@]*:([^/]*)@/.exec(address)?.[1];
    if (password) this.add(password);
    for (const [, name, value] of address.matchAll(/[?&]([\w-]+)=([^&#:]*)/g)) {
      this.noted(name, value);
    }
    for (const step of address.split(/[?#]/)[0].split("/").slice(3)) this.noted("", step);
  }
}
