// The run's own requests to GitHub, which belong to no step.
import type { Action } from "../../action/action.ts";
import { attempt } from "../../action/attempt.ts";
import { toolsetFrom } from "../../formats/toolset.ts";
import type { Environment } from "../../host/environment.ts";
import { planRequest, traitsOf } from "../../kinds/http/plan.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Client } from "../steps/github/api.ts";
import type { Definition } from "../workflow.ts";

const TITLE = "GitHub";

export function clientFor(
  { name, document }: Definition,
  variable: Environment,
  { signal, policy }: Pick<RunSettings, "signal" | "policy">,
): Client {
  const source = { type: "file", path: document.file } as const;
  return {
    title: TITLE,
    signal,
    variable,
    async send(request) {
      const action: Action = {
        ...{ name: "github", title: TITLE, parameters: [] },
        ...traitsOf(request.method),
        plan(input) {
          request.secrets.forEach(input.hide);
          return planRequest(request, input);
        },
      };
      const toolset = toolsetFrom({ name, source, implementation: "workflow" }, () => [action]);
      const { result, error } = await attempt({ toolset, config: {} }, {
        command: action.name,
        params: {},
        options: { signal, policy },
      });
      if (error) throw error;
      return result!;
    },
  };
}
