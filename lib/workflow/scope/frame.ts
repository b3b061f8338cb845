import { isMapping, type Mapping } from "../../base/document/document.ts";
import type { MemoryChange } from "../events.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition, Step } from "../workflow.ts";
import type { Memory } from "./memory.ts";
import type { Past } from "./past.ts";

export interface ScopeOptions {
  readonly definition: Definition;
  readonly settings: RunSettings;
  readonly step?: Step;
  readonly past: Past;
  readonly inputs: Mapping;
  readonly memory: Memory;
  readonly item?: { readonly value: unknown; readonly index: number; readonly total: number };
  readonly event?: string;
  readonly signal?: AbortSignal;
  log(text: string): void;
}

/** All that a template or a piece of code is evaluated in. */
export interface Frame extends ScopeOptions {
  /** Variables that were added, or laid over the usual ones. */
  readonly more: Mapping;
  readonly changes: MemoryChange[];
  /** Where `readfile` reads. Absent: the run's folder. */
  readonly folder?: string;
  /** Whether it already has its turn at the memory. */
  readonly hasTurn?: boolean;
}

/** The part of the memory that is meant when none is named. */
export function namespaceOf({ definition }: ScopeOptions): string {
  const { memory } = definition.document.data;
  return String(isMapping(memory) && memory.namespace || "default");
}

export function record({ memory, changes }: Frame, change: MemoryChange): void {
  memory.apply(change);
  changes.push(change);
}
