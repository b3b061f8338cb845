// A step that sends to a webhook.
import { requestStep } from "./http/step.ts";

export default requestStep("POST");
