// A file of any format may hold its calls to conditions, written as they are in our own.
import type { z } from "zod";
import { key, mapping } from "../base/document/keys.ts";
import { conditions } from "../kinds/program/definition/schema/example.ts";

export const assertionsSchema = mapping({
  pre: key(conditions("pre"), "What must hold before a run."),
  post: key(conditions("post"), "What must hold after a run that succeeds."),
}).describe("Conditions that every run is held to. This key is Ukiryu's own.");

export type Assertions = z.infer<typeof assertionsSchema>;
