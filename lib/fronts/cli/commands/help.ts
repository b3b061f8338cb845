import { command, type Listed } from "../command.ts";
import { section, table } from "../report.ts";
import { stdout } from "../terminal.ts";

type Entries = readonly (readonly [name: string, Listed])[];

const FIRST = ["exec", "run", "search", "describe", "list"];
const NAMES_IN_A_LINE = 7;

export default command({
  args: ["[COMMAND...]"],
  flags: { all: { help: "Say what each command does" } },
  run({ all }, _args, commands) {
    const listed = Object.entries(commands).filter(([, { topic }]) => topic !== "");
    [
      "One way to call any tool: checked parameters in, a structured result out.",
      "",
      "  ukiryu exec imagemagick convert inputs=in.png resize=50% output=out.jpg",
      "  ukiryu run album.yaml",
      ...all ? inFull(listed) : inBrief(listed),
      "",
      "`ukiryu COMMAND --help` shows flags; `ukiryu help --all` says what each does.",
    ].forEach((line) => stdout.line(line));
  },
});

function inFull(listed: Entries): string[] {
  const rows = table(listed.map(([name, { summary }]) => [name, summary]), "  ");
  const topics = Map.groupBy(rows, (_, index) => listed[index][1].topic);
  return [...topics].flatMap(([topic, lines]) => section(topic, lines));
}

/** It fits 24 lines of 80 columns. */
function inBrief(listed: Entries): string[] {
  const first = listed.filter(([name]) => FIRST.includes(name));
  const groups = [...Map.groupBy(listed, ([, { topic }]) => topic)].flatMap(([topic, entries]) => {
    const lines = Map.groupBy(entries, (_, index) => Math.floor(index / NAMES_IN_A_LINE));
    return [...lines].map((
      [line, some],
    ) => [line === 0 ? topic : "", some.map(([name]) => name).join(" ")]);
  });
  return [
    ...section("Start with", table(first.map(([name, { summary }]) => [name, summary]), "  ")),
    "",
    ...table(groups),
  ];
}
