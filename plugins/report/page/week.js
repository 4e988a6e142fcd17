/* One subject's week. The style sheet makes it a grid on a wide screen and a list on a phone. */
import { classButton, showClass } from "./class_dialog.js";
import {
  breaksHardRule,
  groupsOf,
  isPlaced,
  placed,
  shownDays,
  spanOf,
  subjectsOf,
  timetable,
} from "./data.js";
import { button, make, pagedList } from "./dom.js";
import { clockText, hoursOfDayText, joined, namesText, timeText, weeksText } from "./format.js";
import { headCount } from "./students.js";
import { shareOfWeeks } from "./week_choice.js";

const TINTS = 6;
const LEAST_MINUTES_SHOWN = 6 * 60;
/** A shorter class has no room for a long title. */
const ROOMY_MINUTES = 90;

/**
 * Groups one day's classes into runs that overlap, and gives each the first lane that is free.
 * @param {PlacedLesson[]} day
 */
function overlappingRuns(day) {
  /** @type {{laneEnds: number[], seats: {lesson: PlacedLesson, lane: number}[]}[]} */
  const runs = [];
  for (const lesson of day.sort((a, b) => a.time.start - b.time.start || b.time.end - a.time.end)) {
    const isFree = (/** @type {number} */ end) => end <= lesson.time.start;
    if (runs.length === 0 || runs[runs.length - 1].laneEnds.every(isFree)) {
      runs.push({ laneEnds: [], seats: [] });
    }
    const { laneEnds, seats } = runs[runs.length - 1];
    const lane = laneEnds.some(isFree) ? laneEnds.findIndex(isFree) : laneEnds.length;
    laneEnds[lane] = lesson.time.end;
    seats.push({ lesson, lane });
  }
  return runs;
}

/**
 * @template {HTMLElement} T
 * @param {T} element
 * @param {Record<string, number>} variables
 */
function withVariables(element, variables) {
  Object.entries(variables).forEach(([name, value]) =>
    element.style.setProperty(`--${name}`, `${value}`)
  );
  return element;
}

/** @param {Lesson} lesson */
function marksOf(lesson) {
  const hard = breaksHardRule(lesson);
  return [
    { on: hard, name: "hard", sign: "!", words: "breaks a hard rule" },
    {
      on: !hard && lesson.violations.length > 0,
      name: "soft",
      sign: "",
      words: "misses a preference",
    },
    { on: lesson.move !== undefined, name: "moved", sign: "→", words: "moved" },
  ].filter((mark) => mark.on);
}

/**
 * Within one subject's week, the classes of a course have one tint, and courses take turns.
 * @param {Lesson} lesson
 * @param {Subject} viewed
 */
function tintOf(lesson, viewed) {
  const courses = [...new Set(viewed.lessons.map(({ code, course }) => code || course))];
  return courses.indexOf(lesson.code || lesson.course) % TINTS;
}

/**
 * Whom a class is for, unless it is simply for the one whose week this is.
 * @param {Lesson} lesson
 * @param {Subject} viewed
 */
function audienceText(lesson, viewed) {
  if (viewed.kind !== "cohort" || viewed.hasParts) {
    return viewed.kind === "student" ? "" : lesson.cohorts;
  }
  const groups = groupsOf(viewed);
  const present = headCount(groups.filter(({ lessons }) => lessons.includes(lesson)));
  return present < headCount(groups) ? `${present} of ${headCount(groups)} students` : "";
}

/**
 * Says of a class what the week's title does not.
 * @param {PlacedLesson} lesson
 * @param {Subject} viewed
 */
