// Apart from the rest, since every start of the command line sets it.

let isKept = false;

/**
 * Has this process note how its calls' and workflows' assertions turn out, for `trustScores` and
 * `ukiryu trust`. Until then a program notes nothing. The setting `trust_history` can still forbid it.
 */
export function keepTrustHistory(isWanted = true): void {
  isKept = isWanted;
}

export function keepsTrustHistory(): boolean {
  return isKept;
}
