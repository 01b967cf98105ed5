import type { MarkedText } from '../../../shared/query/snippet';

export function Marked({ text, marks }: MarkedText) {
  const parts = marks.flatMap(({ from, to }, index) => [
    text.slice(marks[index - 1]?.to ?? 0, from),
    <mark key={from}>{text.slice(from, to)}</mark>,
  ]);
  return <>{[...parts, text.slice(marks.at(-1)?.to ?? 0)]}</>;
}
