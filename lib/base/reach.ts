/** These, and all that can be reached from them, the nearest first. */
export function reach<Node>(start: Iterable<Node>, next: (node: Node) => Iterable<Node>): Node[] {
  const reached = new Set(start);
  // A set visits what is added while it is walked.
  for (const node of reached) for (const each of next(node)) reached.add(each);
  return [...reached];
}
