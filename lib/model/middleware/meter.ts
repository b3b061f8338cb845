import {
  addUsage,
  type Model,
  type ModelReply,
  type ModelRequest,
  NO_USAGE,
  type Usage,
} from "../model.ts";
import { ModelError } from "../providers/failure.ts";

/** Adds up what every call of a model has used, whoever made it. */
export function metered(model: Model): Model & { readonly usage: Usage } {
  const meter = {
    name: model.name,
    usage: NO_USAGE,
    async generate(request: ModelRequest): Promise<ModelReply> {
      const reply = await model.generate(request).catch((error) => {
        // An answer that is of no use is still paid for.
        const usage = error instanceof ModelError && error.usage;
        if (usage) meter.usage = addUsage(meter.usage, usage);
        throw error;
      });
      meter.usage = addUsage(meter.usage, reply.usage);
      return reply;
    },
  };
  return meter;
}
