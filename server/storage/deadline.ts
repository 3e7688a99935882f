/**
 * Calls `giveUp` after `milliseconds`, unless the returned function is called first. Answers that
 * have already arrived are read before giving up, so that a pause of this process does not pass
 * for the other side's silence.
 */
export function afterSilence(milliseconds: number, giveUp: () => void): () => void {
  let lastLook: NodeJS.Immediate | undefined;
  const timer = setTimeout(() => (lastLook = setImmediate(giveUp)), milliseconds);
  return () => {
    clearTimeout(timer);
    clearImmediate(lastLook);
  };
}
