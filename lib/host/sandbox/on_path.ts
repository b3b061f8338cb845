import { paths } from "../path.ts";
import { pathFolders } from "../programs.ts";
import { optionalStat } from "../read.ts";

const ENVIRONMENTS = ["conda-meta", "pyvenv.cfg"];

/** The folders on our PATH, each with the packages that its programs load, if those can be told. */
export function installedOnPath(): string[] {
  return pathFolders().map((folder) => {
    const prefix = paths.dirname(folder);
    const isWhole = paths.basename(prefix) === "node_modules" ||
      ENVIRONMENTS.some((mark) => optionalStat(paths.join(prefix, mark)));
    return isWhole ? prefix : folder;
  });
}
