// Reading a value: by pointing at a node, by a tap or the keyboard, or at a typed point.

/** The point that was chosen last, if any; off a grid also its place in the main view. */
const cursor = { point: null, place: 0 };

/** Shows again what the pointer is over. */
let refreshTooltip = () => {};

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
    refreshTooltip = () => byId("tooltip").replaceChildren(...rowsOf(nodeFacts(view, placeAt(point))));
    refreshTooltip();
    byId("tooltip").hidden = hands.isTouch;
    if (hands.isTouch) chooseNode(view, placeAt(point));
  });
  plot.on("plotly_unhover", hide);
  plot.addEventListener("pointerleave", hide);
}

function showCursor(facts, { retype = true } = {}) {
  byId("reading").replaceChildren(...rowsOf(facts));
  if (retype) fillIn(byId("point"), cursor.point);
  moveMarks();
}

function choosePoint(point, options) {
  cursor.point = point;
  showCursor(pointFacts(point), options);
}

function chooseNode(view, place) {
  if (view === gridView()) return choosePoint(pointAt(view, place));
  Object.assign(cursor, { point: pointAt(view, place), place: view === mainView() ? place : 0 });
  showCursor(nodeFacts(view, place));
}

/** Moves the cursor by some nodes across and up a panel. Off a grid, the nodes simply follow one another. */
function stepCursor({ view, axes, pointOf }, steps) {
  if (!axes) {
    const count = view.axes[0].length;
    const next = cursor.point ? cursor.place + steps[0] + steps[1] : 0;
    return chooseNode(view, Math.min(count - 1, Math.max(0, next)));
  }
  choosePoint(pointOf(...axes.map((axis, side) => {
    const along = view.axes[axis];
    const next = cursor.point ? nearestAlong(along, cursor.point[axis]) + steps[side] : along.length >> 1;
    return along[Math.min(along.length - 1, Math.max(0, next))];
  })));
}

/** The cursor stays in a slice that is paged. */
function followSlider({ view, normal, slider }) {
  refreshTooltip();
  if (cursor.point) choosePoint(cursor.point.with(normal, view.axes[normal][slider.value]));
}

/** A row of fields for the coordinates of some points. */
function coordinateFields(suffixes) {
  return suffixes.flatMap(suffix => shownAxes().map(name =>
    element("label", {}, `${name}${suffix} `, control({ type: "text", name: name + suffix, spellcheck: false }))));
}

function fillIn(fields, numbers) {
  fields.querySelectorAll("input").forEach((field, place) => {
    const [low, high] = extent(mainView().axes[place % shownAxes().length]);
    field.value = formatWithin(numbers[place], [low, high], 5).replace("−", "-");
  });
}

/** The numbers in some fields, or null unless each has one. */
function typedIn(fields) {
  const inputs = [...fields.querySelectorAll("input")];
  const numbers = inputs.map(field => (field.value.trim() ? Number(field.value.replace("−", "-").replace(",", ".")) : NaN));
  inputs.forEach((field, place) => (field.ariaInvalid = String(field.value !== "" && !Number.isFinite(numbers[place]))));
  return numbers.every(Number.isFinite) ? numbers : null;
}

function addReading() {
  byId("point").append(...coordinateFields([""]));
  byId("point").addEventListener("input", () => {
    const point = typedIn(byId("point"));
    if (point) choosePoint(point, { retype: false });
    else byId("reading").replaceChildren();
  });
}
