// The height along a line, which the reader types or drags on the plan.

const SECTION_POINTS = 301;

/** Its two ends. The plan shows it once the reader has moved it. */
const section = { ends: null, isMoved: false };

const hasSection = () => Boolean(gridView());

/** Even steps along a line, and the feet of the peaks that it passes within a step, so that no tip is cut off. */
function sharesAlong(from, to, pointOf) {
  const [length, steps] = [distance(from, to), SECTION_POINTS - 1];
  const footOf = peak => from.reduce((sum, at, axis) => sum + (peak[axis] - at) * (to[axis] - at), 0) / length ** 2;
  const feet = report.views.table.peaks.filter(peak => distance(pointOf(footOf(peak)), peak) < length / steps).map(footOf);
  return [...Array.from({ length: steps + 1 }, (_, step) => step / steps), ...feet.filter(foot => foot > 0 && foot < 1)]
    .sort((one, other) => one - other);
}

function drawSection() {
  const [from, to] = section.ends;
  const pointOf = share => from.map((at, axis) => at + share * (to[axis] - at));
  const shares = sharesAlong(from, to, pointOf);
  const readings = shares.map(share => readingAt(pointOf(share)));
  const trace = {
    type: "scatter",
    mode: "lines",
    x: shares.map(share => share * distance(from, to)),
    y: readings.map(reading => reading?.height ?? NaN),
    text: readings.map(reading => (reading ? formatReading(reading) : "")),
    line: { color: ACCENT, width: 2 },
    hoverinfo: "x+text",
  };
  const layout = baseLayout({
    xaxis: flatAxis("distance along the line", { fixedrange: true, range: [0, distance(from, to) || 1] }),
    yaxis: flatAxis(report.layers[report.height].name, { fixedrange: true }),
    hovermode: "x",
  });
  moveMarks();
  return Plotly.react(byId("cut"), { data: [trace], layout, config: PLOT_OPTIONS });
}

function setSection(ends) {
  section.ends = ends;
  fillIn(byId("ends"), ends.flat());
  return drawSection();
}

/** At first it runs along x through the first peak, or the highest node. */
function addSection() {
  const view = gridView();
  const heights = view.layers[report.height];
  const peak = [...(report.views.table.peaks[0] ?? pointAt(view, placeOfLeast(heights.length, at => -Math.abs(heights[at]))))];
  const through = report.vanishesOnBoundary ? peak : view.axes.map(along => along[along.length >> 1]);
  byId("section").hidden = false;
  byId("dragging").hidden = !report.views.plan;
  byId("ends").append(...coordinateFields(["₀", "₁"]));
  byId("ends").addEventListener("input", () => {
    const numbers = typedIn(byId("ends"));
    if (!numbers) return;
    Object.assign(section, { ends: [numbers.slice(0, report.dimension), numbers.slice(report.dimension)], isMoved: true });
    drawSection();
  });
  byId("dragging").addEventListener("click", () => {
    byId("dragging").ariaPressed = String(document.body.classList.toggle("cutting"));
  });
  byId("cut").after(element("div", { className: "tools" }, saveButton({ plot: byId("cut"), kind: "section" })));
  return setSection([view.axes[0][0], view.axes[0].at(-1)].map(x => through.with(0, x)));
}
