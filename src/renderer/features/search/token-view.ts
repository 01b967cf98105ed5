import {
  CalendarDays,
  Hash,
  Heading,
  Image,
  Link,
  Paperclip,
  Pin,
  SquareCheck,
  TextQuote,
  Trash2,
  createElement,
  type IconNode,
} from 'lucide';
import type { NodeViewConstructor } from 'prosemirror-view';
import type { Condition } from '../../../shared/query/syntax';
import { conditionOf, spokenToken, tokenLabel, tokenPrefixes } from '../../../shared/query/tokens';
import { sourceOf } from './query-schema';

const icons: Record<string, IconNode | undefined> = {
  tag: Hash,
  title: Heading,
  created: CalendarDays,
  edited: CalendarDays,
  link: Link,
  image: Image,
  attachment: Paperclip,
  task: SquareCheck,
  pinned: Pin,
  trashed: Trash2,
};

export const iconFor = ({ kind, value }: Condition) =>
  icons[kind] ?? ((kind !== 'phrase' && icons[value]) || TextQuote);

export const tokenView: NodeViewConstructor = (token) => {
  const condition = conditionOf(sourceOf(token));
  const part = (tag: string, textContent: string) =>
    Object.assign(document.createElement(tag), { textContent });
  const icon = createElement(iconFor(condition), { class: 'icon', 'aria-hidden': 'true' });
  const dom = Object.assign(document.createElement('span'), {
    className: 'token',
    title: spokenToken(condition),
  });
  dom.dataset.token = sourceOf(token);
  dom.toggleAttribute('data-negated', condition.negated === true);
  dom.append(
    ...tokenPrefixes(condition).map((word) => part('small', word)),
    icon,
    part('bdi', tokenLabel(condition)),
  );
  return { dom };
};
