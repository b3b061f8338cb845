// Which programs the tests may use. A name on PATH proves nothing, so Ukiryu is asked about each.
import process from "node:process";
import { listTools, Tool } from "../../mod.ts";

/** Programs that the register does not define: how to make each name itself, and what it says. */
const OTHERS = {
  asciidoctor: ["--version", "^Asciidoctor (\\d+)"],
  bash: ["--version", "^GNU bash, version (\\d+)"],
  bedtools: ["--version", "^bedtools v(\\d+)"],
  bsdtar: ["--version", "^bsdtar (\\d+)"],
  bun: ["--revision", "^(\\d+)\\.\\d+\\.\\d+\\S*\\+"],
  busybox: ["--help", "^BusyBox v(\\d+)"],
  bwrap: ["--version", "^bubblewrap (\\d+)"],
  cmd: [["/d", "/c", "ver"], "Windows \\[\\D*(\\d+)"],
  dash: [["-c", "echo $((6 * 7))"], "^(42)$"],
  fish: ["--version", "^fish, version (\\d+)"],
  node: [["-p", "process.release.name + process.version"], "^nodev([2-9]\\d)\\."],
  npm: [["--no-update-notifier", "-h"], "^npm@(\\d+)"],
  parallel: ["--version", "^GNU parallel (\\d+)"],
  pwsh: ["-Version", "^PowerShell (\\d+)"],
  "redis-server": ["--version", "^Redis server v=(\\d+)"],
  script: ["--version", "util-linux (\\d+)"],
  seqkit: ["version", "^seqkit v(\\d+)"],
  sh: [["-c", "echo $((6 * 7))"], "^(42)$"],
  split: ["--version", "GNU coreutils\\) (\\d+)"],
  tcsh: ["--version", "^tcsh (\\d+)"],
  zsh: ["--version", "^zsh (\\d+)"],
};

/** The path of each program that is what its name says. The test task asks once for all files. */
export async function findPrograms() {
  if (process.env.TEST_PROGRAMS) return JSON.parse(process.env.TEST_PROGRAMS);
  // A program that no pattern knows is run as a last resort. Only BSD's own tools have no version.
  const isKnown = ({ available, version }) =>
    available && (version !== null || process.platform !== "linux");
  const programs = {};
  for (const { name, executable } of (await listTools()).filter(isKnown)) {
    if (!executable.endsWith("/busybox")) programs[name] = executable;
  }
  for (const [name, [command, pattern]] of Object.entries(OTHERS)) {
    const { executable } = await Tool.loadFromString(JSON.stringify({
      name,
      version: "generic",
      version_detection: { command, pattern, required: true },
      profiles: [{ name: "default", commands: [{ name: "run" }] }],
    }));
    if (executable) programs[name] = executable;
  }
  return programs;
}
