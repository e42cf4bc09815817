import type { Selection } from './selection.js';

/**
 * The page is hidden when the browser looks for the address's section, so this goes there. It does
 * so again once the first rows have changed the page's height, unless the visitor has taken over.
 */
export function scrollToHash(selection: Selection): void {
  const section = document.getElementById(location.hash.slice(1));
  let isFollowing = true;
  function follow(): void {
    if (isFollowing) section?.scrollIntoView();
  }
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, () => (isFollowing = false), { once: true, passive: true });
  requestAnimationFrame(follow);
  selection.onChange(() =>
    requestAnimationFrame(() => {
      follow();
      isFollowing = false;
    }),
  );
}
