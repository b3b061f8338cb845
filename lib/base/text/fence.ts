/** A run of a mark that is longer than any in the text, and so cannot be closed from inside. */
export function fence(mark: string, text: string, least: number): string {
  const runs = text.match(new RegExp(`[${mark}]+`, "g")) ?? [];
  return mark.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}
