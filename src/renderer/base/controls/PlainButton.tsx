import type { ReactNode } from 'react';

interface Props {
  isPrimary?: boolean;
  onPress: () => unknown;
  children: ReactNode;
}

/** A button for the parts that are drawn before React Aria has loaded. */
export function PlainButton({ isPrimary, onPress, children }: Props) {
  const className = isPrimary ? 'button primary plain-button' : 'button plain-button';
  return (
    <button type="button" className={className} onClick={() => onPress()}>
      {children}
    </button>
  );
}
