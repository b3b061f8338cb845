// The top of the page: how the run stands, its controls, and the choice of past runs.
import type { StoredRun } from "../lib/workflow/journal/store.ts";
import { byId, fill, icon, make, refill, say, shares, showIcon } from "./dom.ts";
import type { Run } from "./run.ts";
import { explain, get, post } from "./server.ts";
import type { State } from "./step.ts";
import { count, duration, moment, phrase, STATE_NAMES } from "./words.ts";

const LOOKS: Readonly<Record<string, [State, string]>> = {
  idle: ["pending", "Ready to start"],
  running: ["running", "Running"],
  paused: ["paused", "Paused"],
  stopping: ["stopped", "Stopping"],
  stopped: ["stopped", "Stopped"],
  aborted: ["stopped", "Stopped"],
  killed: ["stopped", "Killed"],
  waiting: ["waiting", "Waiting for an answer"],
  succeeded: ["succeeded", "Succeeded"],
  failed: ["failed", "Failed"],
};

export function showHeading(run: Run, isLost: boolean): void {
  const { run: { workflow, file, id }, questions, executionState } = run.news;
  const status = questions.length > 0 && run.status === "running" ? "waiting" : run.status;
  const [state, words] = LOOKS[status] ?? ["pending", status];
  const title = `${words} · ${workflow} · Ukiryu`;
  if (document.title !== title) document.title = title;
  showIcon(byId("run-icon"), state);
  say(byId("workflow"), workflow);
  say(byId("status"), words);
  byId("status").className = `pill ${state}`;
  const times = run.start === undefined ? [] : [moment(run.start), duration(run.now - run.start)];
  say(byId("facts"), phrase(file?.split(/[\\/]/).at(-1), id && `run ${id}`, ...times));
  if (run.changed.size > 0) showTally(run);
  byId("controls").hidden = !executionState;
  showControls(isLost ? "lost" : run.status);
}

export function showTrouble(text: string): void {
  byId("trouble").hidden = !text;
  say(byId("trouble"), text);
}

export async function offerPastRuns(current?: string): Promise<void> {
  const { runs } = await get<{ runs: StoredRun[] }>("runs").catch(() => ({ runs: [] }));
  const select = byId<HTMLSelectElement>("runs");
  const options = runs.map(({ id, workflow, status, startedAt }) =>
    new Option(phrase(workflow, LOOKS[status]?.[1], moment(startedAt), id), id, id === current)
  );
  const isListed = runs.some(({ id }) => id === current);
  fill(select, !isListed && new Option("Choose a past run", ""), ...options);
  select.value = isListed ? current! : "";
  select.hidden = runs.length === 0;
  // An arrow key chooses at once and loads the page anew, so the next must find it focused.
  if (location.search) select.focus();
  select.onchange = () => location.assign(`/?${new URLSearchParams({ run: select.value })}`);
}

function showTally({ top }: Run): void {
  const counts = new Map<State, number>();
  for (const { state } of top) counts.set(state, (counts.get(state) ?? 0) + 1);
  const states = (Object.keys(STATE_NAMES) as State[]).filter((state) => counts.has(state));
  const entry = (state: State): HTMLElement => {
    const words = make("span", "", ` ${STATE_NAMES[state].toLowerCase()}`);
    words.ariaHidden = "true";
    return make("li", "", icon(state), count(counts.get(state) ?? 0), words);
  };
  refill(byId("tally"), [...counts], () => states.map(entry));
  refill(byId("progress"), [...counts], () => shares(counts, top.length));
}

/** Start, Pause and Resume are one button, so that it keeps the focus. */
function showControls(status: string): void {
  const go = { running: "Pause", paused: "Resume" }[status] ?? "Start";
  const isGoing = go !== "Start";
  offer("go", go, isGoing || status === "idle");
  offer("stop", "Stop", isGoing);
  offer("reset", "Reset", !isGoing && !["idle", "lost"].includes(status));
}

/** A button that is `disabled` would drop the focus. */
function offer(id: string, name: string, isOffered: boolean): void {
  const control = byId(id);
  say(control, name);
  control.ariaDisabled = String(!isOffered);
  control.onclick = () => {
    if (!isOffered) return;
    showTrouble("");
    post(name.toLowerCase()).catch((error) => showTrouble(explain(error)));
  };
}
