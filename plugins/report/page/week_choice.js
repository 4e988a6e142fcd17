/* Which weeks of the term are shown. */
import { placed, timetable, weeksOf } from "./data.js";

const termWeeks = Array.from({ length: timetable.weeks }, (_, i) => i + 1);

/** @type {WeekChoice} */
export const allWeeks = { name: "All weeks", slug: "", weeks: termWeeks };

/** @type {WeekChoice[]} Offered only where some class meets every other week. */
const alternateWeeks = placed.some(({ time }) => /^(odd|even) /.test(time.weeksLabel))
  ? [
      { name: "Odd weeks", slug: "odd", weeks: termWeeks.filter((week) => week % 2 === 1) },
      { name: "Even weeks", slug: "even", weeks: termWeeks.filter((week) => week % 2 === 0) },
    ]
  : [];

/** @type {WeekChoice[]} */
export const weekChoices = [
  allWeeks,
  ...alternateWeeks,
  ...termWeeks.map((week) => ({ name: `Week ${week}`, slug: `${week}`, weeks: [week] })),
];

/**
 * In what share of the chosen weeks a time falls.
 * @param {Time} time
 * @param {WeekChoice} choice
 */
export function shareOfWeeks(time, { weeks }) {
  return weeksOf(time).filter((week) => weeks.includes(week)).length / weeks.length;
}

/**
 * The minutes that a class takes in an average one of the chosen weeks.
 * @param {PlacedLesson} lesson
 */
export function weeklyMinutes({ time }, choice = allWeeks) {
  return (time.end - time.start) * time.days.length * shareOfWeeks(time, choice);
}
