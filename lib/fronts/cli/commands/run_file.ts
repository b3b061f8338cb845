import { isMapping, mappingOf } from "../../../base/document/document.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { readYaml } from "../../../host/document.ts";
import { command, misuse, SELECTION, TRACING } from "../command.ts";
import { perform, REFUSED, RUNNING } from "../exec/perform.ts";
import { select } from "../select.ts";
import { warn } from "../terminal.ts";

const KEYS = ["tool", "command", "arguments"];

export default command({
  args: ["FILE"],
  details:
    'The file is a mapping with "tool", "command" and "arguments". The exit codes are those of exec.',
  flags: {
    "dry-run": { short: "d", help: "Check and print the call, and run nothing" },
    ...RUNNING,
    ...SELECTION,
    definition: { value: "FILE", help: SELECTION.definition.help },
    ...TRACING,
  },
  misuse: REFUSED,
  run: (flags, [file]) =>
    perform(flags, async () => {
      const { data } = readYaml(file);
      const request = mappingOf(data);
      const { tool, command = "", arguments: params = {} } = request;
      for (const key of Object.keys(request).filter((key) => !KEYS.includes(key))) {
        const suggestion = didYouMean(key, KEYS);
        // Running without the arguments that a slip left out would be a different call.
        if (suggestion) throw misuse(`${file} has the unknown key ${show(key)}. ${suggestion}`);
        warn(`${file}: the key ${show(key)} is ignored.`);
      }
      if (typeof tool !== "string" || typeof command !== "string" || !isMapping(params)) {
        throw misuse(
          `${file} needs a "tool" and a "command" that are text, and "arguments" that are a mapping.`,
        );
      }
      const callable = await select(tool, flags);
      return { callable, command, params: () => params };
    }),
});
