/* Everything about one class, with links to the weeks that hold it. */
import { lessons, students, subjectsByKind, subjectsOf, timetable } from "./data.js";
import { button, byId, described, make, pagedList } from "./dom.js";
import { capitalised, countText, fullName, numberText, timeText } from "./format.js";

const classDialog = /** @type {HTMLDialogElement} */ (byId("class-dialog"));

classDialog.addEventListener("click", (event) => {
  if (event.target === classDialog) {
    classDialog.close(); // only the backdrop is not covered by a child
  }
});

/**
 * The address of a subject's week.
 * @param {Subject} subject
 */
export function addressOf(subject) {
  return `#${subject.kind}/${encodeURIComponent(subject.id)}`;
}

/** @param {Subject} subject */
export function subjectLink(subject, text = fullName(subject)) {
  return Object.assign(make("a", "subject", text), { href: addressOf(subject) });
}

/** @param {Subject} subject */
function closingLink(subject) {
  const link = subjectLink(subject);
  link.addEventListener("click", () => classDialog.close());
  return link;
}

/**
 * @param {Lesson} lesson
 * @param {Kind} kind
 * @returns {[string, Content]}
 */
function subjectEntry(lesson, kind) {
  const links = subjectsOf(lesson, kind).map(closingLink);
  const term = capitalised(links.length > 1 ? `${kind}s` : kind);
  return [term, links.length > 0 ? make("span", "links", ...links) : ""];
}

/** @param {Violation} violation */
function violationEntry({ type, constraint, description }) {
  return [
    make("div", "", make("span", `tag ${type}`, type), " ", make("strong", "", constraint)),
    description,
  ];
}

/** @param {Lesson} lesson */
function headCountText({ students: count, limit }) {
  if (limit > 0) {
    return `${numberText(count)} of at most ${numberText(limit)}`;
  }
  return count > 0 ? numberText(count) : "";
}

/**
 * Links to the weeks of the students and groups who sit in a section.
 * @param {Lesson} lesson
 */
function classList(lesson) {
  const present = lesson.isSection ? students.filter((one) => one.lessons.includes(lesson)) : [];
  const row = (/** @type {Subject} */ one) => [
    closingLink(one),
    make("span", "note", one.members ? countText(one.members.length, "student") : ""),
  ];
  return present.length > 0
    ? make("details", "", make("summary", "", "Who attends"), pagedList(present, row))
    : "";
}

/** @param {Lesson} lesson */
export function showClass(lesson) {
  const others = lessons.filter((other) => other.course === lesson.course && other !== lesson);
  const facts = described([
    ["Class", lesson.id],
    ["Course", lesson.codes || lesson.code],
    ["Time", timeText(lesson.time)],
    ["Weeks", lesson.time && timetable.weeks > 1 ? lesson.time.weeks.replace(/-/g, "–") : ""],
    ["Also meets", others.map(({ time }) => timeText(time)).join("; ")],
    ["Before", lesson.move ? capitalised(lesson.move.from) : ""],
    ...[...subjectsByKind.keys()].map((kind) => subjectEntry(lesson, kind)),
    ["Students", headCountText(lesson)],
  ]);
  const hardFirst = [...lesson.violations].sort((a, b) => a.type.localeCompare(b.type));
  byId("class-title").textContent = lesson.title;
  byId("class-details").replaceChildren(
    make("dl", "facts", ...facts),
    pagedList(hardFirst, violationEntry),
    classList(lesson)
  );
  classDialog.showModal();
}

/** @param {Lesson} lesson */
export function classButton(lesson, text = lesson.id) {
  return button("link", () => showClass(lesson), text);
}
