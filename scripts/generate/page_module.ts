// Bundles page/ into one module, so that every build carries the live view and reads no file.
import * as esbuild from "esbuild";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ROOT } from "../deno.ts";

const LAYOUT_LIBRARY = "@dagrejs/dagre";
const SCRIPT = "text/javascript; charset=utf-8";

/** The module's path and text. */
export async function pageModule(): Promise<[string, string]> {
  const dist = dirname(createRequire(import.meta.url).resolve(LAYOUT_LIBRARY));
  const library = join(dist, "dagre.esm.js");
  const licence = Deno.readTextFileSync(join(dist, "../LICENSE")).trim();
  const notice = `/*! Includes dagre and graphlib, under this licence:\n\n${licence}\n*/\n`;
  const source = (name: string): string => Deno.readTextFileSync(join(ROOT, "page", name));
  const files = {
    "/": { type: "text/html; charset=utf-8", body: source("index.html").replace(/\n */g, "\n") },
    "/icon.svg": { type: "image/svg+xml", body: source("icon.svg") },
    "/app.css": { type: "text/css; charset=utf-8", body: await bundle("styles/app.css", library) },
    "/app.js": { type: SCRIPT, body: await bundle("main.ts", library) },
    "/layout.js": { type: SCRIPT, body: notice + await bundle("graph/worker.ts", library) },
  };
  await esbuild.stop();
  const lines = [
    "// deno-fmt-ignore-file",
    "// Generated from page/ by `deno task generate`.",
    "export const FILES: Readonly<Record<string, { type: string; body: string }>> =",
    `${JSON.stringify(files, null, 2)};\n`,
  ];
  return ["lib/fronts/view/page/generated.ts", lines.join("\n")];
}

async function bundle(entry: string, library: string): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [join(ROOT, "page", entry)],
    alias: { [LAYOUT_LIBRARY]: library },
    bundle: true,
    minify: true,
    write: false,
    target: "es2023",
    legalComments: "none",
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}
