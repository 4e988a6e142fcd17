/* Everything about one class, with links to the weeks that hold it. */
import { subjectsByKind, subjectsOf } from "./data.js";
import { button, byId, described, make, pagedList } from "./dom.js";
import { capitalised, fullName, joined, numberText, timeText } from "./format.js";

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

/**
 * @param {Lesson} lesson
 * @param {Kind} kind
 * @returns {[string, Content]}
 */
function subjectEntry(lesson, kind) {
  const links = subjectsOf(lesson, kind).map((subject) => subjectLink(subject));
  links.forEach((link) => link.addEventListener("click", () => classDialog.close()));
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
export function showClass(lesson) {
  const facts = described([
    ["Class", joined([...new Set([lesson.id, lesson.code])])],
    ["Time", timeText(lesson.time)],
    ["Before", lesson.move ? capitalised(lesson.move.from) : ""],
    ...[...subjectsByKind.keys()].map((kind) => subjectEntry(lesson, kind)),
    ["Students", lesson.students > 0 ? numberText(lesson.students) : ""],
  ]);
  const hardFirst = [...lesson.violations].sort((a, b) => a.type.localeCompare(b.type));
  byId("class-title").textContent = lesson.title;
  byId("class-details").replaceChildren(
    make("dl", "facts", ...facts),
    pagedList(hardFirst, violationEntry)
  );
  classDialog.showModal();
}

/** @param {Lesson} lesson */
export function classButton(lesson, text = lesson.id) {
  return button("link", () => showClass(lesson), text);
}
