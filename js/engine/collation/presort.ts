import type { ReadBlock } from '../bridge/block.js';
import { lengthOf } from '../bridge/encode-text.js';
import { Job } from '../bridge/job.js';
import { valueKey } from '../bridge/key.js';
import { CUT_LENGTH, Presorted } from '../bridge/protocol.js';
import { RankQueues } from '../bridge/rank-queue.js';
import { writeColumn } from '../bridge/write-column.js';
import { WHOLE } from '../common/page.js';
import { prefetch } from '../common/prefetch.js';
import { withJob } from '../runtime/with-job.js';
import { weighUnits } from './alphabet.js';
import type { Compare } from './rank-by-comparator.js';

/** With fewer, the fixed cost of a presort is more than that of the comparisons it saves. */
const MIN_PRESORTED_TEXTS = 100;
/** With fewer strings than this for each distinct character, weighing those costs more than it saves. */
const MIN_TEXTS_PER_UNIT = 2;

export interface NearOrder {
  /** The index of each distinct string, in nearly the collator's order. */
  readonly distinct: Uint32Array;
  /** For each string, its place in `distinct`. */
  readonly places: Uint32Array;
}

/** Few strings tie for longer than the cut, and the collator settles those that do. */
function cutReader(texts: readonly string[]): ReadBlock {
  return ({ first, size, values }) => {
    prefetch(texts, first, first + size);
    for (let i = 0; i < size; i++) {
      const text = texts[first + i];
      values[i] = lengthOf(text) > CUT_LENGTH ? text.slice(0, CUT_LENGTH) : text;
    }
    return 0;
  };
}

function sendTexts(job: Job, texts: readonly string[]): number {
  const key = valueKey(cutReader(texts), (out, text) => out.string(0, text as string), 0);
  return writeColumn(job, job.block, key, new RankQueues(job, texts.length));
}

/** Runs cpp/collate/presorter.h. Undefined where that would not pay, or finds no memory. */
export function presort(texts: readonly string[], compare: Compare<string>): NearOrder | undefined {
  if (texts.length < MIN_PRESORTED_TEXTS) return undefined;
  return withJob(Job, texts.length, WHOLE, 1, texts.length, (job) => {
    const { core } = job;
    const fieldsAt = job.survey(sendTexts(job, texts)) >>> 2;
    if (fieldsAt === 0) return undefined;
    const field = (name: Presorted): number => core.views.words[fieldsAt + name];
    const copyOf = (name: Presorted, length: number): Uint32Array =>
      core.views.words.slice(field(name) >>> 2, (field(name) >>> 2) + length);

    const units = copyOf(Presorted.Units, field(Presorted.UnitCount));
    if (texts.length < MIN_TEXTS_PER_UNIT * units.length) return undefined;
    weighUnits(units, compare).forEach((weights, i) => {
      core.views.words[(field(Presorted.Weights) >>> 2) + units[i]] = weights;
    });
    if (!job.presort(compare('2', '10') < 0)) return undefined;
    return {
      distinct: copyOf(Presorted.DistinctRows, field(Presorted.DistinctCount)),
      places: copyOf(Presorted.Places, texts.length),
    };
  });
}
