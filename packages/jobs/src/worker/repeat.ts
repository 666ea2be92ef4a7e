/** Calls `work` again and again, with a pause after each call, until the function that it returns is called. */
export function repeat(
  seconds: number,
  work: () => Promise<unknown>,
  onError: (error: unknown) => void,
): () => void {
  let isStopped = false;
  const timer = setTimeout(async () => {
    await work().catch((error) => isStopped || onError(error));
    if (!isStopped) timer.refresh();
  }, seconds * 1000);
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
