/* Students as subjects. Those of a cohort are shown as its groups, and all others one by one. */

/**
 * Groups come first, by cohort. Students who have the same classes share one list of them.
 * @param {Timetable} table
 * @param {Subject[]} resources
 * @param {(events: number[]) => Lesson[]} lessonsOfEvents
 */
export function studentSubjects(table, resources, lessonsOfEvents) {
  /** @type {Subject[]} */
  const groups = [];
  /** @type {Subject[]} Has gaps where a student is in a cohort. */
  const singles = [];
  for (const [resource, number, events, members] of table.groups) {
    const lessons = lessonsOfEvents(events);
    const cohort = resources[resource];
    if (cohort) {
      const id = number > 0 ? `${cohort.id}, group ${number}` : `${cohort.id}, all students`;
      const ids = members.map((student) => table.students[student]);
      groups.push({ kind: "student", id, name: "", lessons, cohort, members: ids });
    } else {
      for (const student of members) {
        singles[student] = { kind: "student", id: table.students[student], name: "", lessons };
      }
    }
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return groups.sort((a, b) => compare(a.id, b.id)).concat(singles.filter(Boolean));
}

/** @param {Subject[]} some students and groups */
export function headCount(some) {
  return some.reduce((sum, { members }) => sum + (members ? members.length : 1), 0);
}
