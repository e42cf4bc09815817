const CROSSING_MS = 900;

/**
 * Moves a dot to and fro until the function that it returns is called. That gives the longest gap between
 * two frames. A CSS animation would not do, since it goes on while scripts hold the page up.
 */
export function moveDot(track: HTMLElement): () => number {
  const start = performance.now();
  let last = start;
  let longest = 0;
  // A hidden tab has no frames.
  const skipGap = (): void => {
    last = performance.now();
  };
  const draw = (): void => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
    const crossings = (now - start) / CROSSING_MS;
    track.style.setProperty('--place', String(1 - Math.abs((crossings % 2) - 1)));
    frame = requestAnimationFrame(draw);
  };
  let frame = requestAnimationFrame(draw);
  document.addEventListener('visibilitychange', skipGap);
  return () => {
    cancelAnimationFrame(frame);
    document.removeEventListener('visibilitychange', skipGap);
    return longest;
  };
}
