// What the layout's worker gives back, in pixels from the top left.

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Plan {
  readonly width: number;
  readonly height: number;
  /** Each step's corner. */
  readonly cards: readonly Point[];
  readonly boxes: readonly Box[];
  readonly links: readonly Line[];
}

export interface Line {
  /** The steps at its ends. */
  readonly steps: readonly number[];
  readonly left: number;
  readonly right: number;
  readonly path: string;
}

export const CARD = { width: 184, height: 54 };
