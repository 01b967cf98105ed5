/** Numbers one view's searches, so that the host can abandon those that it no longer wants. */
export function takeTurns(): () => { asker: string; number: number } {
  const asker = crypto.randomUUID();
  let number = 0;
  return () => ({ asker, number: ++number });
}
