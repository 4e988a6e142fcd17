/* How much each room is used, and how full it is. */
import { subjectLink } from "./class_dialog.js";
import {
  isPlaced,
  placed,
  roomSubjects,
  shownDays,
  spanOf,
  subjectsOf,
  timetable,
} from "./data.js";
import { byId, make, meter, table } from "./dom.js";
import { clockText, hoursText, numberText, percentText, shortDayName } from "./format.js";
import { sittingsOf } from "./subject_facts.js";
import { weeklyMinutes } from "./week_choice.js";

/** @typedef {ReturnType<typeof useOf>} RoomUse */

/**
 * @param {Subject} subject
 * @param {number} index
 */
function useOf(subject, index) {
  const { seats, type } = timetable.rooms[index];
  const use = {
    subject,
    seats,
    type,
    minutes: 0,
    studentMinutes: 0,
    byDay: timetable.days.map(() => 0),
  };
  for (const lesson of subject.lessons.filter(isPlaced)) {
    // Students spread evenly over the seats of a class's rooms.
    const allSeats = subjectsOf(lesson, "room").reduce((sum, room) => sum + (room.seats || 0), 0);
    use.studentMinutes += (weeklyMinutes(lesson) * lesson.students * seats) / (allSeats || 1);
  }
  for (const lesson of sittingsOf(subject)) {
    const minutes = weeklyMinutes(lesson);
    use.minutes += minutes;
    lesson.time.days.forEach((day) => (use.byDay[day] += minutes / lesson.time.days.length));
  }
  return use;
}

/** @param {RoomUse} use */
function seatsFilled({ seats, minutes, studentMinutes }) {
  return seats > 0 && studentMinutes > 0 ? percentText(studentMinutes / (minutes * seats)) : "–";
}

/**
 * @param {number} day
 * @param {number} dayMinutes
 * @returns {Column<RoomUse>}
 */
function dayUseColumn(day, dayMinutes) {
  /** @param {RoomUse} use */
  const cell = ({ byDay }) => {
    const element = make("span", "heat", byDay[day] > 0 ? hoursText(byDay[day]) : "–");
    element.style.setProperty("--share", `${Math.min(byDay[day] / dayMinutes, 1)}`);
    return element;
  };
  return { heading: shortDayName(day), cell, style: "day-use extra" };
}

export function showRooms() {
  byId("rooms").hidden = roomSubjects.length === 0 || placed.length === 0;
  if (byId("rooms").hidden) {
    return;
  }
  const { start, end } = spanOf(placed);
  const weekMinutes = (end - start) * shownDays.length;
  /** @type {Column<RoomUse>[]} */
  const columns = [
    { heading: "Room", cell: (use) => subjectLink(use.subject, use.subject.id) },
    { heading: "Seats", cell: (use) => numberText(use.seats), style: "number" },
    { heading: "Seats filled", cell: seatsFilled, style: "number" },
    ...shownDays.map((day) => dayUseColumn(day, end - start)),
    { heading: "Hours", cell: (use) => hoursText(use.minutes), style: "number extra" },
    {
      heading: "Time used",
      cell: ({ minutes }) => meter(minutes / weekMinutes, percentText(minutes / weekMinutes)),
      style: "bar",
    },
  ];
  const uses = roomSubjects.map(useOf).sort((a, b) => b.minutes - a.minutes);
  byId("rooms-note").textContent =
    `Hours booked in ${timetable.weeks > 1 ? "an average" : "the"} week, ` +
    `out of ${hoursText(weekMinutes)}: ${shownDays.length} days ` +
    `from ${clockText(start)} to ${clockText(end)}.`;
  byId("room-table").append(table("Room use", columns, uses));
}
