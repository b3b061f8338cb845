const MOST_SOURCES = 20_000;

/** A function of a source that works each answer out once. A server that runs for long starts afresh. */
export function remembered<Answer>(work: (source: string) => Answer): (source: string) => Answer {
  const answers = new Map<string, Answer>();
  return (source) => {
    if (answers.has(source)) return answers.get(source) as Answer;
    if (answers.size >= MOST_SOURCES) answers.clear();
    const answer = work(source);
    answers.set(source, answer);
    return answer;
  };
}
