import { byId } from '../dom.js';
import { formatCount, messageOf } from '../format.js';
import { LiveTable } from './live-table.js';
import { Meter } from './meter.js';

const RATES = [1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000];
/** After a stall, the trades that were missed are dropped, or each frame would be slower than the last. */
const MAX_FRAME_MILLISECONDS = 100;

/** Runs the table while the visitor wants it to, and can see it. */
class LiveSection {
  private readonly sizes = byId('live-size', HTMLSelectElement);
  private readonly rates = byId('live-rate', HTMLInputElement);
  private readonly button = byId('live-toggle', HTMLButtonElement);
  private readonly status = byId('live-status', HTMLElement);
  private readonly meter = new Meter();
  private readonly table = new LiveTable(
    byId('live-scroller', HTMLElement),
    byId('live-keys', HTMLElement),
    () => this.startOver(),
  );
  private isWanted = false;
  private isInSight = true;
  private frame: number | undefined;
  private owedTrades = 0;

  constructor() {
    const filter = byId('live-filter', HTMLInputElement);
    filter.oninput = () => {
      this.table.setFilter(filter.value);
    };
    this.sizes.onchange = () => {
      this.load();
    };
    this.rates.oninput = () => {
      this.startOver();
    };
    this.button.onclick = () => {
      this.isWanted = !this.isWanted;
      this.update();
    };
    document.addEventListener('visibilitychange', () => {
      this.update();
    });
    this.table.filter = filter.value;
    this.load();
  }

  setInSight(isInSight: boolean): void {
    this.isInSight = isInSight;
    this.update();
  }

  private get rate(): number {
    return RATES[this.rates.valueAsNumber];
  }

  private load(): void {
    this.table.load(Number(this.sizes.value)).catch((error: unknown) => {
      this.status.textContent = `The rows could not be made: ${messageOf(error)}`;
    });
  }

  private startOver(): void {
    const { size, keys, filter } = this.table;
    const rate = this.rate.toLocaleString('en');
    byId('live-rate-text', HTMLElement).textContent = rate;
    this.rates.setAttribute('aria-valuetext', rate);
    this.meter.reset({ size, keys, filter });
    this.update();
  }

  private update(): void {
    const { size, shownSize } = this.table;
    const runs = this.isWanted && this.isInSight && !document.hidden && size > 0;
    if (runs) this.frame ??= requestAnimationFrame((time) => this.play(time, time));
    else {
      if (this.frame !== undefined) cancelAnimationFrame(this.frame);
      this.frame = undefined;
      this.meter.stop();
    }
    const state = runs ? 'Running' : this.isWanted ? 'Stopped while out of sight' : 'Paused';
    const part = shownSize < size ? `${shownSize.toLocaleString('en')} of ` : '';
    this.status.textContent =
      size > 0 ? `${state}: ${part}${formatCount(size, 'row')}` : 'Making rows…';
    this.button.textContent = this.isWanted ? 'Pause' : 'Start';
  }

  private play(time: number, lastTime: number): void {
    const elapsed = time - lastTime;
    this.owedTrades += (this.rate * Math.min(elapsed, MAX_FRAME_MILLISECONDS)) / 1000;
    const trades = Math.floor(this.owedTrades);
    this.owedTrades -= trades;
    if (trades > 0) this.meter.addFrame(elapsed, this.table.play(trades), trades);
    this.frame = requestAnimationFrame((next) => this.play(next, time));
  }
}

/** Nothing is made until the section first comes into sight. */
export function setUpLiveSection(): void {
  let section: LiveSection | undefined;
  new IntersectionObserver((entries) => {
    const isInSight = entries.at(-1)?.isIntersecting ?? false;
    if (isInSight) section ??= new LiveSection();
    section?.setInSight(isInSight);
  }).observe(byId('live', HTMLElement));
}
