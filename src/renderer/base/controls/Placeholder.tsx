import { CircleAlert, type IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { messages } from '../../../shared/messages';
import { Icon } from './Icon';
import { PlainButton } from './PlainButton';

/** Stands where content would be, and says what to do next. */
export function Placeholder(props: { icon: IconNode; title: string; hint: string; children?: ReactNode }) {
  return (
    <div className="placeholder">
      <Icon shape={props.icon} />
      <strong>{props.title}</strong>
      <p>{props.hint}</p>
      {props.children}
    </div>
  );
}

export function Failure({ title, reason, onRetry }: { title: string; reason: string; onRetry: () => void }) {
  return (
    <div className="failure" role="alert">
      <Placeholder icon={CircleAlert} title={title} hint={reason}>
        <PlainButton onPress={onRetry}>{messages.common.retry}</PlainButton>
      </Placeholder>
    </div>
  );
}

export function Loading() {
  return (
    <div className="loading" role="progressbar" aria-label={messages.common.loading}>
      <span />
      <span />
      <span />
    </div>
  );
}
