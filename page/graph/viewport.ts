// Zooming and dragging the graph. The browser does the scrolling.
import { byId } from "../dom.ts";
import { type Box, CARD, type Point } from "./plan.ts";

const LEAST_SCALE = 0.07;
const MOST_SCALE = 1.5;
/** A graph that must be smaller than this to fit opens at this size, and scrolls. */
const READABLE_SCALE = 0.75;
/** How far past the edges, in pixels of the graph, counts as in sight. */
const SPARE = 150;

export class Viewport {
  readonly #box = byId("viewport");
  #size = { width: 1, height: 1 };
  #scale = 1;
  #isZoomedByHand = false;

  constructor(readonly onSight: (sight: Box) => void) {
    const box = this.#box;
    box.onscroll = () => this.#look();
    new ResizeObserver(() => this.#isZoomedByHand ? this.#look() : this.#settle()).observe(box);
    const zoom = (scale: number): void => {
      this.#isZoomedByHand = true;
      this.#zoom(scale);
    };
    byId("zoom-in").onclick = () => zoom(this.#scale * 1.25);
    byId("zoom-out").onclick = () => zoom(this.#scale / 1.25);
    byId("zoom-fit").onclick = () => zoom(this.#fitting());
    box.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoom(this.#scale * Math.exp(-event.deltaY / 400));
    }, { passive: false });
    box.onpointerdown = ({ target, pointerId, pointerType }) => {
      const isOnCard = (target as Element).closest("button");
      if (pointerType === "mouse" && !isOnCard) box.setPointerCapture(pointerId);
    };
    box.onpointermove = ({ pointerId, pointerType, movementX, movementY }) => {
      if (pointerType !== "mouse" || !box.hasPointerCapture(pointerId)) return;
      box.scrollBy(-movementX, -movementY);
    };
  }

  hold(size: { width: number; height: number }): void {
    this.#size = size;
    this.#isZoomedByHand = false;
    this.#settle();
    this.#box.scrollTo(0, 0);
    this.#look();
  }

  /** Brings a card to the middle, unless it is in sight. */
  reveal({ x, y }: Point): void {
    const box = this.#box;
    const along = (start: number, length: number, scroll: number, room: number): number => {
      const [from, to] = [start * this.#scale, (start + length) * this.#scale];
      return from >= scroll && to <= scroll + room ? scroll : (from + to - room) / 2;
    };
    box.scrollTo(
      along(x, CARD.width, box.scrollLeft, box.clientWidth),
      along(y, CARD.height, box.scrollTop, box.clientHeight),
    );
  }

  #settle(): void {
    this.#zoom(Math.max(READABLE_SCALE, this.#fitting()));
  }

  #look(): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#box;
    this.onSight({
      x: scrollLeft / this.#scale - SPARE,
      y: scrollTop / this.#scale - SPARE,
      width: clientWidth / this.#scale + 2 * SPARE,
      height: clientHeight / this.#scale + 2 * SPARE,
    });
  }

  #fitting(): number {
    const { offsetWidth, offsetHeight } = this.#box;
    return Math.min(
      1,
      (offsetWidth - 2) / this.#size.width,
      (offsetHeight - 2) / this.#size.height,
    );
  }

  /** What is in the middle stays there. */
  #zoom(wanted: number): void {
    const scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, wanted));
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#box;
    const ratio = scale / this.#scale;
    this.#scale = scale;
    byId("extent").style.width = `${this.#size.width * scale}px`;
    byId("extent").style.height = `${this.#size.height * scale}px`;
    byId("sheet").style.transform = `scale(${scale})`;
    byId("sheet").classList.toggle("far", scale < 0.4);
    this.#box.scrollTo(
      (scrollLeft + clientWidth / 2) * ratio - clientWidth / 2,
      (scrollTop + clientHeight / 2) * ratio - clientHeight / 2,
    );
    this.#look();
  }
}
