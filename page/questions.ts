// A box for each question that waits for a person.
import type { Standing } from "../lib/fronts/view/replies.ts";
import { byId, icon, make } from "./dom.ts";
import { showTrouble } from "./heading.ts";
import { explain, post } from "./server.ts";

type Question = Standing["questions"][number];

/** A box stays for as long as its question does, with whatever has been typed in it. */
const boxes = new Map<string, HTMLFormElement>();

export function showQuestions(questions: readonly Question[]): void {
  const open = new Map(questions.map((question) => [JSON.stringify(question), question]));
  for (const [key, box] of boxes) {
    if (open.has(key)) continue;
    if (box.contains(document.activeElement)) byId("rows").focus({ preventScroll: true });
    box.remove();
    boxes.delete(key);
  }
  for (const [key, question] of open) {
    if (boxes.has(key)) continue;
    const box = boxFor(question);
    boxes.set(key, box);
    byId("questions").append(box);
  }
}

function boxFor(question: Question): HTMLFormElement {
  const field: HTMLInputElement | HTMLTextAreaElement = question.isMultiline
    ? make("textarea")
    : make("input");
  field.placeholder = question.placeholder ?? question.default ?? "";
  const fallback = question.default && `An empty answer means “${question.default}”.`;
  const box = make(
    "form",
    "card question",
    make("p", "asker", icon("waiting"), make("b", "", question.step), " asks"),
    make("label", "", make("span", "", question.prompt), field),
    make("button", "primary", "Answer"),
    fallback && make("p", "hint", fallback),
  );
  box.onsubmit = (event) => {
    event.preventDefault();
    post("answer", { id: question.id, text: field.value })
      .then(() => showTrouble(""), (error) => showTrouble(explain(error)));
  };
  box.onkeydown = ({ key, ctrlKey, metaKey }) => {
    if (question.isMultiline && key === "Enter" && (ctrlKey || metaKey)) box.requestSubmit();
  };
  return box;
}
