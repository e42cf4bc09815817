export function labelOf({ group, name, rows, arrangement }) {
  return [group, name, rows, arrangement].filter(Boolean).join(' / ');
}

/** Runs the cases whose label matches `only`, and reports each result. */
export async function runMatching(cases, only, report) {
  for (const { run, ...description } of cases) {
    if (new RegExp(only ?? '').test(labelOf(description))) {
      await report({ ...description, times: await run() });
    }
  }
}
