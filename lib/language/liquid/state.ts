// What our tags and filters share during one render.
import type { Context } from "liquidjs";
import type { Piece } from "../pieces.ts";
import type { Bounds } from "./inside.ts";

export interface State extends Bounds {
  readonly scope: Readonly<Record<string, unknown>>;
  /** Whether the quoting filters quote. */
  readonly quotes: boolean;
  /** A loop can hide a variable of such a name, so what is known of it would be of another value. */
  readonly loopNames: ReadonlySet<string>;
  /** What the template's own variables are made of, where that is more than one value. */
  readonly makeup: Map<string, readonly Piece[] | undefined>;
}

const states = new WeakMap<Context, State>();

export function begin(context: Context, state: Omit<State, "makeup">): void {
  states.set(context, { ...state, makeup: new Map() });
}

export function stateOf(context: Context): State {
  return states.get(context)!;
}
