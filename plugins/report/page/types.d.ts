/* What the page is given. Items, resources, rooms and days are known by their place in a list. */

interface Time {
  days: number[];
  /** "1-7, 9" */
  weeks: string;
  /** Minutes from midnight. */
  start: number;
  end: number;
}

interface ClassEvent {
  id: string;
  code: string;
  title: string;
  students: number;
  course: number;
  resources: number[];
  time: Time | null;
  /** -1 for none. */
  room: number;
}

interface Timetable {
  name: string;
  weeks: number;
  days: { name: string; weekday: number }[];
  rooms: { id: string; name: string; type: string; seats: number }[];
  resources: { kind: Kind; id: string; name: string }[];
  events: ClassEvent[];
}

interface Violation {
  constraint: string;
  type: "hard" | "soft";
  description: string;
  items: number[];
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

type Kind = "cohort" | "lecturer" | "room" | "programme" | "course";

/** Anyone or anything that has a week. */
interface Subject {
  kind: Kind;
  id: string;
  name: string;
  lessons: Lesson[];
}

interface Lesson extends ClassEvent {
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
