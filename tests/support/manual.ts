// The pages of the manual, and the code in them.
import { join, ROOT } from "../support.ts";

export const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(join(ROOT, "docs"))].map(({ name }) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
export const read = (page) => Deno.readTextFileSync(join(ROOT, page));
export const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) =>
    code
  );

export const EXAMPLES = PAGES.flatMap((page) =>
  blocks(page, "ts").map((code, index) => ({ page, number: index + 1, code }))
);
