import type { Detection } from './detect-reading.js';
import type { Rivalry } from './rivalries.js';

function visitorPutsMonthFirst(): boolean {
  const types = new Intl.DateTimeFormat().formatToParts(0).map(({ type }) => type);
  return types.indexOf('month') < types.indexOf('day');
}

/** For each of the two sides, whether some column of the file proves it. */
function provenSides({ habit }: Rivalry, all: readonly Detection[]): boolean[] {
  const proofs = all.filter(({ rivalry, isProof }) => isProof && habit && rivalry?.habit === habit);
  return [0, 1].map((side) =>
    proofs.some(({ rivalry, reading }) => rivalry?.readings[side] === reading),
  );
}

function usuallyMeansSecond({ habit }: Rivalry, isContinental: boolean, example: string): boolean {
  if (habit !== 'day or month') return habit !== undefined && isContinental;
  return !isContinental && !/^\d+\./.test(example) && visitorPutsMonthFirst();
}

/**
 * Chooses between two readings by what the column proves, or else the file, or else by what such
 * files usually mean. A cell stays doubtful unless its column has proof that no other contradicts.
 */
export function settleRivalry(
  { reading, rivalry, isProof, doubtful }: Detection,
  all: readonly Detection[],
  isContinental: boolean,
): Pick<Detection, 'reading' | 'doubtful'> {
  if (!rivalry) return { reading };
  const [first, second] = provenSides(rivalry, all);
  if (isProof) return { reading, doubtful: first && second ? doubtful : undefined };
  const isSecond =
    first === second ? usuallyMeansSecond(rivalry, isContinental, doubtful ?? '') : second;
  return { reading: rivalry.readings[Number(isSecond)], doubtful };
}
