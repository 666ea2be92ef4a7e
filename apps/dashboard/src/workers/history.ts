export const HISTORY_SECONDS = 120;

/** A shard reports its progress in steps, so single seconds swing between nothing and too much. */
const SMOOTHING_SECONDS = 5;

/** The symbols that all of them built in each second, oldest first. Histories all end now, whatever their length. */
export function sumHistories(histories: number[][]): number[] {
  return Array.from({ length: HISTORY_SECONDS }, (_, second) =>
    histories.reduce((sum, history) => sum + (history.at(second - HISTORY_SECONDS) ?? 0), 0),
  );
}

/** Each second as the mean of the few up to it. */
export function smooth(history: number[]): number[] {
  return history.map((_, second) => {
    const recent = history.slice(Math.max(second + 1 - SMOOTHING_SECONDS, 0), second + 1);
    return recent.reduce((sum, symbols) => sum + symbols, 0) / recent.length;
  });
}
