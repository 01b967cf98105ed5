// An on-screen keyboard may shrink the window, shrink only the part of it that is seen, or just lie over it. The first
// needs nothing. For the others, `--keyboard` is the height that it covers, and the page keeps out of that.

interface VirtualKeyboard extends EventTarget {
  overlaysContent: boolean;
  boundingRect: DOMRect;
}

const { virtualKeyboard } = navigator as { virtualKeyboard?: VirtualKeyboard };

function coveredHeight(): number {
  const box = virtualKeyboard?.boundingRect;
  // One that floats is the user's to move.
  if (box?.height) return box.bottom >= innerHeight - 1 ? innerHeight - box.top : 0;
  // Zooming in also shrinks what is seen.
  return visualViewport ? innerHeight - visualViewport.height * visualViewport.scale : 0;
}

export function keepClearOfKeyboard(): void {
  let covered = 0;
  const follow = () => {
    const height = Math.max(0, Math.round(coveredHeight()));
    if (Math.abs(height - covered) < 2) return;
    covered = height;
    document.documentElement.style.setProperty('--keyboard', `${height}px`);
    // Safari pushes the page up to show the caret, which is no longer needed.
    if (height > 0) scrollTo(0, 0);
    if (document.activeElement instanceof HTMLInputElement)
      document.activeElement.scrollIntoView({ block: 'nearest' });
  };
  if (virtualKeyboard) virtualKeyboard.overlaysContent = true;
  virtualKeyboard?.addEventListener('geometrychange', follow);
  visualViewport?.addEventListener('resize', follow);
}
