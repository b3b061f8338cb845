// Where each step goes, and the lines between them.
import { Graph, layout } from "@dagrejs/dagre";
import { type Group, groupsOf, placeIn } from "./groups.ts";
import { CARD, type Plan, type Point } from "./plan.ts";

type Link = readonly [from: Group, to: Group];

const GAP = { across: 64, down: 20 };
const MARGIN = 24;
/** Dagre adds a node for each column that a link crosses. Past this many, it is given no more. */
const MOST_CROSSINGS = 600;
/** Dagre takes seconds for a large graph, and runs out of stack on a long one. Those are packed. */
const MOST_GROUPS = 200;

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
      left: link[0].x,
      right: link[1].x,
      path: pathOf(link, kept.get(link) ?? []),
    })),
  };
}

function arrange(groups: readonly Group[], links: readonly Link[]): Map<Link, Point[]> {
  const graph = new Graph();
  graph.setGraph({
    rankdir: "LR",
    ranksep: GAP.across,
    nodesep: GAP.down,
    // With no long lines to make room for, the steps can stand in even rows.
    ...!links.some(crossings) && { align: "UL", edgesep: 0 },
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const { id, width, height } of groups) graph.setNode(id, { width, height });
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

/** Fills each column with no gaps. Steps are in the order of those they need, so fewer lines cross. */
function pack(groups: readonly Group[]): void {
  const columns = columnsOf(groups);
  const tallest = Math.max(...columns.map(heightOf));
  const pull = ({ needs }: Group): number =>
    [...needs].reduce((sum, { y, height }) => sum + (y + height / 2) / needs.size, 0);
  let x = MARGIN;
  for (const column of columns) {
    let y = MARGIN + (tallest - heightOf(column)) / 2;
    for (const group of column.toSorted((a, b) => pull(a) - pull(b))) {
      Object.assign(group, { x, y });
      y += group.height + GAP.down;
    }
    // Steep lines need more room to be told apart.
    const gap = GAP.across * Math.min(3, 1 + (column.length - 1) / 10);
    x += column.reduce((most, { width }) => Math.max(most, width), 0) + gap;
  }
}

function columnsOf(groups: readonly Group[]): Group[][] {
  const sorted = groups.toSorted((a, b) => a.rank - b.rank || a.y - b.y);
  return [...Map.groupBy(sorted, ({ rank }) => rank).values()];
}

function heightOf(column: readonly Group[]): number {
  return column.reduce((sum, { height }) => sum + height + GAP.down, 0);
}

function crossings([from, to]: Link): number {
  return Math.max(0, to.rank - from.rank - 1);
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
  curveTo(to.x - 12, to.y + to.height / 2);
  return `${path}h10m-4-4 4 4-4 4`;
}
