/* What is said about a subject above its week. */
import { subjectLink } from "./class_dialog.js";
import { classCount, groupsOf, isPlaced, weeksOf } from "./data.js";
import { make } from "./dom.js";
import { capitalised, countText, hoursText, joined, namesText } from "./format.js";
import { headCount } from "./students.js";
import { allWeeks, weeklyMinutes } from "./week_choice.js";

/**
 * A subject's placed classes, with those that are taught together as one.
 * @param {Subject} subject
 */
export function sittingsOf(subject) {
  const entries = subject.lessons.filter(isPlaced).map((lesson) => {
    const place = JSON.stringify([lesson.time, namesText(lesson, "room") || lesson.id]);
    return /** @type {const} */ ([place, lesson]);
  });
  return [...new Map(entries).values()];
}

/**
 * "18", or "18–20" for a cohort whose groups differ.
 * @param {Subject} subject
 * @param {WeekChoice} choice
 */
function weeklyHoursText(subject, choice) {
  const groups = groupsOf(subject);
  const minutes = (groups.length > 0 ? groups : [subject]).map((one) =>
    sittingsOf(one).reduce((sum, lesson) => sum + weeklyMinutes(lesson, choice), 0)
  );
  return [...new Set([Math.min(...minutes), Math.max(...minutes)].map(hoursText))].join("–");
}

/**
 * Pairs of classes that overlap in one of the chosen weeks.
 * @param {Subject} subject
 * @param {WeekChoice} choice
 */
function clashCount(subject, { weeks }) {
  const times = sittingsOf(subject).map(({ time }) => time);
  /** @type {(a: Time, b: Time) => boolean} */
  const overlap = (a, b) =>
    a.start < b.end &&
    b.start < a.end &&
    a.days.some((day) => b.days.includes(day)) &&
    weeksOf(a).some((week) => weeksOf(b).includes(week) && weeks.includes(week));
  return times.flatMap((a, i) => times.slice(0, i).filter((b) => overlap(a, b))).length;
}

/**
 * @param {Subject} subject
 * @param {WeekChoice} choice
 */
export function factsOf(subject, choice) {
  const heads = subject.hasParts ? 0 : headCount(subject.members ? [subject] : groupsOf(subject));
  const clashes = subject.kind === "student" ? clashCount(subject, choice) : 0;
  return joined([
    subject.members ? "Group" : capitalised(subject.kind),
    subject.seats === undefined ? "" : countText(subject.seats, "seat"),
    heads > 0 ? countText(heads, "student") : "",
    countText(classCount(subject.lessons), "class", "classes"),
    subject.hasParts ? "with all its parts" : `${weeklyHoursText(subject, choice)} h a week`,
    clashes > 0 ? countText(clashes, "clash", "clashes") : "",
    choice === allWeeks ? "" : `showing ${choice.name.toLowerCase()}`,
  ]);
}

/**
 * The groups of a divided cohort, or the cohort and the students of a group.
 * @param {Subject} subject
 * @returns {Content[]}
 */
export function membersOf(subject) {
  if (subject.cohort && subject.members) {
    return ["Students of ", subjectLink(subject.cohort), `: ${subject.members.join(", ")}`];
  }
  const groups = groupsOf(subject);
  const links = groups.map((group, i) =>
    subjectLink(group, `Group ${i + 1} (${countText(headCount([group]), "student")})`)
  );
  return links.length > 1 ? ["Each group's own week: ", make("span", "links", ...links)] : [];
}
