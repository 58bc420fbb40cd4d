/** Brings one end of an element to the middle of its pane. Unlike `scrollIntoView`, it leaves the page where it is. */
export function scrollWithin(pane: Element | null, element: Element, end: 'start' | 'end' = 'start'): void {
  if (!pane) return;
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  pane.scrollTop += (end === 'start' ? inner.top : inner.bottom) - outer.top - outer.height / 2;
}
