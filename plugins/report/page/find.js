/* The search box: finds subjects and classes that have every word typed. */
import { classButton, subjectLink } from "./class_dialog.js";
import { lessons, subjectsByKind } from "./data.js";
import { byId, make, pagedList } from "./dom.js";
import { countText, fullName, joined, namesText, timeText } from "./format.js";

const searchBox = /** @type {HTMLInputElement} */ (byId("find"));

/** @typedef {{words: string, row: () => Content[]}} Findable */

/**
 * Without case and accents.
 * @param {string} text
 */
function folded(text) {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

/** @returns {Findable[]} */
function makeIndex() {
  const subjects = [...subjectsByKind.values()].flat().map((subject) => ({
    words: folded([fullName(subject), ...(subject.members || [])].join(" ")),
    row: () => [subjectLink(subject), " ", make("span", "note", subject.kind)],
  }));
  const classes = lessons.map((lesson) => ({
    words: folded(
      [lesson.id, lesson.code, lesson.codes, lesson.title, lesson.cohorts]
        .concat(lesson.subjects.map(fullName))
        .join(" ")
    ),
    row: () => {
      const about = [
        lesson.id,
        lesson.codes,
        timeText(lesson.time),
        namesText(lesson, "room"),
        lesson.cohorts,
      ];
      return [classButton(lesson, lesson.title), " ", make("span", "note", joined(about))];
    },
  }));
  return [...subjects, ...classes];
}

/** @type {Findable[] | undefined} Made at the first search. */
let searchIndex;

function showFound() {
  const words = folded(searchBox.value)
    .split(/\s+/)
    .filter((word) => word !== "");
  searchIndex = searchIndex || makeIndex();
  const found =
    words.length > 0
      ? searchIndex.filter((entry) => words.every((word) => entry.words.includes(word)))
      : [];
  byId("found-count").textContent =
    words.length > 0 ? countText(found.length, "match", "matches") : "";
  byId("found").replaceChildren(found.length > 0 ? pagedList(found, (entry) => entry.row()) : "");
}

export function listenToSearch() {
  searchBox.addEventListener("input", showFound);
  searchBox.addEventListener("keydown", (event) => {
    const first = byId("found").querySelector("a, button");
    if (event.key === "Enter" && first instanceof HTMLElement) {
      event.preventDefault(); // or the same key would press the dialog's close button
      first.click();
    }
  });
  document.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement) {
      searchBox.value = "";
      showFound();
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== searchBox) {
      event.preventDefault();
      searchBox.focus();
    }
  });
}
