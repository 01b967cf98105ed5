import { ChevronLeft, X, type IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { messages } from '../../shared/messages';
import { Icon } from '../controls/Icon';
import { IconButton } from '../controls/IconButton';
import { goBack } from './panel-store';

export interface PanelFrame {
  canGoBack: boolean;
  onClose: () => void;
}

export function PanelHeader({
  icon,
  frame,
  children,
}: {
  icon: IconNode;
  frame: PanelFrame;
  children: ReactNode;
}) {
  return (
    <div className="panel-header">
      {frame.canGoBack ? (
        <IconButton icon={ChevronLeft} label={messages.common.back} onPress={goBack} />
      ) : (
        <Icon shape={icon} />
      )}
      {children}
      <IconButton icon={X} label={messages.common.close} onPress={frame.onClose} />
    </div>
  );
}
