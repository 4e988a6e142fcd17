/* The head of the report, and what a repair changed. */
import { classButton } from "./class_dialog.js";
import {
  classCount,
  isPlaced,
  lessons,
  lessonsOf,
  result,
  roomSubjects,
  subjectsByKind,
  timetable,
} from "./data.js";
import { byId, described, make, table } from "./dom.js";
import { capitalised, countText, numberText } from "./format.js";

/**
 * Empty for none.
 * @param {number} count
 */
function countIfAny(count) {
  return count > 0 ? numberText(count) : "";
}

/**
 * A meeting counts once, however many of its rooms moved.
 * @param {Move[]} moves
 */
function movedCount(moves) {
  return new Set(moves.map((move) => lessonsOf([move.item])[0] || move)).size;
}

export function showSummary() {
  const hard = result.hard_violations;
  document.title = `${timetable.name}: timetable report`;
  byId("name").textContent = timetable.name;
  byId("verdict").className = hard > 0 ? "bad" : "good";
  byId("verdict").append(
    make("strong", "", hard > 0 ? countText(hard, "hard violation") : "No hard violations"),
    make("span", "", hard > 0 ? "Not ready to publish" : "Every hard rule is kept")
  );
  const figures = described([
    ["Classes", numberText(classCount(lessons))],
    ["Not placed", countIfAny(classCount(lessons.filter((lesson) => !isPlaced(lesson))))],
    ["Cohorts", countIfAny((subjectsByKind.get("cohort") || []).length)],
    ["Enrolled", countIfAny(timetable.students.length)],
    ["Lecturers", countIfAny((subjectsByKind.get("lecturer") || []).length)],
    ["Rooms", countIfAny(roomSubjects.filter((room) => room.lessons.length > 0).length)],
    ["Moved", result.moves ? numberText(movedCount(result.moves)) : ""],
    ["Cost", numberText(result.cost)],
  ]);
  byId("figures").append(...figures);
}

/** @param {Move} move */
function movedName({ item, name }) {
  const [lesson] = lessonsOf([item]);
  return lesson ? classButton(lesson, name) : name;
}

/** @param {Move[]} moves */
export function showMoves(moves) {
  /** @type {Column<Move>[]} */
  const columns = [
    { heading: "Class", cell: movedName },
    { heading: "From", cell: (move) => capitalised(move.from) },
    { heading: "To", cell: (move) => capitalised(move.to) },
  ];
  byId("changes").hidden = false;
  byId("legend-moved").hidden = false;
  byId("moves").append(
    moves.length > 0 ? table("Moved classes", columns, moves) : make("p", "note", "Nothing moved.")
  );
}

/** Links to the sections that are shown. */
export function showContents() {
  for (const section of document.querySelectorAll("section")) {
    if (!section.hidden) {
      byId("contents").append(
        Object.assign(make("a", "", section.dataset.label || ""), { href: `#${section.id}` })
      );
    }
  }
}
