import { absolute, paths } from "../path.ts";
import { linkAt } from "../read.ts";

const MOST_LINKS = 40;

export interface Link {
  readonly path: string;
  readonly target: string;
}

/** The way that the system takes along a path. */
export interface Trail {
  readonly links: readonly Link[];
  /** Where it ends, whether or not that exists. Nothing, for a loop of links. */
  readonly end?: string;
}

export function trailOf(path: string): Trail {
  const links: Link[] = [];
  let [current, ...pending] = paths.split(absolute(path));
  for (let name; (name = pending.shift()) !== undefined;) {
    const next = name === ".." ? paths.dirname(current) : paths.join(current, name);
    const target = linkAt(next);
    if (target === undefined) current = next;
    else if (links.push({ path: next, target }) > MOST_LINKS) return { links };
    else {
      const [root, ...names] = paths.split(target);
      current = root || current;
      pending = [...names, ...pending];
    }
  }
  return { links, end: current };
}

/** Whether a real path is one of some others, or lies below one, as Linux reads names. */
export function isWithin(path: string, folders: readonly string[]): boolean {
  return folders.some((folder) => folder === "/" || `${path}/`.startsWith(`${folder}/`));
}
