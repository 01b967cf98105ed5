const BLINKS_FOR_MS = 10_000;

/** Each blink draws a frame, which is all that an idle window would do. So the caret stands still after a while, as in GTK. */
export function restCaretWhenIdle(): void {
  const { style } = document.body;
  let timer: number | undefined;
  const wake = () => {
    style.removeProperty('caret-animation');
    clearTimeout(timer);
    timer = window.setTimeout(() => style.setProperty('caret-animation', 'manual'), BLINKS_FOR_MS);
  };
  for (const type of ['keydown', 'pointerdown', 'focus']) window.addEventListener(type, wake, true);
  wake();
}
