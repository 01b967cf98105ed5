const { dataset } = document.documentElement;
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const isPointerCoarse = () => dataset.pointer === 'coarse';

function applyTheme(): void {
  dataset.theme = prefersDark.matches ? 'dark' : 'light';
}

export function followAppearance(): void {
  applyTheme();
  prefersDark.addEventListener('change', applyTheme);
  dataset.pointer = matchMedia('(pointer: coarse)').matches ? 'coarse' : 'fine';
  // A convertible has both kinds, so targets are sized for the one last used. Not until it lifts, or they would move under it.
  const onLift = ({ pointerType }: PointerEvent) =>
    (dataset.pointer = pointerType === 'mouse' ? 'fine' : 'coarse');
  window.addEventListener('click', (event) => event.pointerType && setTimeout(() => onLift(event)), true);
  window.addEventListener('contextmenu', (event) => event.pointerType && onLift(event), true);
  window.addEventListener('pointercancel', onLift, true);
}
