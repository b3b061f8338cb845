// Steps with the same neighbours share a box, so that a wide fan is one node of the layout.
import { type Box, CARD, type Point } from "./plan.ts";

export interface Group extends Box {
  readonly members: number[];
  readonly needs: Set<Group>;
  readonly id: string;
  rank: number;
}

/** Up to this many twins are drawn apart. */
const FEW = 3;
const PADDING = 8;

export function groupsOf(needs: readonly (readonly number[])[]): Group[] {
  const dependents = needs.map((): number[] => []);
  needs.forEach((list, step) => list.forEach((need) => dependents[need].push(step)));
  const twins = Map.groupBy(
    needs.keys(),
    (step) => `${needs[step].toSorted()} ${dependents[step]}`,
  );
  const groups = [...twins.values()]
    .flatMap((steps) => steps.length > FEW ? [steps] : steps.map((step) => [step]))
    .map((members, index): Group => {
      const size = sizeOf(members.length);
      return { id: `g${index}`, members, needs: new Set(), rank: 0, x: 0, y: 0, ...size };
    });
  const groupOf = new Map(groups.flatMap((group) => group.members.map((step) => [step, group])));
  for (const group of groups) {
    for (const need of needs[group.members[0]]) group.needs.add(groupOf.get(need)!);
  }
  rank(groups);
  return groups;
}

/** The length of the longest way to each group. */
function rank(groups: readonly Group[]): void {
  const dependents = new Map(groups.map((group): [Group, Group[]] => [group, []]));
  for (const group of groups) group.needs.forEach((need) => dependents.get(need)!.push(group));
  const unmet = new Map(groups.map((group) => [group, group.needs.size]));
  const ready = groups.filter(({ needs }) => needs.size === 0);
  for (const group of ready) {
    for (const next of dependents.get(group)!) {
      next.rank = Math.max(next.rank, group.rank + 1);
      unmet.set(next, unmet.get(next)! - 1);
      if (unmet.get(next) === 0) ready.push(next);
    }
  }
}

function columnsFor(size: number): number {
  return Math.ceil(Math.sqrt(size / 4));
}

function sizeOf(size: number): Pick<Box, "width" | "height"> {
  if (size === 1) return CARD;
  const columns = columnsFor(size);
  return {
    width: columns * (CARD.width + PADDING) + PADDING,
    height: Math.ceil(size / columns) * (CARD.height + PADDING) + PADDING,
  };
}

export function placeIn({ x, y, members: { length } }: Group, index: number): Point {
  if (length === 1) return { x, y };
  const columns = columnsFor(length);
  return {
    x: x + PADDING + index % columns * (CARD.width + PADDING),
    y: y + PADDING + Math.floor(index / columns) * (CARD.height + PADDING),
  };
}
