// Builds the page, and draws it again when a switch changes.

const PLOT_OPTIONS = {
  responsive: true,
  displaylogo: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d", "autoScale2d", "resetCameraDefault3d"],
  toImageButtonOptions: { filename: "inflap", scale: 2 },
};
const MOST_IN_LEGEND = 40;
const FROM_ABOVE = "From above. Drag to zoom.";

const byId = id => document.getElementById(id);
const chosen = () => ({
  layer: Number(byId("layers").querySelector(":checked").value),
  lines: [...byId("lines").querySelectorAll(":checked")].map(box => box.value),
});

/** Each panel has a view, a kind, a caption, a way to draw a state, and the place of the node under the pointer. */
function panels() {
  const { surface, cloud, plan, slices, curve } = report.views;
  const listed = (view, kind, caption, draw) =>
    view && { view, kind, caption, draw: state => draw(view, state), placeAt: point => point.pointNumber };
  const coordinates = report.dimension > 3 ? `The first three of ${report.dimension} coordinates. ` : "";
  const turning = `${coordinates}Drag to turn, scroll to zoom.`;
  return [
    listed(surface ?? cloud, "solid", turning, drawSolid),
    report.dimension === 2 && listed(cloud, "points", FROM_ABOVE, drawPoints),
    plan && planePanel(plan, "plan", [0, 1], () => 0),
    ...(slices ? [2, 1, 0].map(axis => slicePanel(slices, axis)) : []),
    listed(curve, "curve", report.dimension === 0 ? "The graph has no coordinates, so its vertices are sorted." : "", drawCurve),
  ].filter(Boolean);
}

function stretchNote(view) {
  const sides = view.axes.slice(0, report.dimension).map(extent).map(([low, high]) => high - low);
  return sides.some(side => side > 0 && side < THINNEST * Math.max(...sides)) ? " The short side is stretched." : "";
}

function strideOf(view, axis) {
  return view.axes.slice(0, axis).reduce((product, along) => product * along.length, 1);
}

function planePanel(view, kind, axes, firstPlace) {
  const [across, up] = axes.map(axis => strideOf(view, axis));
  const placeOf = (row, column) => firstPlace() + row * up + column * across;
  const draw = state => drawPlane(view, axes, placeOf, state);
  return { view, kind, caption: FROM_ABOVE, draw, placeAt: point => placeOf(...point.pointNumber) };
}

/** A slice starts in the middle, or for a function that vanishes on the boundary through its extremum. */
function slicePanel(view, axis) {
  const [along, stride, heights] = [view.axes[axis], strideOf(view, axis), view.layers[report.height]];
  const peak = heights.reduce((best, value, place) => (Math.abs(value) > (Math.abs(heights[best]) || 0) ? place : best), 0);
  const value = report.vanishesOnBoundary ? Math.floor(peak / stride) % along.length : along.length >> 1;
  const slider = element("input", { type: "range", min: 0, max: along.length - 1, value, ariaLabel: AXIS_NAMES[axis] });
  const reading = new Text();
  const plane = planePanel(view, "slice", [0, 1, 2].filter(other => other !== axis), () => slider.valueAsNumber * stride);
  const draw = state => {
    reading.data = `${AXIS_NAMES[axis]} = ${formatWithin(along[slider.value], extent(along), 4)}`;
    return plane.draw(state);
  };
  return { ...plane, slider, caption: reading, draw };
}

/** All that is known of the node at a place of a view. */
function nodeFacts(view, place) {
  const isGrid = view === report.views.plan || view === report.views.slices;
  const coordinates = view.axes.slice(0, report.dimension).map((along, axis) => {
    const coordinate = along[isGrid ? Math.floor(place / strideOf(view, axis)) % along.length : place];
    return [AXIS_NAMES[axis], formatWithin(coordinate, extent(along), 5)];
  });
  const values = report.layers.map((layer, index) => {
    const value = view.layers[index][place];
    const text = layer.categories[value] ?? formatWithin(value, [layer.low, layer.high], layer.name === "residual" ? 2 : 6);
    return layer.colouring !== "picture" && !Number.isNaN(value) && [layer.name, text];
  });
  return [view.ids && ["id", view.ids[place]], ...coordinates, ...values];
}

function followPointer({ clientX, clientY }) {
  const [tooltip, gap] = [byId("tooltip"), 14];
  const [isLeft, isHigh] = [clientX < innerWidth / 2, clientY < innerHeight / 2];
  tooltip.style.left = isLeft ? `${clientX + gap}px` : "";
  tooltip.style.right = isLeft ? "" : `${document.documentElement.clientWidth - clientX + gap}px`;
  tooltip.style.top = isHigh ? `${clientY + gap}px` : "";
  tooltip.style.bottom = isHigh ? "" : `${innerHeight - clientY + gap}px`;
}

