// The height at any point of a grid, from the table that FieldTable.cs makes of the solution's field.

/** The sorts of cell that are not divided. */
const [OUTSIDE, OF_NODES, WHOLE, CUT] = [3, 4, 5, 6];

/** A point this share of a grid's cell beyond a side lies on it. */
const ON_SIDE = 1e-5;

const MOST_DECIMALS = 7;

const trees = report.views.table && readTrees(report.views.table);

function readTrees({ codes, shares, heights, depths, lastDigit }) {
  const reader = (numbers, count, place = 0) => () => numbers.subarray(place, (place += count));
  const [nextHeights, nextDepths] = [heights, depths].map(numbers => reader(numbers, 2 ** report.dimension));
  let [code, share] = [0, 0];
  const nextCell = () => {
    const [sort, lost] = [codes[code] & 7, codes[code++] >> 3];
    if (sort < OUTSIDE) return { axis: sort, share: shares[share++], parts: [nextCell(), nextCell()] };
    if (sort === OUTSIDE) return null;
    return { lastDigit: lastDigit + lost, heights: sort >= WHOLE && nextHeights(), depths: sort === CUT && nextDepths() };
  };
  const all = [];
  while (code < codes.length) all.push(nextCell());
  return all;
}

/** The multilinear function of some corners, x fastest, at shares of the sides. */
function blend(corners, shares) {
  const weight = corner => shares.reduce((product, share, axis) => product * ((corner >> axis) & 1 ? share : 1 - share), 1);
  return corners.reduce((sum, value, corner) => sum + weight(corner) * value, 0);
}

/** A point between two cells is read in whichever has a value there. */
function readCell(cell, shares, slack) {
  if (!cell || shares.some((share, axis) => Math.abs(share - 0.5) > 0.5 + slack[axis])) return undefined;
  if (!cell.parts) {
    const within = shares.map(share => Math.min(1, Math.max(0, share)));
    if (cell.depths && blend(cell.depths, within) < 0) return undefined;
    return { height: blend(cell.heights, within), lastDigit: cell.lastDigit };
  }
  const { axis, share, parts } = cell;
  const read = part => {
    const [from, length] = part ? [share, 1 - share] : [0, share];
    return readCell(parts[part], shares.with(axis, (shares[axis] - from) / length), slack.with(axis, slack[axis] / length));
  };
  const own = shares[axis] > share ? 1 : 0;
  return read(own) ?? read(1 - own);
}

/** The height, and the power of ten of its last good digit; or nothing outside the domain. */
function readingAt(point) {
  const view = gridView();
  const nodes = view.own[report.height] ?? view.layers[report.height];
  const near = point.reduce((cells, at, axis) => {
    const along = view.axes[axis];
    const own = along.findLastIndex(start => start <= at);
    const steps = [own, own - 1, own + 1].filter(step => step >= 0 && step < along.length - 1);
    return cells.flatMap(cell => steps.map(step => [...cell, step]));
  }, [[]]);
  for (const steps of near) {
    const cell = trees[steps.reduceRight((index, step, axis) => index * (view.axes[axis].length - 1) + step, 0)];
    const heights = cell?.heights || Array.from({ length: 2 ** steps.length }, (_, corner) =>
      nodes[steps.reduce((place, step, axis) => place + (step + ((corner >> axis) & 1)) * strideOf(view, axis), 0)]);
    const shares = view.axes.map((along, axis) =>
      (point[axis] - along[steps[axis]]) / (along[steps[axis] + 1] - along[steps[axis]]));
    const reading = readCell(cell && { ...cell, heights }, shares, shares.map(() => ON_SIDE));
    // A cell reaches a little beyond the boundary, where a positive function must not turn negative.
    const isPositive = report.vanishesOnBoundary && !report.difference && report.layers[report.height].low === 0;
    if (reading) return isPositive ? { ...reading, height: Math.max(0, reading.height) } : reading;
  }
}

/** Zeros at the end stay, to show how many digits are good. */
function formatReading({ height, lastDigit }) {
  const units = Math.round(height / 10 ** lastDigit) + 0;
  const rounded = units * 10 ** lastDigit;
  const isFixed = lastDigit <= 0 && lastDigit >= -MOST_DECIMALS;
  return (isFixed ? rounded.toFixed(-lastDigit) : rounded.toExponential(String(Math.abs(units)).length - 1)).replaceAll("-", "−");
}
