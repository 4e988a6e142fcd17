/* What the page is given. Items, resources, rooms and days are known by their place in a list. */

interface Time {
  days: number[];
  /** "1-7, 9" */
  weeks: string;
  /** "odd weeks" or "weeks 1-7, 9"; empty for all. */
  weeksLabel: string;
  /** Minutes from midnight. */
  start: number;
  end: number;
}

interface ClassEvent {
  id: string;
  code: string;
  /** "CS101 lab 2" */
  codes: string;
  title: string;
  /** As the input names them. */
  cohorts: string;
  students: number;
  /** Its students are known one by one. */
  isSection: boolean;
  /** Of a section; else 0. */
  limit: number;
  /** The same for all meetings of a class. */
  course: number;
  /** Itself, or the event for which it holds one more room. */
  meeting: number;
  time: Time | null;
  /** -1 for none. */
  room: number;
}

interface Timetable {
  name: string;
  weeks: number;
  days: { name: string; weekday: number }[];
  rooms: { id: string; name: string; type: string; seats: number }[];
  resources: { kind: Kind; id: string; name: string; events: number[]; hasParts: boolean }[];
  events: ClassEvent[];
  /** Students who have the same classes. `cohort` is -1 for none, `number` 0 for a whole one. */
  groups: [cohort: number, number: number, events: number[], students: number[]][];
  students: string[];
}

interface Violation {
  constraint: string;
  type: "hard" | "soft";
  description: string;
  items: number[];
  /** Of a rule's last line, if it stands for so many that are not listed. */
  unlisted?: number;
}

interface Constraint {
  name: string;
  type: "hard" | "soft";
  weight: number;
  violations: number;
  cost: number;
}

interface TracePoint {
  seconds: number;
  iteration: number;
  phase: "1" | "1.5" | "2";
  temperature: number;
  current: number;
  best: number;
  hard: number;
}

interface Operator {
  name: string;
  attempts: number;
  accepted: number;
  improvements: number;
}

interface Move {
  item: number;
  name: string;
  from: string;
  to: string;
}

/** The part of result.json that the page reads. */
interface Result extends Partial<Search> {
  hard_violations: number;
  soft_violations: number;
  cost: number;
  constraints: Constraint[];
  violations: Violation[];
  moves?: Move[];
}

/** Absent where a timetable was only judged. */
interface Search {
  seed: number;
  threads: number;
  stop_reason: string;
  iterations: number;
  moves_per_second: number;
  trace: TracePoint[];
  operators: Operator[];
  diagnostics: { phase_timings: { total_ms: number } };
}

/* What the page makes of it. */

type Kind = "cohort" | "lecturer" | "room" | "programme" | "course" | "student";

/** Anyone or anything that has a week. */
interface Subject {
  kind: Kind;
  id: string;
  name: string;
  lessons: Lesson[];
  hasParts?: boolean;
  /** Of a room. */
  seats?: number;
  /** Of a group of a cohort's students, which is of the kind "student". */
  cohort?: Subject;
  members?: string[];
}

/** The weeks of the term that are shown. */
interface WeekChoice {
  name: string;
  /** In an address; empty for all weeks. */
  slug: string;
  weeks: number[];
}

/** A meeting, with all of its rooms. */
interface Lesson extends ClassEvent {
  /** Not students, nor cohorts that have parts. */
  subjects: Subject[];
  violations: Violation[];
  move: Move | undefined;
}

type PlacedLesson = Lesson & { time: Time };

type Content = Node | string;

interface Column<Row> {
  heading: string;
  cell(row: Row): Content;
  /** "number" aligns right; "extra" is left out on a phone. */
  style?: string;
}
