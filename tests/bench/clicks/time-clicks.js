// In a page: clicks on a header, each timed from the event to the frame that shows its result.

export const COLUMNS = ['name', 'country', 'population'];
export const PAGE_SIZE = 50;

const LATER_CLICKS = 5;
const FIRST_PAUSE_MS = 1000;
const PAUSE_MS = 120;
const MAX_WAIT_MS = 20_000;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const shown = () => document.querySelector('tbody')?.textContent.trim() ?? '';

/** A message that is posted while a frame is prepared arrives once that has been painted. */
function frameOtherThan(before) {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The page did not change')), MAX_WAIT_MS);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    const look = () => (shown() === before ? requestAnimationFrame(look) : port2.postMessage(0));
    requestAnimationFrame(look);
  });
}

/** `show` starts the app on some rows. Every click after the first turns the order round. */
export function offerClicks(show) {
  window.timeClicks = async ({ isOurs, file, column }) => {
    show(await (await fetch(file)).json(), isOurs);
    await frameOtherThan('');
    const clicks = [];
    for (let i = 0; i <= LATER_CLICKS; i++) {
      await pause(i === 0 ? FIRST_PAUSE_MS : PAUSE_MS);
      const before = shown();
      const start = performance.now();
      document.querySelectorAll('th')[COLUMNS.indexOf(column)].click();
      await frameOtherThan(before);
      clicks.push({ time: performance.now() - start, shown: shown() });
    }
    return clicks;
  };
}
