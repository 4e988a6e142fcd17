#include "rules.h"

LEHR_PLUGIN(.name = "class-rules", .version = PACKAGE_VERSION,
            .help = "Rules between classes, and the prices of a class's own times and rooms",
            .loads = LEHR_WORDS("timetable"),
            .constraints = LEHR_LIST(lehr_constraint, &in_order, &same_time, &same_hour, &same_day,
                                     &days_apart, &back_to_back, &no_overlap, &one_room,
                                     &taught_together, &max_at_once, &within_same_hours,
                                     &different_hours, &within_same_days, &within_same_weeks,
                                     &different_weeks, &overlap, &different_rooms, &same_attendees,
                                     &in_term_order, &max_day_span, &min_gap, &max_days,
                                     &max_day_load, &max_breaks, &max_block, &time_penalty,
                                     &room_penalty));