function watchHover({ plot, view, placeAt }) {
  const hide = () => (byId("tooltip").hidden = true);
  plot.on("plotly_hover", ({ points: [point] }) => {
    byId("tooltip").replaceChildren(...rowsOf(nodeFacts(view, placeAt(point))));
    byId("tooltip").hidden = false;
  });
  plot.on("plotly_unhover", hide);
  plot.addEventListener("pointerleave", hide);
}

function legend(layer) {
  if (!isNumeric(layer)) {
    const swatch = place => element("span", { className: "swatch", style: `background: ${css(painter(layer)(place))}` });
    const named = layer.categories.slice(0, MOST_IN_LEGEND).map((name, place) => element("span", {}, swatch(place), name));
    return layer.categories.length > MOST_IN_LEGEND ? [...named, `and ${layer.categories.length - MOST_IN_LEGEND} more`] : named;
  }
  const [low, high] = rampRange(layer);
  const marks = ticks([low, high], innerWidth < 500 ? 4 : 6).map(tick =>
    element("span", { style: `left: ${(100 * (tick - low)) / (high - low)}%` }, formatWithin(tick, [low, high], 4)));
  const style = `background: linear-gradient(to right, ${colourScale(layer).map(([, colour]) => colour)})`;
  return [element("span", {}, layer.name), element("div", { className: "ramp", style }, ...marks)];
}

function caption({ layer: index, lines }, isThinned) {
  const layer = report.layers[index];
  const height = report.layers[report.height].name;
  return [
    layer.caption,
    isThinned && layer.keepsLargest && "Where a view is thinned, each node shows the extreme of those that it stands for.",
    lines.includes("levels") && `The level lines of ${height} are ${format(report.views.levelStep)} apart.`,
    lines.includes("streamlines") && `Streamlines are curves of steepest ascent of ${height}.`,
  ].filter(Boolean).join(" ");
}

async function redraw(shown) {
  const state = chosen();
  document.body.ariaBusy = "true";
  byId("legend").replaceChildren(...legend(report.layers[state.layer]));
  byId("caption").textContent = caption(state, shown.some(panel => panel.view.thinned));
  await Promise.all(shown.map(panel => Plotly.react(panel.plot, { ...panel.draw(state), config: PLOT_OPTIONS })));
  document.body.ariaBusy = "false";
}

function addSwitches() {
  const labelled = (text, properties) => element("label", {}, element("input", properties), ` ${text}`);
  byId("layers").append(...report.layers.map((layer, value) =>
    labelled(layer.name, { type: "radio", name: "layer", value, checked: value === 0 })));
  const wantsLevels = isNumeric(report.layers[0]) && !report.difference;
  const lines = [["levels", "level lines", wantsLevels], ["streamlines", "streamlines", false], ["edges", "edges", true]];
  byId("lines").append(...lines.filter(([name]) => report.views[name])
    .map(([value, text, checked]) => labelled(text, { type: "checkbox", value, checked })));
}

async function addRun(run, index) {
  const title = report.difference ? ["The first run", "The second run"][index] : "The run";
  const facts = element("div", {}, element("h2", {}, title), element("dl", { className: "facts" }, ...rowsOf(details(run))));
  byId("runs").append(element("section", { className: "run" }, facts, recipe(run)));
  const chart = progress(run);
  if (!chart) return;
  const plot = element("div", { className: "plot" });
  facts.after(element("figure", {}, element("h2", {}, "Convergence"), plot, element("figcaption", {}, chart.caption)));
  await Plotly.newPlot(plot, { ...chart.figure, config: PLOT_OPTIONS });
}

async function start() {
  byId("title").textContent = report.title;
  byId("version").textContent = `Written by InfLap ${report.version}. Drawn with plotly.js ${Plotly.version}.`;
  byId("headline").append(...rowsOf(headline()));
  byId("warnings").append(...[...new Set(report.runs.flatMap(run => run.summary.warnings))].map(text => element("li", {}, text)));
  addSwitches();

  const shown = panels().map(panel => ({ ...panel, plot: element("div", { className: `plot ${panel.kind}` }) }));
  for (const panel of shown) {
    const words = element("figcaption", {}, element("div", {}, panel.caption), panel.view.thinned, stretchNote(panel.view));
    byId("views").append(element("figure", {}, panel.plot, panel.slider ?? "", words));
    panel.slider?.addEventListener("input", () => redraw([panel]));
  }
  await Promise.all(report.runs.map(addRun));
  await redraw(shown);
  shown.forEach(watchHover);
  byId("switches").addEventListener("change", () => redraw(shown));
  addEventListener("pointermove", followPointer, true);
}

start();
