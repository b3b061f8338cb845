// The filters that only a workflow has, as they read its memory and its past.
import { either, show } from "../../../base/text/phrase.ts";
import { type Filter, type Filters, textOf } from "../../../language/liquid/filters.ts";
import { type Frame, namespaceOf } from "../frame.ts";
import { associationOf, RANKS } from "../permissions.ts";
import { chatHistory } from "./chat_history.ts";

/** Where the variables of a render keep its frame. No template can name a symbol. */
export const FRAME = Symbol("frame");

export const FILTERS: Filters = {
  memory_get: inMemory(({ memory }, namespace, key) => memory.get(namespace, key)),
  memory_has: inMemory(({ memory }, namespace, key) => memory.has(namespace, key)),
  memory_list: framed((frame, value, [namespace]) =>
    frame.memory.keys(textOf(namespace ?? value) || namespaceOf(frame))
  ),
  chat_history: framed((frame, _, args) => chatHistory(frame, args)),
  has_min_permission: framed((frame, value, [level]) => isAtLeast(frame, value, level)),
  is_owner: atLeast("OWNER"),
  is_member: atLeast("MEMBER"),
  is_collaborator: atLeast("COLLABORATOR"),
  is_contributor: atLeast("CONTRIBUTOR"),
  is_first_timer: framed((frame, value) => rankOf(frame, value).startsWith("FIRST_TIME")),
};

function framed(
  filter: (frame: Frame, value: unknown, args: readonly unknown[]) => unknown,
): Filter {
  return (value, args, variables) => filter(Reflect.get(variables, FRAME) as Frame, value, args);
}

function inMemory(read: (frame: Frame, namespace: string, key: string) => unknown): Filter {
  return framed((frame, key, [namespace]) =>
    read(frame, textOf(namespace) || namespaceOf(frame), textOf(key))
  );
}

function atLeast(level: string): Filter {
  return framed((frame, value) => isAtLeast(frame, value, level));
}

function isAtLeast(frame: Frame, association: unknown, level: unknown): boolean {
  const least = RANKS.indexOf(textOf(level).toUpperCase());
  if (least < 0) throw new Error(`the permission is ${show(level)}, expected ${either(RANKS)}`);
  return RANKS.indexOf(rankOf(frame, association)) >= least;
}

function rankOf(frame: Frame, association: unknown): string {
  return textOf(association).toUpperCase() || associationOf(frame);
}
