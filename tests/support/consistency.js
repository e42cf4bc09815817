/** Whether a host's sort of each pair of these rows, both ways round, shows one consistent order. */
export function isConsistent(rows, sortRows) {
  const stays = rows.map((a) => rows.map((b) => a === b || sortRows([a, b])[0] === a));
  const all = (holds) => rows.every((_, i) => holds(i));
  return all((i) =>
    all(
      (j) =>
        (stays[i][j] || stays[j][i]) && all((k) => !stays[i][j] || !stays[j][k] || stays[i][k]),
    ),
  );
}
