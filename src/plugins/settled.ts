/** A plugin's answer. A promise that nothing is left to settle would end the process in silence, so it fails instead. */
export async function settled<Answer>(answer: Answer | Promise<Answer>): Promise<Answer> {
  let giveUp = (): void => {};
  const stalled = new Promise<never>((_, reject) => {
    // Node only tells of the next stall if the event loop has turned since this one.
    giveUp = () => void setImmediate(() => reject(new Error('It gave a promise that never settles.')));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([answer, stalled]);
  } finally {
    process.off('beforeExit', giveUp);
  }
}
