// In a page: clicks on a header and typed keys, each timed from the event to the frame that shows its result.

export const COLUMNS = ['name', 'country', 'population'];
export const PAGE_SIZE = 50;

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

/** An action is a column whose header is clicked, or `{ typed }` for a new text in the search box. */
function perform(action) {
  if (typeof action === 'string') document.querySelectorAll('th')[COLUMNS.indexOf(action)].click();
  else
    Object.assign(document.querySelector('input'), { value: action.typed }).dispatchEvent(
      new Event('input', { bubbles: true }),
    );
}

/** `show` starts the app on some rows, for one of the contestants. */
export function offerClicks(show) {
  window.timeActions = async ({ contestant, file, actions }) => {
    show(await (await fetch(file)).json(), contestant);
    await frameOtherThan('');
    const timed = [];
    for (const action of actions) {
      await pause(timed.length === 0 ? FIRST_PAUSE_MS : PAUSE_MS);
      const before = shown();
      const start = performance.now();
      perform(action);
      await frameOtherThan(before);
      timed.push({ time: performance.now() - start, shown: shown() });
    }
    return timed;
  };
}
