import * as fc from "fast-check";
import { planOf } from "../../page/graph/layout.ts";
import { CARD } from "../../page/graph/plan.ts";
import { assert, SEED, test } from "../support.ts";

const each = (length, needsOf) => Array.from({ length }, (_, step) => needsOf(step));

function assertLegible(needs) {
  const { cards, width, height, links } = planOf(needs);
  const overlap = (a, b) => Math.abs(a.x - b.x) < CARD.width && Math.abs(a.y - b.y) < CARD.height;
  needs.forEach((list, step) => {
    const { x, y } = cards[step];
    assert.ok(x >= 0 && y >= 0 && x + CARD.width <= width && y + CARD.height <= height);
    assert.equal(cards.findIndex((other) => overlap(other, cards[step])), step);
    for (const need of list) {
      assert.ok(cards[need].x + CARD.width < x, `${need} is not left of ${step}`);
      assert.ok(links.some(({ steps }) => steps.includes(need) && steps.includes(step)));
    }
  });
  assert.ok(links.every(({ path }) => !path.includes("NaN")));
  return { width, height };
}

test("layout: no step covers another, and each is joined to those it needs, on its left", () => {
  const graphs = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { maxLength: 40, size: "max" })
    .map((picks) => picks.map((list, step) => step ? list.map((pick) => pick % step) : []));
  fc.assert(fc.property(graphs, (needs) => void assertLegible(needs)), { ...SEED, numRuns: 15 });
});

test("layout: a wide fan is a block, and a chain of any length is a line", () => {
  const fan = assertLegible(each(1000, (step) => step ? [0] : []));
  assert.ok(fan.height < 2 * fan.width);
  assert.ok(assertLegible(each(2000, (step) => step ? [step - 1] : [])).height < 200);
});

test("layout: a mesh whose lines cross many columns takes little more room than its steps", () => {
  const { height } = assertLegible(
    each(150, (step) => step < 10 ? [] : [step - 10, step * 7 % 10]),
  );
  assert.ok(height < 30 * CARD.height, `${height}`);
});
