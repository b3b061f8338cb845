// Where each step goes, and the lines between them.
import { Graph, layout } from "@dagrejs/dagre";
import { type Group, groupsOf, placeIn } from "./groups.ts";
import { CARD, type Plan, type Point } from "./plan.ts";

type Link = readonly [from: Group, to: Group];

const GAP = { across: 56, down: 20 };
const MARGIN = 24;
/** Dagre adds a node for each column that a link crosses. Past this many, it is given no more. */
const MOST_CROSSINGS = 600;
/** Dagre's recursion and time put a limit on the graph. Past it, the columns are filled in order. */
const MOST_GROUPS = 1500;

/** Each step is the list of those that it needs, by number. */
export function planOf(needs: readonly (readonly number[])[]): Plan {
  const groups = groupsOf(needs);
  const links = groups.flatMap((to) => Array.from(to.needs, (from): Link => [from, to]));
  const bends = groups.length > MOST_GROUPS ? undefined : arrange(groups, links);
  const isPacked = !bends || isSprawling(groups);
  if (isPacked) pack(groups);
  const kept = isPacked ? new Map<Link, Point[]>() : bends;
  const cards: Point[] = [];
  for (const group of groups) {
    group.members.forEach((step, index) => cards[step] = placeIn(group, index));
  }
  const reach = (edge: (group: Group) => number): number =>
    groups.reduce((most, group) => Math.max(most, edge(group)), 0) + MARGIN;
  return {
    width: reach(({ x, width }) => x + width),
    height: Math.max(reach(({ y, height }) => y + height), lowest(kept) + MARGIN),
    cards,
    boxes: groups.filter(({ members }) => members.length > 1)
      .map(({ x, y, width, height }) => ({ x, y, width, height })),
    links: links.map((link) => ({
      steps: [...link[0].members, ...link[1].members],
      path: pathOf(link, kept.get(link) ?? []),
    })),
  };
}

function arrange(groups: readonly Group[], links: readonly Link[]): Map<Link, Point[]> {
  const graph = new Graph();
  graph.setGraph({
    rankdir: "LR",
    ranker: groups.length > 100 ? "longest-path" : "network-simplex",
    ranksep: GAP.across,
    nodesep: GAP.down,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const { id, width, height } of groups) graph.setNode(id, { width, height });
  const crossings = ([from, to]: Link): number => Math.max(0, to.rank - from.rank - 1);
  let spent = 0;
  const given = links.toSorted((a, b) => crossings(a) - crossings(b))
    .filter((link) => (spent += crossings(link)) <= MOST_CROSSINGS);
  for (const [from, to] of given) graph.setEdge(from.id, to.id, {});
  layout(graph);
  for (const group of groups) {
    const { x, y } = graph.node(group.id);
    Object.assign(group, { x: x - group.width / 2, y: y - group.height / 2 });
  }
  const middles = [...new Set(groups.map(({ id }) => graph.node(id).x))].sort((a, b) => a - b);
  for (const group of groups) group.rank = middles.indexOf(graph.node(group.id).x);
  // Dagre's points alternate: an end or a column, then the gap between two columns.
  const inColumns = (points: Point[]): Point[] => points.slice(1, -1).filter((_, at) => at % 2);
  return new Map(given.map((link) => [link, inColumns(graph.edge(link[0].id, link[1].id).points)]));
}

/** Dagre keeps lines straight, which can spread a mesh over many times the room that it needs. */
function isSprawling(groups: readonly Group[]): boolean {
  const needed = Math.max(...columnsOf(groups).map(heightOf));
  return groups.length > 30 && groups.some(({ y }) => y > 2 * needed);
}

/** Closes the gaps in each column, and keeps its order. */
function pack(groups: readonly Group[]): void {
  let x = MARGIN;
  for (const column of columnsOf(groups)) {
    let y = MARGIN;
    for (const group of column) {
      Object.assign(group, { x, y });
      y += group.height + GAP.down;
    }
    x += column.reduce((most, { width }) => Math.max(most, width), 0) + 2 * GAP.across;
  }
}

function columnsOf(groups: readonly Group[]): Group[][] {
  const sorted = groups.toSorted((a, b) => a.rank - b.rank || a.y - b.y);
  return [...Map.groupBy(sorted, ({ rank }) => rank).values()];
}

function heightOf(column: readonly Group[]): number {
  return column.reduce((sum, { height }) => sum + height + GAP.down, 0);
}

function lowest(bends: Map<Link, Point[]>): number {
  return [...bends.values()].flat().reduce((most, { y }) => Math.max(most, y), 0);
}

/** Level through each column, and curved in the gaps. */
function pathOf([from, to]: Link, bends: readonly Point[]): string {
  let at = { x: from.x + from.width, y: from.y + from.height / 2 };
  let path = `M${at.x} ${at.y}`;
  const curveTo = (x: number, y: number): void => {
    const middle = (at.x + x) / 2;
    path += `C${middle} ${at.y} ${middle} ${y} ${x} ${y}`;
  };
  for (const { x, y } of bends) {
    curveTo(x - CARD.width / 2, y);
    at = { x: x + CARD.width / 2, y };
    path += `H${at.x}`;
  }
  curveTo(to.x - 6, to.y + to.height / 2);
  return `${path}h5m-4-4 4 4-4 4`;
}
