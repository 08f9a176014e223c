// The functions that work out a context, each from whole columns in which an empty cell is None.

const byGroup = (
  name: string,
  parameters: string,
  perGroup: string,
): string => `def ${name}(${parameters}) -> list:
    return _by_group(groups, ${perGroup})`;

const OF_CELLS = "cells: list, groups: list | None = None";

const summary = (name: string, value: string): string =>
  `def ${name}(${OF_CELLS}) -> list:
    def of_group(cells: list) -> list:
        numbers = [cell for cell in cells if cell is not None]
        return [${value}] * len(cells)

    return _by_group(groups, of_group, cells)`;

export const CONTEXTS: Readonly<Record<string, string>> = {
  _by_group: `def _by_group(groups: list | None, work: Callable[[list], list], cells: list) -> list:
    """Does the work on each group's cells, and puts the results in the rows' order."""
    members: dict = {}
    for at, group in enumerate([0] * len(cells) if groups is None else groups):
        members.setdefault(_folded(group), []).append(at)
    members.pop(None, None)
    results: list = [None] * len(cells)
    for places in members.values():
        for at, result in zip(places, work([cells[at] for at in places])):
            results[at] = result
    return results`,
  _filled: `def _filled(cell: Any) -> str | None:
    return _text(cell) if _text(cell).strip() else None`,
  _previous: byGroup(
    "_previous",
    `${OF_CELLS}, start: Any = None`,
    "lambda cells: [start, *cells], cells",
  ),
  _last_filled: byGroup(
    "_last_filled",
    OF_CELLS,
    "lambda cells: list(itertools.accumulate(cells, lambda last, cell: last if cell is None else cell)), cells",
  ),
  _running_sum: byGroup(
    "_running_sum",
    OF_CELLS,
    "lambda cells: list(itertools.accumulate(cell or 0 for cell in cells)), cells",
  ),
  _row_number: byGroup(
    "_row_number",
    OF_CELLS,
    "lambda cells: list(range(1, len(cells) + 1)), cells",
  ),
  _count: byGroup("_count", OF_CELLS, "lambda cells: [len(cells)] * len(cells), cells"),
  _total: summary("_total", "sum(numbers)"),
  _average: summary("_average", "sum(numbers) / len(numbers) if numbers else None"),
  _largest: summary("_largest", "max(numbers, default=None)"),
  _smallest: summary("_smallest", "min(numbers, default=None)"),
  _rank: `def _rank(${OF_CELLS}) -> list:
    def of_group(cells: list) -> list:
        order = sorted(-cell for cell in cells if cell is not None)
        return [None if cell is None else bisect.bisect_left(order, -cell) + 1 for cell in cells]

    return _by_group(groups, of_group, cells)`,
  _lookup: `def _lookup(values: list, keys: list, band: tuple | None = None, default: Any = None) -> list:
    """Each key and the band are pairs of columns: the table's, and the rows'."""
    exact: dict = {}
    loose: dict = {}
    for at in range(len(values)):
        key = tuple(theirs[at] for theirs, _ in keys)
        exact.setdefault(key, []).append(at)
        loose.setdefault(tuple(map(_folded, key)), []).append(at)

    def find(row: int) -> Any:
        key = tuple(ours[row] for _, ours in keys)
        if None in key or (band and band[1][row] is None):
            return None
        places = exact.get(key) or loose.get(tuple(map(_folded, key)), [])
        if band:
            places = [at for at in places if band[0][at] is not None and band[0][at] <= band[1][row]][-1:]
        return values[places[0]] if places else default

    return [find(row) for row in range(len((band or keys[0])[1]))]`,
};
