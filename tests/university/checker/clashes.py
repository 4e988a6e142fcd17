"""What must hold for each room, lecturer and cohort."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from .timetable import Joined, Meeting, Timetable, Violation, clashes
from .university import University


def overfull_days(
    university: University, meetings: list[Meeting], joined: Joined, periods: int
) -> set[int]:
    # Classes that are taught together count once, but two meetings of one class count twice.
    holders = {(joined[m.of], m.day, m.start): m.of for m in meetings}
    distinct = [m for m in meetings if holders[joined[m.of], m.day, m.start] is m.of]
    taught: Counter[tuple[int, int]] = Counter()
    for meeting in distinct:
        paused = sum(
            pause.end - pause.start
            for pause in university.pauses
            if meeting.day in pause.days and meeting.start < pause.end < meeting.end
        )
        begun = math.ceil((meeting.end - meeting.start - paused) / university.period)
        for week in meeting.weeks:
            taught[week, meeting.day] += begun
    return {day for (_, day), total in taught.items() if total > periods}


def clash_violations(
    university: University, timetable: Timetable, joined: Joined
) -> Iterator[Violation]:
    diaries: dict[tuple[str, str], list[Meeting]] = defaultdict(list)
    for one, meetings in timetable.items():
        for lecturer in one.lecturers:
            diaries["lecturer", lecturer] += meetings
        # Sections of one cohort may overlap, so they are judged student by student.
        for cohort in () if one.is_alternative else one.cohorts:
            diaries["cohort", cohort] += meetings
        for meeting in meetings:
            for room in set(meeting.rooms):
                diaries["room", room].append(meeting)
    for (kind, code), meetings in diaries.items():
        for pair in clashes(meetings, joined):
            yield Violation(f"{kind} clash", f"{code} has {pair} at once")
    for code, row in university.lecturers.items():
        if limit := int(row["max_daily_periods"] or 0):
            meetings = diaries["lecturer", code]
            for day in overfull_days(university, meetings, joined, limit):
                text = f"{code} teaches more than {limit} periods on day {day + 1}"
                yield Violation("daily periods", text)
