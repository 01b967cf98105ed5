/** A ref that sets something up on its element, and takes it down when the element goes. */
export function mountRef(mount: (element: HTMLElement) => () => void) {
  return (element: HTMLElement | null) => (element ? mount(element) : undefined);
}
