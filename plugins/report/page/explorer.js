/* Choosing whose week to see. The choice is in the address, so that it can be linked to. */
import { addressOf } from "./class_dialog.js";
import {
  breaksHardRule,
  isPlaced,
  roomSubjects,
  subjectsByKind,
  timetable,
  weeksOf,
} from "./data.js";
import { byId, make } from "./dom.js";
import { capitalised, countText, fullName, hoursText, joined } from "./format.js";
import { weekOf } from "./week.js";

const subjectChoice = /** @type {HTMLSelectElement} */ (byId("subject"));
const weekChoice = /** @type {HTMLSelectElement} */ (byId("week"));

/** @type {Subject[]} Those of the chosen kind. */
let offered = [];

/**
 * The minutes that a class takes in an average week.
 * @param {PlacedLesson} lesson
 */
export function weeklyMinutes({ time }) {
  return ((time.end - time.start) * time.days.length * weeksOf(time).length) / timetable.weeks;
}

/** @param {Subject} subject */
function factsOf(subject) {
  const room = timetable.rooms[roomSubjects.indexOf(subject)];
  const minutes = subject.lessons
    .filter(isPlaced)
    .reduce((sum, lesson) => sum + weeklyMinutes(lesson), 0);
  return joined([
    capitalised(subject.kind),
    room ? countText(room.seats, "seat") : "",
    countText(subject.lessons.length, "class", "classes"),
    `${hoursText(minutes)} h a week`,
    weekChoice.selectedIndex > 0 ? `showing week ${weekChoice.selectedIndex}` : "",
  ]);
}

/** @param {Subject} subject */
function showWeek(subject) {
  const peers = subjectsByKind.get(subject.kind) || [];
  if (offered !== peers) {
    offered = peers;
    subjectChoice.replaceChildren(
      ...peers.map(
        (peer) => new Option(fullName(peer) + (peer.lessons.some(breaksHardRule) ? " (!)" : ""))
      )
    );
    /** @type {HTMLInputElement} */ (byId(`kind-${subject.kind}`)).checked = true;
    byId("print-all").textContent = `Print every ${subject.kind}`;
  }
  subjectChoice.selectedIndex = peers.indexOf(subject);
  byId("subject-name").textContent = fullName(subject);
  byId("subject-facts").textContent = factsOf(subject);
  byId("grid").replaceChildren(...weekOf(subject, weekChoice.selectedIndex));
}

/** @param {Subject} subject */
function choose(subject) {
  showWeek(subject);
  history.replaceState(null, "", addressOf(subject));
}

/** @param {number} by */
function step(by) {
  choose(offered[(subjectChoice.selectedIndex + by + offered.length) % offered.length]);
}

/**
 * Trouble first, and otherwise a week with something in it.
 * @param {Subject[]} subjects
 */
function mostTelling(subjects) {
  const troubled = subjects.find((subject) => subject.lessons.some(breaksHardRule));
  return troubled || subjects.find((subject) => subject.lessons.length > 0) || subjects[0];
}

/** @param {string} address */
function subjectAt(address) {
  return [...subjectsByKind.values()].flat().find((subject) => addressOf(subject) === address);
}

/** @param {string} address */
function visit(address) {
  const subject = subjectAt(address);
  if (subject) {
    showWeek(subject);
    subjectChoice.focus({ preventScroll: true });
    byId("timetable").scrollIntoView();
  }
}

/**
 * Prints a page for each subject, and nothing else.
 * @param {Subject[]} subjects
 */
function printWeeks(subjects) {
  const sheets = subjects.map((subject) => {
    const facts = make("p", "note", joined([factsOf(subject), timetable.name]));
    const heading = make("div", "week-heading", make("h2", "", fullName(subject)), facts);
    return make("article", "", heading, ...weekOf(subject, weekChoice.selectedIndex));
  });
  byId("sheets").replaceChildren(...sheets);
  document.body.classList.add("only-sheets");
  window.print();
}

/**
 * @param {Kind} kind
 * @param {Subject[]} subjects
 */
function kindChoice(kind, subjects) {
  const input = Object.assign(make("input", ""), {
    type: "radio",
    name: "kind",
    id: `kind-${kind}`,
  });
  input.addEventListener("change", () => choose(mostTelling(subjects)));
  return make("label", "", input, make("span", "", capitalised(kind)));
}

function listenToExplorer() {
  subjectChoice.addEventListener("change", () => step(0));
  weekChoice.addEventListener("change", () => step(0));
  byId("previous").addEventListener("click", () => step(-1));
  byId("next").addEventListener("click", () => step(1));
  byId("print-one").addEventListener("click", () =>
    printWeeks([offered[subjectChoice.selectedIndex]])
  );
  byId("print-all").addEventListener("click", () =>
    printWeeks(offered.filter(({ lessons }) => lessons.length > 0))
  );
  window.addEventListener("afterprint", () => {
    document.body.classList.remove("only-sheets");
    byId("sheets").replaceChildren();
  });
  window.addEventListener("hashchange", () => visit(location.hash));
  document.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.hash === location.hash) {
      visit(target.hash); // a link to the present address changes no hash
    }
  });
}

export function showExplorer() {
  const [firstGroup] = subjectsByKind.values();
  byId("timetable").hidden = !firstGroup;
  if (!firstGroup) {
    return;
  }
  byId("kinds").append(
    ...[...subjectsByKind].map(([kind, subjects]) => kindChoice(kind, subjects))
  );
  for (let week = 0; week <= timetable.weeks; week++) {
    weekChoice.append(new Option(week === 0 ? "All weeks" : `Week ${week}`));
  }
  weekChoice.hidden = timetable.weeks === 1;
  showWeek(subjectAt(location.hash) || mostTelling(firstGroup));
  listenToExplorer();
}
