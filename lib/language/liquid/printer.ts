import { type Context, type Emitter, toValue } from "liquidjs";
import type { Piece } from "../pieces.ts";
import { textOf } from "./filters.ts";

/** What a piece counts for against the limit on memory, beside its text. */
const PIECE_COST = 16;

/**
 * Gathers what a template prints, as text and as pieces. No marker stands for a hole in the text,
 * so there is none for a value to forge.
 */
export class Printer implements Emitter {
  buffer = "";
  readonly pieces: Piece[] = [];
  /** The value of the last `{{ … }}`, before it became text. */
  printed: unknown;

  constructor(readonly context: Context) {}

  /** The package's own tags print through this, so all that they print is a value. */
  write(printed: unknown): void {
    const value = toValue(printed);
    this.print(textOf(value), [{ value }]);
  }

  print(text: string, pieces: readonly Piece[]): void {
    this.context.memoryLimit.use(text.length + pieces.length * PIECE_COST);
    this.buffer += text;
    for (const piece of pieces) {
      const last = this.pieces.length - 1;
      if (typeof piece === "string" && typeof this.pieces[last] === "string") {
        this.pieces[last] += piece;
      } else if (piece !== "") this.pieces.push(piece);
    }
  }
}
