"""Enrols students in the courses that have a seat for them, at times when they are free."""

from itertools import groupby

from faculty_planting import Campus, Class

Course = list[Class]  # by component
Track = list[Course]  # what one year of a department offers
MOST_COURSES = 5


def free_sections(course: Course, busy: int, bits: dict[Class, int]) -> list[Class]:
    """The emptiest section that fits of each component, or nothing."""
    chosen = []
    for _, sections in groupby(course, key=lambda made: made.component):
        fitting = [
            made
            for made in sections
            if len(made.enrolled) < made.students - 1 and not bits[made] & busy
        ]
        if not fitting:
            return []
        chosen.append(min(fitting, key=lambda made: len(made.enrolled)))
        busy |= bits[chosen[-1]]
    return chosen


def enrol(campus: Campus, tracks: list[Track], students: int) -> None:
    """Each round gives a student one more course: from their own track, or now and then any."""
    draw = campus.random
    bits = {made: made.bits for made in campus.classes}
    homes = [track for track in tracks for _ in track]
    if not homes:
        return
    busy = [0] * students
    for turn in range(MOST_COURSES):
        for number in range(students):
            student = f"S{number + 1:05}"
            taken = campus.enrolments.get(student, [])
            track = homes[number * len(homes) // students]
            if draw.random() < 0.15:
                track = draw.choice(homes)
            for course in draw.sample(
                track, min(len(track), 3 if turn else len(track))
            ):
                if course[0].code in taken:
                    continue
                if sections := free_sections(course, busy[number], bits):
                    campus.enrolments[student] = [*taken, course[0].code]
                    for made in sections:
                        made.enrolled.append(student)
                        busy[number] |= bits[made]
                    break
