import { useEffect, useRef, useState } from 'react';
import { Button, type PressEvent } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { makeDraggable, setDetent, type SheetOwner } from '../touch/sheet';

/** Makes the element that it stands in a sheet. Pressing it does what dragging does, for those who cannot drag. */
export function Grabber({ resists, onDismiss }: Pick<SheetOwner, 'resists' | 'onDismiss'>) {
  const ref = useRef<HTMLButtonElement>(null);
  const [isFull, setIsFull] = useState(false);
  // The handle stays under the finger that drags it, so lifting that finger would also press it.
  const wasDragged = useRef(false);
  const sheetOf = () => ref.current?.parentElement as HTMLElement;
  useEffect(
    () =>
      makeDraggable(sheetOf(), {
        resists,
        onDismiss,
        onResize: setIsFull,
        onGrab: () => (wasDragged.current = true),
      }),
    [resists, onDismiss],
  );
  useEffect(() => {
    const sheet = sheetOf();
    return () => void delete sheet.dataset.detent;
  }, []);
  const toggle = ({ pointerType }: PressEvent) => {
    if (wasDragged.current && (pointerType === 'touch' || pointerType === 'pen')) return;
    setDetent(sheetOf(), isFull ? 'half' : 'full');
    setIsFull(!isFull);
  };
  return (
    <Button
      ref={ref}
      className="grabber"
      aria-label={isFull ? messages.sheets.collapse : messages.sheets.expand}
      preventFocusOnPress
      onPointerDown={() => (wasDragged.current = false)}
      onPress={toggle}
    />
  );
}
