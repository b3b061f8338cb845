/// <reference lib="dom" />
// The layout has a thread of its own, so that a large graph never holds the page up.
import { planOf } from "./layout.ts";

addEventListener("message", ({ data }: MessageEvent<number[][]>) => postMessage(planOf(data)));
