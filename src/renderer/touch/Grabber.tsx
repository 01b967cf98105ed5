import './sheet.css';
import { useEffect, useRef, useState } from 'react';
import { Button } from 'react-aria-components';
import { messages } from '../../shared/messages';
import { makeDraggable, setDetent, type SheetOwner } from './sheet';

/** Makes the element that it stands in a sheet. Pressing it does what dragging does, for those who cannot drag. */
export function Grabber({ resists, onDismiss }: Omit<SheetOwner, 'onResize'>) {
  const ref = useRef<HTMLButtonElement>(null);
  const [isFull, setIsFull] = useState(false);
  const sheetOf = () => ref.current?.parentElement as HTMLElement;
  useEffect(
    () => makeDraggable(sheetOf(), { resists, onDismiss, onResize: setIsFull }),
    [resists, onDismiss],
  );
  useEffect(() => {
    const sheet = sheetOf();
    return () => void delete sheet.dataset.detent;
  }, []);
  const toggle = () => {
    setDetent(sheetOf(), isFull ? 'half' : 'full');
    setIsFull(!isFull);
  };
  return (
    <Button
      ref={ref}
      className="grabber"
      aria-label={isFull ? messages.sheets.collapse : messages.sheets.expand}
      preventFocusOnPress
      onPress={toggle}
    />
  );
}
