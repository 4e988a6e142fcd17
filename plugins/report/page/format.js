/* Numbers, times and names in words. */
import { subjectsOf, timetable } from "./data.js";

const wholeFormat = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const preciseFormat = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const briefFormat = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/** @param {number} value */
export function numberText(value) {
  return (Math.abs(value) >= 1000 ? wholeFormat : preciseFormat).format(value);
}

/**
 * "12.5M"
 * @param {number} value
 */
export function briefText(value) {
  return briefFormat.format(value);
}

/** @param {number} share */
export function percentText(share) {
  return share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
}

/** @param {number} minutes */
export function hoursText(minutes) {
  return numberText(Math.round(minutes / 6) / 10);
}

/**
 * @param {number} count
 * @param {string} one
 */
export function countText(count, one, many = `${one}s`) {
  return `${numberText(count)} ${count === 1 ? one : many}`;
}

/** @param {string} word */
export function capitalised(word) {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** @param {number} minutes */
export function clockText(minutes) {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => `${part}`.padStart(2, "0"))
    .join(":");
}

/** @param {Time} time */
export function hoursOfDayText(time) {
  return `${clockText(time.start)}–${clockText(time.end)}`;
}

/**
 * Empty for a time in every week.
 * @param {Time} time
 */
export function weeksText(time) {
  return time.weeksLabel.replace(/-/g, "–");
}

/** @param {string[]} parts */
export function joined(parts, separator = " · ") {
  return parts.filter((part) => part !== "").join(separator);
}

/**
 * The first three letters, in a script that is abbreviated so, if they tell all the days apart.
 * @param {number} day
 */
export function shortDayName(day) {
  const start = /^((?:[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]\p{M}*){3}).*/u;
  const starts = timetable.days.map(({ name }) => name.replace(start, "$1"));
  return new Set(starts).size === starts.length ? starts[day] : timetable.days[day].name;
}

/** @param {Time | null} time */
export function timeText(time) {
  if (!time) {
    return "Not placed";
  }
  const days = time.days.map((day) => timetable.days[day].name).join(", ");
  return joined([`${days} ${hoursOfDayText(time)}`, weeksText(time)], ", ");
}

/**
 * What fits on a card: a room's or a student's code, anyone else's name.
 * @param {Subject} subject
 */
export function shortName(subject) {
  if (subject.kind !== "room" && subject.kind !== "student") {
    return subject.name || subject.id;
  }
  const isNumber = /^\d+$/.test(subject.id);
  return isNumber ? `${capitalised(subject.kind)} ${subject.id}` : subject.id || subject.name;
}

/** @param {Subject} subject */
export function fullName(subject) {
  const short = shortName(subject);
  return joined([short, ...[subject.name, subject.id].filter((name) => !short.includes(name))]);
}

/**
 * @param {Lesson} lesson
 * @param {Kind} kind
 */
export function namesText(lesson, kind) {
  return subjectsOf(lesson, kind).map(shortName).join(kind === "room" ? " + " : ", ");
}
