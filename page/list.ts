// A list box of any length. Only the rows in sight are elements.
import { make } from "./dom.ts";

const ROW_HEIGHT = 32;
const SPARE_ROWS = 6;

export interface Rows<T> {
  /** Makes a row's content, and gives what brings it up to date. */
  build(value: T, row: HTMLElement): () => void;
  choose(value: T): void;
}

export class List<T> {
  readonly #sheet = make("div");
  readonly #shown = new Map<T, { row: HTMLElement; update(): void }>();
  #values: readonly T[] = [];
  #chosen?: T;

  constructor(readonly box: HTMLElement, readonly rows: Rows<T>) {
    Object.assign(box, { role: "listbox", tabIndex: 0 });
    box.classList.add("list");
    box.append(this.#sheet);
    box.onscroll = () => this.#draw();
    box.onkeydown = (event) => this.#press(event);
    new ResizeObserver(() => this.#draw()).observe(box);
  }

  show(values: readonly T[], chosen?: T): void {
    this.#values = values;
    this.#sheet.style.height = `${values.length * ROW_HEIGHT}px`;
    this.box.classList.toggle("empty", values.length === 0);
    if (chosen && chosen !== this.#chosen) this.#reveal(values.indexOf(chosen));
    this.#chosen = chosen;
    this.#draw();
  }

  #reveal(index: number): void {
    if (index < 0) return;
    const { scrollTop, clientHeight } = this.box;
    const top = index * ROW_HEIGHT;
    this.box.scrollTop = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
  }

  #draw(): void {
    const { scrollTop, clientHeight, id } = this.box;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const last = Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    const inSight = this.#values.slice(first, last);
    for (const [value, { row }] of this.#shown) {
      if (inSight.includes(value)) continue;
      row.remove();
      this.#shown.delete(value);
    }
    this.box.removeAttribute("aria-activedescendant");
    inSight.forEach((value, offset) => {
      const index = first + offset;
      const { row, update } = this.#shown.get(value) ?? this.#add(value);
      const there = this.#sheet.children[offset] ?? null;
      if (there !== row) this.#sheet.insertBefore(row, there);
      row.id = `${id}-${index}`;
      row.style.top = `${index * ROW_HEIGHT}px`;
      row.ariaPosInSet = String(index + 1);
      row.ariaSetSize = String(this.#values.length);
      row.ariaSelected = String(value === this.#chosen);
      if (value === this.#chosen) this.box.setAttribute("aria-activedescendant", row.id);
      update();
    });
  }

  #add(value: T): { row: HTMLElement; update(): void } {
    const row = Object.assign(make("div", "row"), { role: "option" });
    row.onclick = () => this.rows.choose(value);
    const entry = { row, update: this.rows.build(value, row) };
    this.#shown.set(value, entry);
    return entry;
  }

  #press(event: KeyboardEvent): void {
    const page = Math.floor(this.box.clientHeight / ROW_HEIGHT);
    const all = this.#values.length;
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -all,
      End: all,
    };
    const move = (moves as Record<string, number>)[event.key];
    if (move === undefined || all === 0) return;
    event.preventDefault();
    const index = this.#values.indexOf(this.#chosen as T) + move;
    this.rows.choose(this.#values[Math.max(0, Math.min(all - 1, index))]);
  }
}
