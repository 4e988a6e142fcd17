/* The solver's run: its figures, its course and its operators. */
import { drawChart } from "./chart.js";
import { byId, described, meter, table } from "./dom.js";
import { briefText, capitalised, numberText, percentText } from "./format.js";

/** @param {Operator} operator */
function acceptedShare({ accepted, attempts }) {
  return attempts > 0 ? meter(accepted / attempts, percentText(accepted / attempts)) : "–";
}

/** @param {Search} search */
export function showRun(search) {
  const figures = described([
    ["Seconds", numberText(Math.round(search.diagnostics.phase_timings.total_ms / 10) / 100)],
    ["Moves tried", briefText(search.iterations)],
    ["Moves a second", briefText(search.moves_per_second)],
    ["Threads", `${search.threads}`],
    ["Seed", `${search.seed}`],
    ["Stopped by", capitalised(search.stop_reason.replace(/[_-]/g, " "))],
  ]);
  /** @type {Column<Operator>[]} */
  const columns = [
    { heading: "Operator", cell: (operator) => operator.name },
    { heading: "Attempts", cell: (operator) => numberText(operator.attempts), style: "number" },
    {
      heading: "Accepted",
      cell: (operator) => numberText(operator.accepted),
      style: "number extra",
    },
    {
      heading: "Improvements",
      cell: (operator) => numberText(operator.improvements),
      style: "number extra",
    },
    { heading: "Share accepted", cell: acceptedShare, style: "bar" },
  ];
  byId("run").hidden = false;
  byId("run-figures").append(...figures);
  byId("operator-table").append(table("Operators", columns, search.operators));
  byId("plot").hidden = search.trace.length < 2;
  if (search.trace.length >= 2) {
    drawChart(search.trace);
    window.addEventListener("resize", () => drawChart(search.trace));
  }
}
