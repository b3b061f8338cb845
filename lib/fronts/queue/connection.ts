// From a queue's URL to connections that come back by themselves.
import { Redis, type RedisOptions } from "ioredis";
import { onAbort } from "../../base/abort.ts";
import { messageOf, UkiryuError, ValidationError } from "../../base/errors.ts";
import { variable } from "../../host/environment.ts";
import { readBytes } from "../../host/read.ts";
import { after } from "../../host/timer.ts";

/** How to reach a queue's Redis, besides its URL. */
export interface ConnectOptions {
  /** Absent: the URL's, or else that of UKIRYU_QUEUE_PASSWORD. */
  readonly password?: string;
  /** A PEM file of the authorities to trust for `rediss://`. Absent: UKIRYU_QUEUE_CA, or the usual ones. */
  readonly caFile?: string;
}

/** Longer than any blocking read, so only a connection that has died in silence meets it. */
const SILENCE_MS = 10_000;
const RECONNECT_MS = 250;

/** Throws if the first try fails. After that, it reconnects until it is told to disconnect. */
export async function connect(
  url: string,
  options: ConnectOptions & { readonly signal?: AbortSignal },
): Promise<Connection> {
  const redis = new Connection({
    ...addressOf(url, options),
    maxRetriesPerRequest: null,
    connectTimeout: SILENCE_MS,
    socketTimeout: SILENCE_MS,
    disconnectTimeout: 0,
    retryStrategy: () => RECONNECT_MS,
  });
  const failed = Promise.withResolvers<never>();
  redis.on("error", failed.reject);
  const stopListening = onAbort(options.signal, () => failed.reject("it was interrupted"));
  try {
    await Promise.race([failed.promise, redis.connect()]);
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = messageOf(error).replace(/\.$/, "");
    const hint = /NOAUTH/.test(reason) ? " Set UKIRYU_QUEUE_PASSWORD." : "";
    const message = `Cannot reach the queue at ${placeOf(redis)}: ${reason}.${hint}`;
    throw new UkiryuError(options.signal?.aborted ? "aborted" : "connection_failed", message);
  } finally {
    stopListening();
  }
}

/** BullMQ makes copies of a connection, and revives one that is closed while Redis is away. */
export class Connection extends Redis {
  constructor(
    options: Omit<RedisOptions, "replyMapping">,
    readonly family: Set<Connection> = new Set(),
  ) {
    super({ ...options, lazyConnect: true });
    family.add(this);
  }

  override duplicate: Redis["duplicate"] = (changes) =>
    new Connection({ ...this.options, ...changes }, this.family) as never;

  override connect(): Promise<void> {
    if (this.family.has(this)) return super.connect();
    return Promise.reject(new Error("Connection is closed."));
  }

  /** Ends it and all of its copies, for good. */
  hangUp(): void {
    for (const member of this.family) member.disconnect();
    this.family.clear();
  }
}

/** The address, without the password. */
export function placeOf({ options }: Redis): string {
  return `${options.host}:${options.port}`;
}

/** Waits for last words to reach Redis, but not for a Redis that has gone. */
export async function briefly(work: Promise<unknown>, ms = 2000): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const cancel = after(ms, resolve);
  await Promise.race([work.catch(() => {}), promise]);
  cancel();
}

function addressOf(text: string, options: ConnectOptions): RedisOptions {
  try {
    const url = new URL(text);
    const isPlain = /^\/?\d*$/.test(url.pathname) && url.search === "" && url.hash === "";
    if (!/^rediss?:$/.test(url.protocol) || url.hostname === "" || !isPlain) throw new TypeError();
    const host = url.hostname.replace(/^\[|\]$/g, "");
    return {
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: decodeURIComponent(url.username) || undefined,
      password: options.password ??
        (decodeURIComponent(url.password) || variable("UKIRYU_QUEUE_PASSWORD")),
      tls: tlsOf(url.protocol === "rediss:", host, options),
    };
  } catch (error) {
    if (error instanceof UkiryuError) throw error;
    // The text is not shown, since it may hold a password.
    const form = "redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or the same with rediss://";
    throw new ValidationError("invalid_option", `The queue's URL is not of the form ${form}.`);
  }
}

function tlsOf(isSecure: boolean, host: string, { caFile }: ConnectOptions): RedisOptions["tls"] {
  if (!isSecure && caFile !== undefined) {
    throw new ValidationError("invalid_option", "A CA file needs a rediss:// URL.");
  }
  if (!isSecure) return undefined;
  const file = caFile ?? variable("UKIRYU_QUEUE_CA");
  return {
    ca: file && new TextDecoder().decode(readBytes(file)),
    servername: /^[\d.]+$|:/.test(host) ? undefined : host,
  };
}
