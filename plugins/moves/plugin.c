#include "conflict_counts.h"
#include "focus.h"
#include "moves.h"

#include <lehr/plugin.h>

LEHR_PLUGIN(.name = "moves", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "Move generators for every timetabling model", .loads = LEHR_WORDS("timetable"),
            .options = LEHR_OPTIONS(
                {"avoid_clashes", LEHR_FLAG, "true",
                 .help = "Propose no plain move that is sure to add a clash"},
                {"focus", LEHR_NUMBER, "0", "The share of moves that start at a soft violation",
                 .min = 0, .max = 1},
                {"focus_neighbours", LEHR_NUMBER, "0.7",
                 "The share of those that start at a class of the same cohort instead", .min = 0,
                 .max = 1}),
            .generators = LEHR_LIST(lehr_generator, &change_time, &change_room,
                                    &change_time_and_room, &swap_classes, &kempe_chain, &room_chain,
                                    &ejection_chain, &fix_lecturer_conflict, &fix_cohort_conflict,
                                    &fix_room_conflict, &fix_room_capacity, &fix_max_daily_periods,
                                    &fix_any_violation),
            .indexes = LEHR_LIST(lehr_index, &focus_index, &conflict_counts_index));
