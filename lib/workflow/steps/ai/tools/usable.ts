// Actions and workflows, as a model uses them. What it could mend goes back to it as the answer.
import type { Callable } from "../../../../action/attempt.ts";
import { describeAction } from "../../../../action/describe/describe.ts";
import { inputSchema } from "../../../../action/describe/input_schema.ts";
import { describeForModel } from "../../../../action/describe/model_tools.ts";
import type { ExecuteOptions } from "../../../../action/options.ts";
import type { Outcome } from "../../../../action/outcome.ts";
import { replyTo } from "../../../../action/reply.ts";
import { blankResult, NO_PROCESS } from "../../../../action/result.ts";
import type { Mapping } from "../../../../base/document/document.ts";
import { UkiryuError } from "../../../../base/errors.ts";
import { answerOf } from "../../../../model/loop/answer.ts";
import type { UsableTool } from "../../../../model/model.ts";
import { checkInputs, onlyRead, parametersOf } from "../../../tool/inputs.ts";
import type { Definition } from "../../../workflow.ts";
import type { FileTool } from "../../file_tools.ts";
import type { Target, Work } from "../../step_type.ts";

/** As long as the MCP server gives a call. */
const CATALOG_CALL_MS = 600_000;

export function fromFile({ name, action, target }: FileTool, work: Work): UsableTool {
  return {
    name,
    description: action.description ?? name,
    inputSchema: inputSchema(describeAction(action)),
    run: runnerOf(target, work),
  };
}

/** Each command of a tool that the file did not write, and so has put no limits on. */
export function fromCatalog(tool: string, callable: Callable, work: Work): UsableTool[] {
  const { policy = { roots: [work.settings.cwd] } } = work.settings;
  const commands = callable.toolset.actions.map((action) => describeAction(action));
  // A model that could rewrite the workflow could give itself any tool on the next run.
  const sources = (): string[] => [...callable.sources?.() ?? [], ...work.definition.files];
  return describeForModel([{ name: tool, commands }]).map((described) => {
    const { name, description, inputSchema, command } = described;
    const target = { callable: { ...callable, sources }, command: command.name };
    const run = runnerOf(target, work, { policy, timeoutMs: CATALOG_CALL_MS });
    return { name, description, inputSchema, run };
  });
}

/** The model is not told of the inputs that are preset, and cannot change them. */
export async function fromWorkflow(
  definition: Definition,
  { name, description, preset }: { name: string; description?: string; preset: Mapping },
  work: Work,
): Promise<UsableTool> {
  const isOpen = (input: { name: string }): boolean => !Object.hasOwn(preset, input.name);
  const parameters = (await parametersOf(definition)).filter(isOpen);
  const given = await onlyRead(definition, preset);
  return {
    name,
    description: description ?? definition.description ?? name,
    inputSchema: inputSchema(describeAction({ name, parameters })),
    async run(args, { signal }) {
      const inputs = await checkInputs(definition, { ...args as Mapping, ...given });
      const { output, waitsFor } = await work.nest(definition, inputs, { signal });
      if (waitsFor !== undefined) {
        return {
          content: `It needs a person's answer, and there is none: ${waitsFor}`,
          isError: true,
        };
      }
      return answerOf(replyTo({ result: { ...blankResult(NO_PROCESS), data: output } }));
    },
  };
}

function runnerOf(target: Target, work: Work, options?: ExecuteOptions): UsableTool["run"] {
  return async (args, { signal }) => {
    const outcome: Outcome = await work.call(target, args, { ...options, signal }).then(
      (result) => ({ result }),
      (error) => {
        if (!(error instanceof UkiryuError)) throw error;
        return { error };
      },
    );
    return answerOf(replyTo(outcome));
  };
}
