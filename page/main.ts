// The live view: it hears of a run, and draws what changed once a frame.
import { Details } from "./details/details.ts";
import { byId } from "./dom.ts";
import { Graph } from "./graph/graph.ts";
import { offerPastRuns, showHeading, showTrouble } from "./heading.ts";
import { showQuestions } from "./questions.ts";
import { Run } from "./run.ts";
import { explain, follow, Refusal } from "./server.ts";
import type { Step } from "./step.ts";
import { Timeline } from "./timeline.ts";

const TICK_MS = 250;
/** The page follows a quick run no faster than the eye can. */
const DWELL_MS = 1000;

const graph = new Graph(choose);
const timeline = new Timeline(choose);
const details = new Details(choose);

let run: Run | undefined;
/** The step that the user chose. It is in the address too, so that a reload keeps it. */
let choice = new URLSearchParams(location.hash.slice(1)).get("step");
let followed: { name?: string; at: number } = { at: 0 };
let isDue = false;
let isLost = false;

follow({
  hear(news, isFresh) {
    if (isFresh || !run) run = new Run(news);
    if (isFresh && !news.executionState) offerPastRuns(news.run.id);
    if (isLost) showTrouble("");
    isLost = false;
    run.hear(news);
    showQuestions(news.questions);
    if (!news.more) drawSoon();
  },
  lose(error) {
    isLost = true;
    if (error instanceof Refusal) offerPastRuns();
    const more = error instanceof Refusal ? "" : " This is the last that it said. Trying again…";
    showTrouble(explain(error) + more);
    drawSoon();
  },
});

setInterval(() => {
  if (run?.isGoing && !isLost) drawSoon();
}, TICK_MS);

// Whoever has begun to look around must not be carried off to another step.
for (const type of ["wheel", "touchmove"]) {
  document.querySelector("main")?.addEventListener(type, () => {
    if (run?.isGoing) choice ??= followed.name ?? null;
  }, { passive: true });
}

function choose(step: Step): void {
  choice = step.name;
  history.replaceState(null, "", `#${new URLSearchParams({ step: choice })}`);
  draw();
}

function drawSoon(): void {
  if (!isDue) requestAnimationFrame(draw);
  isDue = true;
}

function draw(): void {
  isDue = false;
  document.body.classList.toggle("lost", isLost);
  byId("questions").inert = isLost;
  if (!run) return;
  const chosen = run.steps.get(choice ?? "") ?? stepToFollow(run);
  showHeading(run, isLost);
  graph.show(run, chosen);
  timeline.show(run, chosen);
  details.show(run, chosen);
  run.changed.clear();
}

/** Until the user chooses, the page follows the run. */
function stepToFollow(run: Run): Step | undefined {
  if (!run.isGoing || Date.now() - followed.at > DWELL_MS) {
    const name = mostTelling(run)?.name;
    if (name !== followed.name) followed = { name, at: Date.now() };
  }
  return run.steps.get(followed.name ?? "");
}

function mostTelling({ top, latest }: Run): Step | undefined {
  return top.find(({ state }) => state === "failed") ??
    top.find(({ state }) => state === "waiting") ?? latest?.lineage[0] ?? top[0];
}
