import type { Rectangle, Size } from 'electron';

/** So much of a title bar must be on a screen for the window to be dragged by it. */
const GRIP = { width: 120, height: 24 };
const CASCADE = 28;

const between = (least: number, value: number, most: number) =>
  Math.round(Math.max(least, Math.min(value, most)));

function overlap(a: Rectangle, b: Rectangle): Size {
  return {
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)),
  };
}

function within(area: Rectangle, bounds: Rectangle): Rectangle {
  const [width, height] = [Math.min(bounds.width, area.width), Math.min(bounds.height, area.height)];
  return {
    x: between(area.x, bounds.x, area.x + area.width - width),
    y: between(area.y, bounds.y, area.y + area.height - height),
    width,
    height,
  };
}

export function centred(area: Rectangle, { width, height }: Size): Rectangle {
  return within(area, {
    x: area.x + (area.width - width) / 2,
    y: area.y + (area.height - height) / 2,
    width,
    height,
  });
}

/** The offset of a new window from one that it would otherwise cover exactly. */
export function cascaded(area: Rectangle, size: Size, others: Rectangle[]): Rectangle {
  const bounds = centred(area, size);
  while (others.some(({ x, y }) => Math.abs(x - bounds.x) + Math.abs(y - bounds.y) < CASCADE))
    Object.assign(bounds, { x: bounds.x + CASCADE, y: bounds.y + CASCADE });
  return within(area, bounds);
}

/**
 * Where a window was, if that can still be reached. Otherwise it is fitted to the screen that held most of it, or to
 * `usual`.
 */
export function onScreen(saved: Rectangle, areas: Rectangle[], usual: Rectangle): Rectangle {
  const covered = (area: Rectangle) => overlap(saved, area).width * overlap(saved, area).height;
  const [home] = areas.filter(covered).sort((a, b) => covered(b) - covered(a));
  if (!home) return centred(usual, saved);
  const titleBar = { ...saved, height: GRIP.height };
  const canBeDragged = areas.some((area) => {
    const { width, height } = overlap(titleBar, area);
    return width >= GRIP.width && height >= GRIP.height;
  });
  const isWhollyShown = areas.reduce((sum, area) => sum + covered(area), 0) >= saved.width * saved.height;
  const fits = saved.width <= home.width && saved.height <= home.height;
  return canBeDragged && (fits || isWhollyShown) ? saved : within(home, saved);
}
