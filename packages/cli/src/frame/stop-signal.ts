export const stopSignals = ['SIGINT', 'SIGTERM'] as const;

/** Hears each signal once, so that its repeat ends the process at once. Gives the function that stops listening. */
export function onStopSignal(stop: (name: NodeJS.Signals) => void): () => void {
  for (const name of stopSignals) process.once(name, stop);
  return () => {
    for (const name of stopSignals) process.off(name, stop);
  };
}

/** Resolves at the first signal to stop. It then stops listening, so that a second signal ends the process at once. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stopListening = onStopSignal(() => {
      stopListening();
      resolve();
    });
  });
}
