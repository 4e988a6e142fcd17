/* Choosing whose week to see. The choice is in the address, so that it can be linked to. */
import { addressOf } from "./class_dialog.js";
import { breaksHardRule, subjectsByKind, timetable } from "./data.js";
import { byId, make } from "./dom.js";
import { capitalised, fullName, joined } from "./format.js";
import { factsOf, membersOf } from "./subject_facts.js";
import { weekOf } from "./week.js";
import { weekChoices } from "./week_choice.js";

/** Of students. A longer list is slow to open, and the search finds any of them. */
const MOST_LISTED = 500;

const subjectChoice = /** @type {HTMLSelectElement} */ (byId("subject"));
const weekChoice = /** @type {HTMLSelectElement} */ (byId("week"));

/** @type {Subject[]} Those in the list: of the chosen kind, and near the chosen one. */
let offered = [];

function chosenWeeks() {
  return weekChoices[weekChoice.selectedIndex];
}

/** @param {Subject} subject */
function peersOf(subject) {
  return subjectsByKind.get(subject.kind) || [];
}

/** @param {Subject} subject */
function offerPeers(subject) {
  const peers = peersOf(subject);
  const most = subject.kind === "student" ? MOST_LISTED : peers.length;
  const first = most * Math.floor(peers.indexOf(subject) / most);
  offered = peers.slice(first, first + most);
  subjectChoice.replaceChildren(
    ...offered.map(
      (peer) => new Option(fullName(peer) + (peer.lessons.some(breaksHardRule) ? " (!)" : ""))
    )
  );
  /** @type {HTMLInputElement} */ (byId(`kind-${subject.kind}`)).checked = true;
  byId("print-all").textContent =
    offered.length < peers.length
      ? `Print the ${offered.length} in the list`
      : `Print every ${subject.kind}`;
}

/** @param {Subject} subject */
function showWeek(subject) {
  if (!offered.includes(subject)) {
    offerPeers(subject);
  }
  subjectChoice.selectedIndex = offered.indexOf(subject);
  byId("subject-name").textContent = fullName(subject);
  byId("subject-facts").textContent = factsOf(subject, chosenWeeks());
  byId("subject-members").replaceChildren(...membersOf(subject));
  byId("grid").replaceChildren(...weekOf(subject, chosenWeeks()));
}

/** @param {Subject} subject */
function choose(subject) {
  showWeek(subject);
  history.replaceState(null, "", joined([addressOf(subject), chosenWeeks().slug], "/"));
}

/** @param {number} by */
function step(by) {
  const subject = offered[subjectChoice.selectedIndex];
  const peers = peersOf(subject);
  choose(peers[(peers.indexOf(subject) + by + peers.length) % peers.length]);
}

/**
 * Trouble first, and otherwise a week with something in it.
 * @param {Subject[]} subjects
 */
function mostTelling(subjects) {
  const troubled = subjects.find((one) => !one.hasParts && one.lessons.some(breaksHardRule));
  const busy = subjects.find(({ lessons, hasParts }) => lessons.length > 0 && !hasParts);
  return troubled || busy || subjects[0];
}

/**
 * The subject of an address such as #cohort/A/odd. If it names weeks, they become the chosen ones.
 * @param {string} address
 */
function followAddress(address) {
  const [kind, id, weeks] = address.split("/");
  const named = weekChoices.findIndex(({ slug }) => slug === weeks);
  if (named >= 0) {
    weekChoice.selectedIndex = named;
  }
  return [...subjectsByKind.values()].flat().find((one) => addressOf(one) === `${kind}/${id}`);
}

/** @param {string} address */
function visit(address) {
  const subject = followAddress(address);
  if (subject) {
    choose(subject);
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
    const facts = make("p", "note", joined([factsOf(subject, chosenWeeks()), timetable.name]));
    const heading = make("div", "week-heading", make("h2", "", fullName(subject)), facts);
    const members = make("p", "note members", ...(subject.members ? membersOf(subject) : []));
    return make("article", "", heading, members, ...weekOf(subject, chosenWeeks()));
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
  weekChoice.append(...weekChoices.map(({ name }) => new Option(name)));
  weekChoice.hidden = timetable.weeks === 1;
  showWeek(followAddress(location.hash) || mostTelling(firstGroup));
  listenToExplorer();
}
