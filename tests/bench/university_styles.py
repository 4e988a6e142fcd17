"""The weeks, proportions and subjects from which make_university.py invents."""

from dataclasses import dataclass
from functools import cache, cached_property

DAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
FRIDAY = 4
TITLES = ("Introduction to {}", "{}", "Applied {}", "Advanced {}")

Row = dict[str, object]


def clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


@dataclass(frozen=True)
class Time:
    day: int
    start: int
    end: int

    @cached_property
    def bits(self) -> int:
        """A bit for each ten minutes of the week."""
        return ((1 << (self.end - self.start) // 10) - 1) << (
            self.day * 144 + self.start // 10
        )


@dataclass(frozen=True)
class Style:
    period_minutes: int
    starts: tuple[int, ...]
    evening_start: int
    latest_end: int
    pauses: tuple[tuple[int, int], ...]
    friday_closed: tuple[int, int] | None  # no class touches these minutes
    daily_periods: int
    all_columns: bool
    faculty_classes: int
    programme_lecturers: int
    rooms: tuple[tuple[str, int, bool, int], ...]  # building, seats, lab, how many
    reserved_rooms: tuple[str, ...]  # the preset names them, and keeps classes out
    cohort_sizes: tuple[int, ...]
    lengths: tuple[tuple[int, int], ...]  # periods, meetings
    preferred_times: tuple[str, ...]
    research_days: tuple[str, ...]

    def most_seats(self, lab: bool) -> int:
        return max(seats for _, seats, is_lab, _ in self.rooms if is_lab == lab)

    @cache
    def times(self, periods: int, evening: bool) -> list[Time]:
        found = []
        for start in self.starts:
            end = start + periods * self.period_minutes
            end += sum(b - a for a, b in self.pauses if start < b < end)
            if (start >= self.evening_start) != evening or end > self.latest_end:
                continue
            closed = self.friday_closed
            days = (
                FRIDAY
                if closed and start < closed[1] and end >= closed[0]
                else len(DAYS)
            )
            found += [Time(day, start, end) for day in range(days)]
        return found


def daily(hours: str, days: tuple[str, ...] = DAYS) -> str:
    return ", ".join(f"{hours} {day}" for day in days)


STYLES = {
    "campus": Style(
        period_minutes=60,
        starts=tuple(range(480, 1141, 60)),
        evening_start=1020,
        latest_end=1260,
        pauses=(),
        friday_closed=None,
        daily_periods=6,
        all_columns=True,
        faculty_classes=300,
        programme_lecturers=8,
        rooms=(
            ("Main", 120, False, 2),
            ("Main", 60, False, 3),
            ("Main", 40, False, 6),
            ("Science", 60, False, 2),
            ("Science", 30, False, 3),
            ("Science", 40, True, 3),
            ("Workshops", 40, True, 2),
            ("Workshops", 30, False, 3),
        ),
        reserved_rooms=(),
        cohort_sizes=(18, 24, 28, 32, 36, 40, 48, 55),
        lengths=((2, 1),) * 6 + ((3, 1),) * 3 + ((2, 2), (1, 2), (1, 3)),
        preferred_times=(
            "",
            "",
            "",
            "Mon-Fri 08:00-13:00",
            "Mon-Fri 10:00-18:00",
            "Mon-Thu",
            "Tue-Fri 09:00-20:00",
        ),
        research_days=("", "", *DAYS),
    ),
    "uisi": Style(
        period_minutes=50,
        starts=(*range(450, 851, 50), 930, 980, 1030, 1080, 1110),
        evening_start=930,
        latest_end=1440,
        pauses=((700, 750), (900, 930), (1080, 1110)),
        friday_closed=(700, 790),
        daily_periods=8,
        all_columns=False,
        faculty_classes=349,
        programme_lecturers=9,
        rooms=(
            ("Garden", 30, False, 12),
            ("Garden", 60, False, 4),
            ("Garden", 30, True, 3),
            ("Central", 45, False, 9),
            ("Central", 50, False, 1),
            ("Central", 45, True, 4),
        ),
        reserved_rooms=("G5-LabAudioVisual",),
        cohort_sizes=(15, 25, 30, 30, 30, 30, 35, 40, 40, 45, 45, 45, 50, 55),
        lengths=((3, 1),) * 20 + ((2, 1),) * 8 + ((4, 1),),
        preferred_times=(
            daily("07.30 - 15.00"),
            daily("07.30 - 17.00"),
            daily("09.30 - 17.00"),
            daily("12.30 - 17.00"),
            daily("07.30 - 17.00", DAYS[2:]),
        ),
        research_days=("", *DAYS[2:]),
    ),
}


def programme(
    name: str, prefix: str, lab_share: float, topics: str
) -> tuple[str, str, list[str], float]:
    return name, prefix, topics.split(", "), lab_share


PROGRAMMES = (
    programme(
        "Computer Science",
        "CS",
        0.3,
        "Algorithms, Databases, Networks, Compilers, Logic, Graphics, Security",
    ),
    programme(
        "Economics",
        "EC",
        0,
        "Microeconomics, Macroeconomics, Econometrics, Trade, Finance, Taxation",
    ),
    programme(
        "Biology",
        "BI",
        0.3,
        "Genetics, Ecology, Botany, Zoology, Microbiology, Physiology, Evolution",
    ),
    programme(
        "Law",
        "LW",
        0,
        "Contract Law, Criminal Law, Public Law, Tort, Evidence, Jurisprudence",
    ),
    programme(
        "Civil Engineering",
        "CE",
        0.15,
        "Statics, Hydraulics, Surveying, Materials, Geotechnics, Structures",
    ),
    programme(
        "History",
        "HI",
        0,
        "Antiquity, Medieval History, Modern History, Archives, Palaeography, Archaeology",
    ),
    programme(
        "Mathematics",
        "MA",
        0.05,
        "Analysis, Algebra, Geometry, Probability, Topology, Optimisation",
    ),
    programme(
        "Psychology",
        "PS",
        0.1,
        "Perception, Cognition, Development, Statistics, Personality, Neuroscience",
    ),
    programme(
        "Chemistry",
        "CH",
        0.35,
        "Organic Chemistry, Kinetics, Spectroscopy, Polymers, Catalysis, Biochemistry",
    ),
    programme(
        "Design",
        "DE",
        0.1,
        "Typography, Drawing, Photography, Animation, Illustration, Ergonomics",
    ),
    programme(
        "Management",
        "MG",
        0,
        "Accounting, Marketing, Strategy, Logistics, Leadership, Operations",
    ),
)
