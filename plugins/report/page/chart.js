/* Cost and temperature over the run, on logarithmic scales, with the phases behind them. */
import { byId } from "./dom.js";
import { briefText, numberText } from "./format.js";

const CHART = {
  left: 52,
  right: 12,
  top: 26,
  costBottom: 226,
  heatTop: 258,
  bottom: 348,
  height: 384,
};
const PHASE_NAMES = {
  1: "Phase 1: clearing violations",
  1.5: "Phase 1.5: intensifying",
  2: "Phase 2: improving",
};
const LETTER_WIDTH = 7;
const chart = byId("chart");

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function draw(tag, attributes, text = "") {
  const shape = document.createElementNS(chart.namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, `${value}`));
  shape.textContent = text;
  chart.append(shape);
}

/**
 * Round numbers between two ends, evenly spaced.
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
function evenTicks(low, high, most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const gap = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= most) || 10);
  const first = Math.ceil(low / gap);
  return Array.from({ length: Math.floor(high / gap) - first + 1 }, (_, i) => (first + i) * gap);
}

/**
 * The same for a logarithmic scale.
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
function logTicks(low, high, most) {
  if (high / low < 5) {
    return evenTicks(low, high, most);
  }
  const decades = Math.log10(high / low);
  const factors = 3 * decades <= most + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  const ticks = [];
  for (
    let power = Math.floor(Math.log10(low));
    10 ** power <= high;
    power += Math.ceil(decades / most)
  ) {
    ticks.push(...factors.map((factor) => factor * 10 ** power));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/**
 * @param {string} title
 * @param {TracePoint[]} trace
 * @param {TracePoint[]} settled the points that set the scale; others may lie on its edges
 * @param {("current" | "best" | "temperature")[]} series
 * @param {{x: (seconds: number) => number, right: number, top: number, bottom: number}} area
 */
function drawPanel(title, trace, settled, series, { x, right, top, bottom }) {
  const values = settled
    .flatMap((point) => series.map((name) => point[name]))
    .filter((value) => value > 0);
  const low = (values.length > 0 ? Math.min(...values) : 1) / 1.15;
  const high = Math.max(...values, low) * 1.15;
  /**
   * @param {number} value
   */
  const y = (value) =>
    bottom -
    ((bottom - top) * Math.log(Math.min(Math.max(value, low), high) / low)) / Math.log(high / low);
  for (const tick of logTicks(low, high, Math.floor((bottom - top) / 28))) {
    draw("line", { class: "rule", x1: CHART.left, x2: right, y1: y(tick), y2: y(tick) });
    const text = tick < 0.001 ? tick.toExponential(0) : briefText(tick);
    draw("text", { x: CHART.left - 6, y: y(tick) + 4, "text-anchor": "end" }, text);
  }
  draw("line", { class: "axis", x1: CHART.left, x2: right, y1: bottom, y2: bottom });
  draw("text", { class: "panel", x: 0, y: top - 12 }, title);
  for (const name of series) {
    const points = trace.map(
      (point) => `${x(point.seconds).toFixed(1)},${y(point[name]).toFixed(1)}`
    );
    draw("polyline", { class: name, points: points.join(" ") });
  }
}

/**
 * Each phase is a band, named as fully as its width allows.
 * @param {TracePoint[]} trace
 * @param {(seconds: number) => number} x
 */
function drawPhases(trace, x) {
  let from = x(trace[0].seconds);
  trace.forEach(({ phase, seconds }, i) => {
    if (i + 1 < trace.length && trace[i + 1].phase === phase) {
      return;
    }
    const width = Math.max(x(seconds) - from, 2);
    const name = [PHASE_NAMES[phase], `Phase ${phase}`, phase].find(
      (text) => text.length * LETTER_WIDTH <= width
    );
    draw("rect", {
      class: "phase",
      "data-phase": phase,
      x: from,
      y: CHART.top,
      width,
      height: CHART.bottom - CHART.top,
    });
    draw("text", { x: from + width / 2, y: CHART.top - 8, "text-anchor": "middle" }, name);
    from += width;
  });
}

/** @param {TracePoint[]} trace */
export function drawChart(trace) {
  const width = Math.max(byId("plot").clientWidth, 280);
  const right = width - CHART.right;
  const last = trace[trace.length - 1];
  const duration = Math.max(last.seconds, 0.001);
  /** @param {number} seconds */
  const x = (seconds) => CHART.left + ((right - CHART.left) * seconds) / duration;
  chart.replaceChildren();
  chart.setAttribute("viewBox", `0 0 ${width} ${CHART.height}`);
  const course = `from ${numberText(trace[0].best)} to ${numberText(last.best)}`;
  chart.setAttribute("aria-label", `The best cost went ${course} in ${numberText(duration)} s.`);
  drawPhases(trace, x);
  // A brief start among hard violations would flatten all the rest.
  const settled = trace.filter(({ hard }) => hard === last.hard);
  const settledEarly = settled[0].seconds < duration / 3;
  drawPanel("Cost", trace, settledEarly ? settled : trace, ["current", "best"], {
    x,
    right,
    top: CHART.top,
    bottom: CHART.costBottom,
  });
  drawPanel("Temperature", trace, trace, ["temperature"], {
    x,
    right,
    top: CHART.heatTop,
    bottom: CHART.bottom,
  });
  for (const tick of evenTicks(0, duration, Math.floor(width / 90))) {
    draw("text", { x: x(tick), y: CHART.bottom + 16, "text-anchor": "middle" }, numberText(tick));
  }
  draw("text", { x: right, y: CHART.height - 2, "text-anchor": "end" }, "seconds");
}
