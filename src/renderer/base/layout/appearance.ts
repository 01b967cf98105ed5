import { chainChanged } from '../actions/responders';
import { useSettings } from '../settings/settings';

const { dataset, style } = document.documentElement;
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const isPointerCoarse = () => dataset.pointer === 'coarse';

function applyTheme(): void {
  const { theme, interfaceSize, textSize, noteFont, lineWidth } = useSettings.getState();
  const wanted = theme === 'system' ? (prefersDark.matches ? 'dark' : 'light') : theme;
  if (dataset.theme !== wanted) dataset.theme = wanted;
  if (dataset.font !== noteFont || dataset.width !== lineWidth)
    Object.assign(dataset, { font: noteFont, width: lineWidth });
  style.fontSize = interfaceSize === 100 ? '' : `${interfaceSize}%`;
  style.setProperty('--note-size', `${textSize / 100}rem`);
}

export function followAppearance(): void {
  applyTheme();
  useSettings.subscribe(applyTheme);
  prefersDark.addEventListener('change', applyTheme);
  dataset.pointer = matchMedia('(pointer: coarse)').matches ? 'coarse' : 'fine';
  // A convertible has both kinds, so targets are sized for the one last used. Not until it lifts, or they would move under it.
  const onLift = ({ pointerType }: PointerEvent) => {
    const pointer = pointerType === 'mouse' ? 'fine' : 'coarse';
    if (dataset.pointer === pointer) return;
    dataset.pointer = pointer;
    chainChanged();
  };
  window.addEventListener('click', (event) => event.pointerType && setTimeout(() => onLift(event)), true);
  // The menu key's event claims to be from a mouse.
  window.addEventListener(
    'contextmenu',
    (event) =>
      ['touch', 'pen'].includes(event.pointerType) || event.button === 2 ? onLift(event) : undefined,
    true,
  );
  window.addEventListener('pointercancel', onLift, true);
}

/** How long an animation may take. */
export const motionTime = (milliseconds: number) =>
  matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : milliseconds;
