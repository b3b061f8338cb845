// A step that fetches from a server.
import { requestStep } from "./http/step.ts";

export default requestStep("GET");
