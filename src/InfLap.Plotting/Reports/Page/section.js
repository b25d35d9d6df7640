// The height along a line, which the reader types or drags on the plan.

const SECTION_POINTS = 301;

/** Its two ends. The plan shows it once the reader has moved it. */
const section = { ends: null, isMoved: false };

const hasSection = () => Boolean(gridView());

function drawSection() {
  const [from, to] = section.ends;
  const shares = Array.from({ length: SECTION_POINTS }, (_, place) => place / (SECTION_POINTS - 1));
  const trace = {
    type: "scatter",
    mode: "lines",
    x: shares.map(share => share * distance(from, to)),
    y: shares.map(share => heightAt(from.map((at, axis) => at + share * (to[axis] - at)))),
    line: { color: ACCENT, width: 2 },
    hoverinfo: "x+y",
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

/** At first it runs along x through the highest node. */
function addSection() {
  const view = gridView();
  const heights = view.layers[report.height];
  const peak = pointAt(view, placeOfLeast(heights.length, place => -Math.abs(heights[place])));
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