function card(lesson, viewed) {
  const marks = marksOf(lesson);
  const namesRooms = viewed.kind !== "room" || subjectsOf(lesson, "room").length > 1;
  const where = namesRooms ? namesText(lesson, "room") : "";
  const lecturers = viewed.kind === "lecturer" ? "" : namesText(lesson, "lecturer");
  const who = joined([audienceText(lesson, viewed), lecturers]);
  const lines = [
    ["codes", lesson.codes],
    ["title", lesson.title],
    ["about weeks", weeksText(lesson.time)],
    ["about place", joined([hoursOfDayText(lesson.time), where], ", ")],
    ["about people", who],
  ].filter(([, text]) => text !== "");
  const tint = `tint-${tintOf(lesson, viewed)}`;
  const size = lesson.time.end - lesson.time.start < ROOMY_MINUTES ? "brief" : "";
  const element = button(
    joined(["card", tint, size, ...marks.map((mark) => mark.name)], " "),
    () => showClass(lesson),
    make("span", "marks", ...marks.map((mark) => make("span", `mark ${mark.name}`, mark.sign))),
    ...lines.map(([style, text]) => make("span", style, text))
  );
  element.title = joined(
    [lesson.codes, lesson.title, timeText(lesson.time), where, who, ...marks.map((m) => m.words)],
    ", "
  );
  element.setAttribute("aria-label", element.title);
  element.dataset.id = lesson.id;
  return element;
}

/**
 * @param {number} day
 * @param {PlacedLesson[]} shown
 * @param {Subject} viewed
 */
function dayColumn(day, shown, viewed) {
  const runs = overlappingRuns(shown.filter(({ time }) => time.days.includes(day)));
  const body = make("div", "day-body");
  for (const { laneEnds, seats } of runs) {
    const cards = seats.map(({ lesson, lane }) =>
      withVariables(card(lesson, viewed), { start: lesson.time.start, end: lesson.time.end, lane })
    );
    body.append(withVariables(make("div", "run", ...cards), { lanes: laneEnds.length }));
  }
  const column = make(
    "div",
    runs.length > 0 ? "day" : "day free",
    make("h3", "", timetable.days[day].name),
    body
  );
  return withVariables(column, { lanes: Math.max(1, ...runs.map((run) => run.laneEnds.length)) });
}

/**
 * Whole hours around the subject's classes, and enough of the teaching day to give them context.
 * @param {PlacedLesson[]} own
 */
function hoursShown(own) {
  const all = spanOf(placed);
  const span = spanOf(own);
  const end = Math.min(all.end, Math.max(span.end, span.start + LEAST_MINUTES_SHOWN));
  const start = Math.max(all.start, Math.min(span.start, end - LEAST_MINUTES_SHOWN));
  return { first: 60 * Math.floor(start / 60), last: 60 * Math.ceil(end / 60) };
}

/**
 * @param {PlacedLesson[]} shown
 * @param {Subject} subject
 */
function weekGrid(shown, subject) {
  const { first, last } = hoursShown(subject.lessons.filter(isPlaced));
  const hours = make("div", "hours");
  hours.setAttribute("aria-hidden", "true");
  for (let start = first; start < last; start += 60) {
    hours.append(withVariables(make("span", "", clockText(start)), { start }));
  }
  const shortest = shown.reduce(
    (least, { time }) => Math.min(least, time.end - time.start),
    Infinity
  );
  const days = shownDays.map((day) => dayColumn(day, shown, subject));
  return withVariables(make("div", "week", hours, ...days), { first, last, shortest });
}

/**
 * @param {Subject} subject
 * @param {WeekChoice} choice
 * @returns {HTMLElement[]}
 */
export function weekOf(subject, choice) {
  const shown = subject.lessons
    .filter(isPlaced)
    .filter(({ time }) => shareOfWeeks(time, choice) > 0);
  const unplaced = subject.lessons.filter((lesson) => !isPlaced(lesson));
  const parts = [
    shown.length > 0
      ? make("div", "scroller", weekGrid(shown, subject))
      : make("p", "empty", "No classes meet."),
  ];
  if (unplaced.length > 0) {
    const list = pagedList(unplaced, (lesson) => [
      classButton(lesson, joined([...new Set([lesson.id, lesson.title])])),
    ]);
    parts.push(make("div", "unplaced", make("h3", "", "Not placed"), list));
  }
  return parts;
}
