import type { IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from './Icon';
import { PlainButton } from './PlainButton';

interface Props {
  icon: IconNode;
  isDanger?: boolean;
  button?: { title: string; run: () => void };
  children: ReactNode;
}

export function Banner({ icon, isDanger, button, children }: Props) {
  return (
    <div className={isDanger ? 'banner danger' : 'banner'} role={isDanger ? 'alert' : 'status'}>
      <Icon shape={icon} />
      <p>{children}</p>
      {button && <PlainButton onPress={button.run}>{button.title}</PlainButton>}
    </div>
  );
}
