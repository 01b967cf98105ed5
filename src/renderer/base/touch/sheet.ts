import { settleFrom, watchDrags } from './drag';

/** How far a release is carried on by its speed, in milliseconds. */
const GLIDE_MS = 180;
const RESISTED = 0.25;

export interface SheetOwner {
  /** It holds input that would be lost, so it follows a downward drag only a little. */
  resists?: () => boolean;
  onGrab: () => void;
  onDismiss: () => void;
  onResize: (isFull: boolean) => void;
}

/** Whether something between the finger and the sheet would rather scroll. */
function scrolls(target: Element, sheet: HTMLElement, direction: 1 | -1): boolean {
  const isFull = sheet.dataset.detent === 'full';
  for (let element: Element | null = target; element && element !== sheet; element = element.parentElement) {
    // A half sheet grows before its content moves up.
    const isScrolled = direction > 0 ? element.scrollTop > 0 : isFull;
    if (
      isScrolled &&
      element.scrollHeight > element.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(element).overflowY)
    )
      return true;
  }
  return false;
}

/** Moves a sheet to a height, from wherever it is seen to be. */
export function setDetent(sheet: HTMLElement, detent: 'half' | 'full'): void {
  const { top } = sheet.getBoundingClientRect();
  sheet.style.translate = '';
  sheet.dataset.detent = detent;
  void settleFrom(sheet, `0 ${top - sheet.getBoundingClientRect().top}px`);
}

/** Lets a finger drag a sheet between its two heights, and away. Returns a function that ends that. */
export function makeDraggable(sheet: HTMLElement, owner: SheetOwner): () => void {
  return watchDrags('y', ({ target, direction }) => {
    if (!sheet.contains(target) || target.closest('.grip') || scrolls(target, sheet, direction))
      return undefined;
    owner.onGrab();
    const before = sheet.dataset.detent === 'full' ? 'full' : 'half';
    for (const animation of sheet.getAnimations()) animation.finish();
    const heightAt = (detent: string) => (sheet.dataset.detent = detent) && sheet.offsetHeight;
    // It is laid out once, at its full height, and from then on only moved.
    const [half, full] = [heightAt('half'), heightAt('full')] as [number, number];
    const resists = owner.resists?.() ?? false;
    const heightAfter = (offset: number) => Math.min(full, (before === 'full' ? full : half) - offset);
    const settle = (detent: 'half' | 'full') => {
      setDetent(sheet, detent);
      owner.onResize(detent === 'full');
    };
    return {
      move(offset) {
        const height = heightAfter(offset);
        const shown = resists && height < half ? half - (half - height) * RESISTED : height;
        sheet.style.translate = `0 ${full - shown}px`;
      },
      release(offset, velocity) {
        const aimedAt = heightAfter(offset + velocity * GLIDE_MS);
        const isDismissed = aimedAt < half * 0.6;
        if (!isDismissed || resists) settle(aimedAt > (half + full) / 2 ? 'full' : 'half');
        if (isDismissed) owner.onDismiss();
      },
      cancel: () => settle(before),
    };
  });
}
