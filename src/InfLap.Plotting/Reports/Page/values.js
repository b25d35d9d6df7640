// What is known at a node of a view, and at any point.

/** A point within this share of the domain's size of the outline lies on it. The outline is drawn no finer. */
const ON_OUTLINE = 5e-4;

const gridView = () => report.views.plan ?? report.views.slices;

/** The view whose nodes stand for the solution's. */
const mainView = () => gridView() ?? report.views.surface ?? report.views.cloud ?? report.views.curve;

const shownAxes = () => AXIS_NAMES.slice(0, report.dimension);

/** The place of the least of some numbers. NaN does not count. */
function placeOfLeast(count, numberAt) {
  let [best, least] = [0, Infinity];
  for (let place = 0; place < count; place++) {
    const number = numberAt(place);
    if (number < least) [best, least] = [place, number];
  }
  return best;
}

function nearestAlong(along, coordinate) {
  return placeOfLeast(along.length, place => Math.abs(along[place] - coordinate));
}

function pointAt(view, place) {
  const isGrid = view === gridView();
  return view.axes.slice(0, report.dimension)
    .map((along, axis) => along[isGrid ? Math.floor(place / strideOf(view, axis)) % along.length : place]);
}

function distance(one, other) {
  return Math.hypot(...one.map((coordinate, axis) => coordinate - other[axis]));
}

function nearestPlace(view, point) {
  if (view === gridView()) {
    return point.reduce((place, coordinate, axis) => place + strideOf(view, axis) * nearestAlong(view.axes[axis], coordinate), 0);
  }
  return placeOfLeast(view.axes[0].length, place => point.reduce((sum, at, axis) => sum + (at - view.axes[axis][place]) ** 2, 0));
}

/** The distance from the outline: below 0 outside, and 0 on it. */
function depthAt([x, y]) {
  const [xs, ys] = report.views.outline;
  let [least, isInside] = [Infinity, false];
  for (let end = 1; end < xs.length; end++) {
    const [fromX, fromY, runX, runY] = [xs[end - 1] - x, ys[end - 1] - y, xs[end] - xs[end - 1], ys[end] - ys[end - 1]];
    const share = Math.min(1, Math.max(0, -(fromX * runX + fromY * runY) / (runX * runX + runY * runY)));
    const gap = Math.hypot(fromX + share * runX, fromY + share * runY);
    if (gap < least) least = gap;
    if (gap >= 0 && fromY > 0 !== fromY + runY > 0 && fromX - (fromY * runX) / runY > 0) isInside = !isInside;
  }
  const size = Math.max(...gridView().axes.map(along => along.at(-1) - along[0]));
  return isInside && least > 1e-9 * size ? least : least <= ON_OUTLINE * size ? 0 : -least;
}

/** The corners of the grid's cell that holds a point, each with its weight; none beyond the grid. */
function cornersAt(view, point) {
  return point.reduce((corners, coordinate, axis) => {
    const along = view.axes[axis];
    const first = Math.min(along.length - 2, Math.max(0, along.findLastIndex(at => at <= coordinate)));
    const share = (coordinate - along[first]) / (along[first + 1] - along[first]);
    return Math.abs(share - 0.5) > 0.5 + 1e-6 ? [] : corners.flatMap(([place, weight]) =>
      [1 - share, share].map((part, step) => [place + (first + step) * strideOf(view, axis), weight * part]));
  }, [[0, 1]]);
}

/** The height at any point, or NaN. Off a grid it is that of the nearest vertex. */
function heightAt(point) {
  const view = mainView();
  const heights = view.own[report.height] ?? view.layers[report.height];
  if (view !== gridView()) return heights[nearestPlace(view, point)];
  const corners = cornersAt(view, point);
  const known = corners.filter(([place]) => !Number.isNaN(heights[place]));
  const sum = (list, valueAt) => list.reduce((total, [place, weight]) => total + weight * valueAt(place), 0);
  const hasOutline = report.views.outline?.[0].length > 0 && report.withinOutline;
  const depth = hasOutline && corners.length > 0 ? depthAt(point) : Infinity;
  if (corners.length === 0 || depth < 0) return NaN;
  if (depth === 0 && report.vanishesOnBoundary) return 0;
  if (known.length === corners.length || (!hasOutline && sum(known, () => 1) > 1 - 1e-6))
    return sum(known, place => heights[place]);
  if (!hasOutline) return report.vanishesOnBoundary && known.length > 0 ? sum(known, place => heights[place]) : NaN;
  if (!report.vanishesOnBoundary) return heightOnRim(point);

  // Beside the boundary, u is about a multiple of the distance from it.
  const ratios = known.map(([place]) => heights[place] / depthAt(pointAt(view, place))).filter(Number.isFinite);
  return (depth * ratios.reduce((total, ratio) => total + ratio, 0)) / Math.max(1, ratios.length);
}

/** The surface has vertices on the boundary, with the values that were given there. */
function heightOnRim(point) {
  const surface = report.views.surface;
  return surface ? surface.layers[report.height][nearestPlace(surface, point)] : NaN;
}

function coordinateFacts(point) {
  return point.map((at, axis) => [AXIS_NAMES[axis], formatWithin(at, extent(mainView().axes[axis]), 5)]);
}

function layerFact(layer, value) {
  const text = layer.categories[value] ?? formatWithin(value, [layer.low, layer.high], layer.name === "residual" ? 2 : 6);
  return layer.colouring !== "picture" && !Number.isNaN(value) && [layer.name, text];
}

/** All that is known of the node at a place of a view. */
function nodeFacts(view, place) {
  const values = report.layers.map((layer, index) => layerFact(layer, (view.own[index] ?? view.layers[index])[place]));
  return [view.ids && ["id", view.ids[place]], ...coordinateFacts(pointAt(view, place)), ...values];
}

/** The same for a point, which has only its height unless it is a node. */
function pointFacts(point) {
  const [view, height] = [mainView(), heightAt(point)];
  const place = nearestPlace(view, point);
  const isNode = view !== gridView() || distance(point, pointAt(view, place)) <= 1e-3 * (view.axes[0][2] - view.axes[0][1]);
  if (isNode && !Number.isNaN(view.layers[report.height][place])) return nodeFacts(view, place);
  const layer = report.layers[report.height];
  const kind = report.layers[0].colouring === "classes" && layerFact(report.layers[0], view.layers[0][place]);
  return [...coordinateFacts(point), kind, layerFact(layer, height) || [layer.name, "none: outside the domain"]];
}
