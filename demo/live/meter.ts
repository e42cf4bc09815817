import { byId } from '../dom.js';
import { formatCount, formatTime } from '../format.js';
import type { ResortReport, ResortRequest, ResortTimes } from './messages.js';

/** Browsers round their clocks to more than a frame's work, so it is a mean over this long. */
const WINDOW_MILLISECONDS = 500;

/** Shows the view's time for a frame beside that of sorting again. */
export class Meter {
  private readonly bars = [...byId('live-times', HTMLElement).children];
  private readonly pace = byId('live-pace', HTMLElement);
  private sums = { elapsed: 0, work: 0, frames: 0, trades: 0 };
  private request: Omit<ResortRequest, 'tradesPerFrame'> | undefined;
  private worker: Worker | undefined;
  private view: number | undefined;
  private resort: ResortTimes | undefined;
  private failure = '';

  /** Forgets the times, which were those of other rows or settings. */
  reset(request: Omit<ResortRequest, 'tradesPerFrame'>): void {
    this.stop();
    this.request = request;
    this.view = this.resort = undefined;
    this.failure = this.pace.textContent = '';
    this.draw();
  }

  stop(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.sums = { elapsed: 0, work: 0, frames: 0, trades: 0 };
  }

  addFrame(elapsed: number, work: number, trades: number): void {
    const { sums } = this;
    sums.elapsed += elapsed;
    sums.work += work;
    sums.trades += trades;
    sums.frames++;
    if (sums.elapsed < WINDOW_MILLISECONDS) return;

    const tradesPerFrame = Math.max(Math.round(sums.trades / sums.frames), 1);
    const frames = formatCount(Math.round((1000 * sums.frames) / sums.elapsed), 'frame');
    this.pace.textContent =
      this.failure || `${frames} a second, with ${formatCount(tradesPerFrame, 'change')} in each.`;
    this.view = sums.work / sums.frames;
    this.sums = { elapsed: 0, work: 0, frames: 0, trades: 0 };
    if (!this.worker && this.request) this.timeResorting({ ...this.request, tradesPerFrame });
    this.draw();
  }

  private timeResorting(request: ResortRequest): void {
    this.worker = new Worker(new URL('live-worker.js', import.meta.url), { type: 'module' });
    this.worker.onerror = () => {
      this.failure = 'Sorting again could not be timed.';
    };
    this.worker.onmessage = ({ data }: MessageEvent<ResortReport>) => {
      if ('failure' in data) this.failure = `Sorting again failed: ${data.failure}`;
      else this.resort = data;
    };
    this.worker.postMessage(request);
  }

  private draw(): void {
    const times = [this.view, this.resort?.sort, this.resort?.builtIn];
    const slowest = Math.max(...times.map((time) => time ?? 0)) || 1;
    times.forEach((time, i) => {
      const [, figure, track] = this.bars[i].children as Iterable<HTMLElement>;
      figure.textContent = time === undefined ? '—' : formatTime(time);
      track.style.setProperty('--share', String((time ?? 0) / slowest));
    });
  }
}
