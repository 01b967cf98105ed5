import { flip, offset, shift } from '@floating-ui/dom';
import { useEffect, useRef } from 'react';
import { messages } from '../../../shared/messages';
import { Icon } from '../controls/Icon';
import { useAnchored, type Anchoring } from '../controls/use-anchored';
import { COMPLETION_ID, optionId, useCompletion, type Completion } from './completion-store';

const anchoring: Anchoring = {
  placement: 'bottom-start',
  hidesWithAnchor: true,
  middleware: [offset({ mainAxis: 6, alignmentAxis: -12 }), flip({ padding: 8 }), shift({ padding: 8 })],
};

function List({ anchor, options, highlighted, width }: Completion) {
  const ref = useRef<HTMLDivElement>(null);
  useAnchored(ref, anchor, anchoring);
  useEffect(() => {
    const attributes = Object.entries({
      'aria-autocomplete': 'list',
      'aria-controls': COMPLETION_ID,
      ...(highlighted !== undefined && { 'aria-activedescendant': optionId(highlighted) }),
    });
    for (const [name, value] of attributes) anchor.element.setAttribute(name, value);
    document.getElementById(optionId(highlighted ?? 0))?.scrollIntoView({ block: 'nearest' });
    return () => attributes.forEach(([name]) => anchor.element.removeAttribute(name));
  }, [anchor.element, highlighted]);
  return (
    <div
      ref={ref}
      id={COMPLETION_ID}
      className="completion floating"
      style={{ width }}
      role="listbox"
      tabIndex={0}
      aria-label={messages.chips.suggestions}
      // The caret must stay in the text.
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.map((option, index) => (
        <div
          key={index}
          id={optionId(index)}
          className="menu-row"
          role="option"
          aria-selected={index === highlighted}
          onClick={() => option.accept()}
        >
          {option.icon && <Icon shape={option.icon} />}
          <span className="one-line" dir="auto">
            {option.title}
          </span>{' '}
          <small>{option.detail}</small>
        </div>
      ))}
    </div>
  );
}

export function CompletionList() {
  const { completion } = useCompletion();
  return completion && <List {...completion} />;
}
