/* The violations of each rule, and what each rule costs. */
import { classButton } from "./class_dialog.js";
import { lessonsOf, result } from "./data.js";
import { byId, make, meter, pagedList, table } from "./dom.js";
import { numberText, percentText } from "./format.js";

const MOST_LINKS = 8;

/** @param {Constraint} rule */
function isBrokenHard(rule) {
  return rule.type === "hard" && rule.violations > 0;
}

/** Broken hard rules, then the dearest soft ones. */
const rulesInOrder = [...result.constraints].sort(
  (a, b) =>
    Number(isBrokenHard(b)) - Number(isBrokenHard(a)) ||
    b.cost - a.cost ||
    b.violations - a.violations
);

/** @param {Violation} violation */
function violationRow({ description, items }) {
  const links = lessonsOf(items)
    .slice(0, MOST_LINKS)
    .map((lesson) => classButton(lesson));
  return [make("span", "", description), make("span", "links", ...links)];
}

/**
 * @param {Constraint} rule
 * @param {Violation[]} listed
 */
function violationList(rule, listed) {
  const tag = make("span", `tag ${rule.type}`, rule.type);
  const summary = make(
    "summary",
    "",
    tag,
    " ",
    rule.name,
    " ",
    make("span", "count", numberText(rule.violations))
  );
  const single = listed.filter(({ unlisted }) => !unlisted);
  const notes = listed
    .filter(({ unlisted }) => unlisted)
    .map(({ description }) => make("p", "note", `${description}.`));
  const list =
    single.length > 0
      ? pagedList(single, violationRow)
      : make("p", "note", "This rule gives only a count.");
  const details = make("details", "", summary, list, ...notes);
  return Object.assign(details, { open: rule.type === "hard" });
}

export function showViolations() {
  const lists = rulesInOrder
    .map((rule) => ({
      rule,
      listed: result.violations.filter(
        ({ constraint, type }) => constraint === rule.name && type === rule.type
      ),
    }))
    .filter(({ rule, listed }) => rule.violations > 0 || listed.length > 0)
    .map(({ rule, listed }) => violationList(rule, listed));
  byId("violation-lists").append(
    ...(lists.length > 0 ? lists : [make("p", "note", "No rule is violated.")])
  );
}

/** @param {Constraint} rule */
function shareOfCost({ cost }) {
  const share = result.cost > 0 ? cost / result.cost : 0;
  return meter(share, percentText(share));
}

export function showCosts() {
  const decimals = result.constraints.every(({ cost }) => Number.isInteger(cost)) ? 0 : 3;
  const costFormat = new Intl.NumberFormat("en", { minimumFractionDigits: decimals });
  /** @type {Column<Constraint>[]} */
  const columns = [
    { heading: "Soft rule", cell: (rule) => rule.name },
    { heading: "Weight", cell: (rule) => numberText(rule.weight), style: "number extra" },
    { heading: "Violations", cell: (rule) => numberText(rule.violations), style: "number extra" },
    { heading: "Cost", cell: (rule) => costFormat.format(rule.cost), style: "number" },
    { heading: "Share of the cost", cell: shareOfCost, style: "bar" },
  ];
  const soft = rulesInOrder.filter(({ type }) => type === "soft");
  const kept = result.constraints.filter((rule) => rule.type === "hard" && rule.violations === 0);
  if (soft.length > 0) {
    byId("cost-table").append(table("Cost by rule", columns, soft));
  }
  if (kept.length > 0) {
    const names = kept.map(({ name }) => name).join(", ");
    byId("cost-table").append(
      make("p", "note kept", make("strong", "", "Hard rules that are kept: "), `${names}.`)
    );
  }
}
