/** Is told what share of some work is done, from 0 to 1. */
export type Progress = (share: number) => void;

export function partOf(progress: Progress, from: number, to: number): Progress {
  return (share) => progress(from + share * (to - from));
}
