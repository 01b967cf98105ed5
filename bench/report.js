export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
}

export const p95 = (samples) => percentile(samples, 0.95);

/** Prints rows of `{ name, value, baseline, target?, isMinimum?, unit? }`, and says whether all meet their targets. */
export function printReport(title, rows) {
  const misses = ({ value, target, isMinimum }) =>
    target !== undefined && !(isMinimum ? value >= target : value <= target);
  console.log(`\n${title}`);
  console.table(
    Object.fromEntries(
      rows.map((row) => {
        const figure = (number) => (number === undefined ? '' : `${number.toFixed(1)} ${row.unit ?? 'ms'}`);
        const target = figure(row.target) + (misses(row) ? ' MISSED' : '');
        return [row.name, { Gloss: figure(row.value), baseline: figure(row.baseline), target }];
      }),
    ),
  );
  return !rows.some(misses);
}
