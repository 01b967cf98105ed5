import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { messages } from '../../../shared/messages';
import { fold } from '../../../shared/text/fold';
import { rowStep, useVirtualRows } from '../../base/controls/use-virtual-rows';
import { PlaceRow } from './PlaceRow';
import type { Place } from './places';

const TYPING_PAUSE_MS = 1_000;

export interface PlaceGroup {
  title?: string;
  places: Place[];
}

/** Gives each group the line of its first row, and all the lines that they take. */
function layOut(groups: PlaceGroup[]) {
  let lines = 0;
  const laidOut = groups
    .filter(({ places }) => places.length > 0)
    .map((group) => {
      const start = lines + Number(group.title !== undefined);
      lines = start + group.places.length;
      return { ...group, start };
    });
  return { laidOut, lines, places: groups.flatMap(({ places }) => places) };
}

let typed = { text: '', at: -Infinity };

/** The place whose name starts with what is being typed, from the cursor on. */
function placeNamed({ key, timeStamp }: KeyboardEvent, places: Place[], cursor: number): Place | undefined {
  typed = { text: (timeStamp - typed.at < TYPING_PAUSE_MS ? typed.text : '') + fold(key), at: timeStamp };
  const from = cursor + Number(typed.text === fold(key));
  return [...places.slice(from), ...places.slice(0, from)].find(({ tag, title }) =>
    fold(tag?.name ?? title).startsWith(typed.text),
  );
}

/** Draws only the rows in view and the one with the cursor, since a notebook may have thousands of tags. */
export function PlaceList(props: { groups: PlaceGroup[]; current: string; children: ReactNode }) {
  const { groups, current, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const { first, last } = useVirtualRows(ref);
  const { laidOut, lines, places } = useMemo(() => layOut(groups), [groups]);
  const [focusedId, setFocusedId] = useState<string>();
  const indexOf = (id?: string) => places.findIndex((place) => place.id === id);
  const cursor = [focusedId, current].map(indexOf).find((index) => index >= 0) ?? 0;
  const focusCursor = () => ref.current?.querySelector<HTMLElement>('.place[tabindex="0"]')?.focus();

  const onKeyDown = (event: KeyboardEvent) => {
    const step = rowStep(event.key, ref.current as HTMLElement, places.length);
    const isTyping = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    const next = step
      ? places[Math.max(0, Math.min(places.length - 1, cursor + step))]
      : isTyping && placeNamed(event, places, cursor);
    if (!next) return;
    event.preventDefault();
    flushSync(() => setFocusedId(next.id));
    focusCursor();
  };

  return (
    <div ref={ref} className="places">
      <div
        role="listbox"
        aria-label={messages.library.sidebar}
        style={{ '--rows': lines } as CSSProperties}
        onKeyDown={onKeyDown}
      >
        {laidOut.map(({ title, places: members, start }) => (
          <div key={title ?? ''} role={title ? 'group' : 'none'} aria-label={title}>
            {title && (
              <header aria-hidden style={{ '--index': start - 1 } as CSSProperties}>
                {title}
              </header>
            )}
            {members.flatMap((place, index) =>
              place === places[cursor] || (start + index >= first && start + index <= last) ? (
                <PlaceRow
                  key={place.id}
                  place={place}
                  line={start + index}
                  position={{ 'aria-posinset': index + 1, 'aria-setsize': members.length }}
                  isCurrent={place.id === current}
                  hasCursor={place === places[cursor]}
                  onFocus={() => setFocusedId(place.id)}
                />
              ) : (
                []
              ),
            )}
          </div>
        ))}
      </div>
      {children}
    </div>
  );
}
