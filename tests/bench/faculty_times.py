"""The term of the style faculty: its weeks, its patterns, and the times that a class may take."""

from dataclasses import dataclass
from functools import cache, cached_property

from university_styles import DAYS

TERM_WEEKS = 14
STARTS = range(8 * 60, 20 * 60, 60)
EVENING, LATEST_END = 17 * 60, 21 * 60
QUARTERS_A_DAY = (LATEST_END - STARTS[0]) // 15

Days = tuple[int, ...]
Weeks = tuple[int, ...]
MWF, TTH, MW = (0, 2, 4), (1, 3), (0, 2)
SINGLE_DAYS = tuple((day,) for day in range(len(DAYS)))
ALL_WEEKS = tuple(range(1, TERM_WEEKS + 1))

# What a cell of the column `weeks` allows.
WEEKS: dict[str, tuple[Weeks, ...]] = {
    "": (ALL_WEEKS,),
    "odd": (ALL_WEEKS[::2],),
    "even": (ALL_WEEKS[1::2],),
    "odd or even": (ALL_WEEKS[::2], ALL_WEEKS[1::2]),
    "1-7": (ALL_WEEKS[:7],),
    "8-14": (ALL_WEEKS[7:],),
    "1-6, 8, 10-13": ((1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 13),),
}

# The table `patterns`: days, start and minutes.
DAY_CELLS = {MWF: "MWF", TTH: "TTh", MW: "Mon/Wed"}
PATTERNS: dict[str, list[tuple[Days, int, int]]] = {
    "standard": [(MWF, start, 50) for start in range(STARTS[0], EVENING, 60)]
    + [(TTH, start, 75) for start in range(STARTS[0], EVENING, 90)],
    "after work": [(days, start, 80) for days in (MW, TTH) for start in (1050, 1140)],
}


@dataclass(frozen=True)
class Slot:
    """One time of day, on some days of some weeks."""

    days: Days
    start: int
    minutes: int
    weeks: Weeks = ALL_WEEKS

    @property
    def end(self) -> int:
        return self.start + self.minutes

    @property
    def periods(self) -> int:
        return -(-self.minutes // 60)

    @cached_property
    def bits(self) -> int:
        """A bit for each quarter of an hour of the term that it touches."""
        run = (1 << -(-self.minutes // 15)) - 1 << (self.start - STARTS[0]) // 15
        return sum(
            run << ((week - 1) * len(DAYS) + day) * QUARTERS_A_DAY
            for week in self.weeks
            for day in self.days
        )

    def precedes(self, other: "Slot") -> bool:
        return (self.days[0], self.end) <= (other.days[0], other.start)


def weekly_hours(bits: int) -> float:
    return bits.bit_count() / 4 / TERM_WEEKS


@dataclass(frozen=True)
class Shape:
    """How a class meets: three of its cells, then what they mean."""

    periods: str
    meetings: str = ""
    pattern: str = ""
    minutes: tuple[int, ...] = (0,)  # of each slot that it takes
    days: tuple[Days, ...] = SINGLE_DAYS


ONE_HOUR = Shape("1", minutes=(60,))
TWO_HOURS = Shape("2", minutes=(120,))
THREE_HOURS = Shape("3", minutes=(180,))
NINETY_MINUTES = Shape("90 min", minutes=(90,))
STANDARD = Shape("", pattern="standard")
AFTER_WORK = Shape("", pattern="after work")
LECTURES = (
    TWO_HOURS,
    TWO_HOURS,
    STANDARD,
    STANDARD,
    Shape("2+1", minutes=(120, 60)),
    Shape("1", meetings="2", minutes=(60, 60)),
    Shape("1", pattern="MWF", minutes=(60,), days=(MWF,)),
    Shape("1", pattern="MWF or TTh", minutes=(60,), days=(MWF, TTH)),
    Shape("1.5 h", pattern="TR", minutes=(90,), days=(TTH,)),
    Shape("90 min", pattern="Mon/Wed or TTh", minutes=(90,), days=(MW, TTH)),
)


@cache
def slots(shape: Shape, minutes: int, weeks: str, evening: bool) -> list[Slot]:
    times = PATTERNS.get(shape.pattern) or [
        (days, start, minutes) for days in shape.days for start in STARTS
    ]
    latest = LATEST_END if evening else EVENING + 60
    return [
        Slot(days, start, length, chosen)
        for days, start, length in times
        for chosen in WEEKS[weeks]
        if (start >= EVENING) == evening and start + length <= latest
    ]
