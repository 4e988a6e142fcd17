#include "uisi.h"

LEHR_PLUGIN(
        .name = "uisi", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
        .help =
            "The prayer, Saturday and evening rules of Universitas Internasional Semen Indonesia",
        .loads = LEHR_WORDS("timetable"),
        .options = LEHR_OPTIONS(
            {"prayer_day", LEHR_CHOICE, "Friday", "The day of the weekly prayer",
             .words = WEEKDAYS},
            {"prayer_from", LEHR_CLOCK, "11:40", .help = "Classes on that day end before this"},
            {"prayer_until", LEHR_CLOCK, "13:10", .help = "Or they start at this time or later"}),
        .constraints = LEHR_LIST(lehr_constraint, &saturday_restriction, &no_friday_pray_conflict,
                                 &friday_time_restriction, &no_prayer_time_start,
                                 &prayer_time_overlap, &evening_class_priority),
        .generators = LEHR_LIST(lehr_generator, &fix_friday_prayer_conflict,
                                &swap_friday_with_non_friday));
