/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Making and changing elements. A string always becomes a text node, and is never parsed.
import type { State } from "./step.ts";
import { STATE_NAMES } from "./words.ts";

export type Child = Node | string | false | undefined;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function button(text: string, className: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(make("button", className, text), { type: "button", onclick });
}

export function drawing(tag: string, attributes: Record<string, string | number> = {}): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

export function icon(state: State): SVGElement {
  const label = { role: "img", "aria-label": STATE_NAMES[state] };
  const svg = drawing("svg", { class: `icon ${state}`, viewBox: "0 0 16 16", ...label });
  svg.append(...byId(`shape-${state}`).cloneNode(true).childNodes);
  return svg;
}

/** The parts of a bar, in proportion to some counts. */
export function shares(counts: ReadonlyMap<State, number>, total: number): HTMLElement[] {
  return (["succeeded", "handled", "failed", "skipped", "running"] as const).map((state) => {
    const share = make("i", state);
    share.style.width = `${100 * (counts.get(state) ?? 0) / Math.max(total, 1)}%`;
    return share;
  });
}

const shown = new WeakMap<Element, string>();

/** Fills an element, unless it shows the same already: that would lose focus and selected text. */
export function refill(element: Element, facts: unknown[], children: () => Child[]): void {
  const key = JSON.stringify(facts);
  if (shown.get(element) === key) return;
  shown.set(element, key);
  fill(element, ...children());
}

export function say(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function showIcon(holder: Element, state: State): void {
  refill(holder, [state], () => [icon(state)]);
}
