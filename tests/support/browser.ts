// Chromium, kept to our own servers, and the live view in it.
import { chromium } from "playwright-core";
import { assert, UKIRYU, which } from "../support.ts";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export function launch() {
  return chromium.launch({ executablePath: which("chromium"), args: FLAGS });
}

/**
 * Starts a command that serves the live view, and opens its page. Afterwards it checks that the
 * page threw nothing, broke no rule of its policy, and asked nothing of another origin.
 */
export async function watch(browser, dir, words, look, options = {}) {
  const [program, ...rest] = [...UKIRYU, ...words];
  const env = { VISOR_NOBROWSER: "true", ...dir.first("bin") };
  const child = dir.spawn(program, rest, { env, stdout: "null" });
  const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, ...options });
  const { address, drained } = addressIn(child.stderr);
  try {
    const url = await address;
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (line) => /Security Policy/.test(line.text()) && faults.push(line.text()));
    context.on("request", (asked) => asked.url().startsWith(url) || faults.push(asked.url()));
    await page.goto(url);
    await look(page);
    assert.deepEqual(faults, []);
  } finally {
    // The page goes first, or it would try a port that is no longer ours.
    await context.close();
    try {
      child.kill("SIGTERM");
    } catch {
      // It has ended by itself.
    }
    await Promise.all([child.status, drained]);
  }
}

function addressIn(stream) {
  const { promise, resolve, reject } = Promise.withResolvers();
  async function drain() {
    let said = "";
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      said = said.slice(-2000) + text;
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(said) ?? [];
      if (url) resolve(url);
    }
    reject(new Error(`No address was given: ${said}`));
  }
  return { address: promise, drained: drain() };
}
