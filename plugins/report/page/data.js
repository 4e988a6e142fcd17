/* The embedded data, linked up: each lesson knows its subjects and violations, and the reverse. */
import { byId } from "./dom.js";
import { studentSubjects } from "./students.js";

/** @type {{timetable: Timetable, result: Result}} */
export const { timetable, result } = JSON.parse(byId("data").textContent || "");

/** @type {Lesson[]} For each event. One that only holds a room is not used. */
const eventLessons = timetable.events.map((event) => ({
  ...event,
  subjects: [],
  violations: [],
  move: undefined,
}));

export const lessons = eventLessons.filter(({ meeting }, event) => meeting === event);

/**
 * Items after the last event are the model's own, such as students.
 * @param {number[]} items
 */
export function lessonsOf(items) {
  const events = items.filter((item) => item < eventLessons.length);
  return [...new Set(events.map((event) => eventLessons[eventLessons[event].meeting]))];
}

/** @type {Subject[]} In the order of the timetable's resources. */
const resourceSubjects = timetable.resources.map(({ events, ...resource }) => ({
  ...resource,
  lessons: lessonsOf(events),
}));

/** @type {Subject[]} In the order of the timetable's rooms. */
export const roomSubjects = timetable.rooms.map(({ id, name, seats }) => ({
  kind: "room",
  id,
  name,
  seats,
  lessons: [],
}));

/** @type {Subject} Holds the classes that no room's week shows. */
export const noRoom = { kind: "room", id: "", name: "No room", lessons: [] };

for (const subject of resourceSubjects.filter(({ hasParts }) => !hasParts)) {
  subject.lessons.forEach((lesson) => lesson.subjects.push(subject));
}
timetable.events.forEach(({ meeting, room }, event) => {
  const lesson = eventLessons[meeting];
  const subject = roomSubjects[room] || (meeting === event && noRoom);
  if (subject && !lesson.subjects.includes(subject)) {
    lesson.subjects.push(subject);
    subject.lessons.push(lesson);
  }
});
for (const violation of result.violations) {
  lessonsOf(violation.items).forEach((lesson) => lesson.violations.push(violation));
}
for (const move of result.moves || []) {
  lessonsOf([move.item]).forEach((lesson) => (lesson.move = lesson.move || move));
}

/**
 * @param {Lesson} lesson
 * @returns {lesson is PlacedLesson}
 */
export function isPlaced(lesson) {
  return lesson.time !== null;
}

/** @param {Lesson} lesson */
export function breaksHardRule(lesson) {
  return lesson.violations.some((violation) => violation.type === "hard");
}

/**
 * @param {Lesson} lesson
 * @param {Kind} kind
 */
export function subjectsOf(lesson, kind) {
  return lesson.subjects.filter((subject) => subject.kind === kind && subject !== noRoom);
}

/**
 * A class counts once, however often it meets.
 * @param {Lesson[]} some
 */
export function classCount(some) {
  return new Set(some.map(({ course }) => course)).size;
}

export const placed = lessons.filter(isPlaced);

/** Every day but a Saturday or Sunday on which nothing meets. */
export const shownDays = timetable.days
  .map((_, day) => day)
  .filter(
    (day) => timetable.days[day].weekday < 5 || placed.some(({ time }) => time.days.includes(day))
  );

/**
 * From the earliest start to the latest end, in minutes.
 * @param {PlacedLesson[]} some
 */
export function spanOf(some) {
  return {
    start: some.reduce((least, { time }) => Math.min(least, time.start), Infinity),
    end: some.reduce((most, { time }) => Math.max(most, time.end), 0),
  };
}

/** @param {string} range such as "1-7" or "9" */
function weeksInRange(range) {
  const ends = range.split("-").map(Number);
  const last = Math.min(ends[ends.length - 1], timetable.weeks);
  return Array.from({ length: last - ends[0] + 1 }, (_, i) => ends[0] + i);
}

/** @type {Map<string, number[]>} */
const weekLists = new Map();

/**
 * The weeks in which a time falls, from 1.
 * @param {Time} time
 */
export function weeksOf(time) {
  const weeks = weekLists.get(time.weeks) || time.weeks.split(",").flatMap(weeksInRange);
  weekLists.set(time.weeks, weeks);
  return weeks;
}

function groupSubjects() {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const all = [
    ...resourceSubjects.filter((subject) => subject.lessons.length > 0),
    ...roomSubjects,
  ];
  all.sort((a, b) => compare(a.name || a.id, b.name || b.id));
  if (noRoom.lessons.length > 0) {
    all.push(noRoom);
  }
  /** @type {Kind[]} */
  const kinds = ["cohort", "student", "lecturer", "room", "programme"];
  const groups = new Map(
    kinds.map((kind) => [kind, all.filter((subject) => subject.kind === kind)])
  );
  groups.set("student", studentSubjects(timetable, resourceSubjects, lessonsOf));
  return new Map([...groups].filter(([, subjects]) => subjects.length > 0));
}

/** The subjects whose weeks can be shown. */
export const subjectsByKind = groupSubjects();

export const students = subjectsByKind.get("student") || [];

/** @param {Subject} cohort */
export function groupsOf(cohort) {
  return cohort.kind === "cohort" ? students.filter((group) => group.cohort === cohort) : [];
}
