#include "rules.h"

LEHR_PLUGIN(.name = "rules", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "General rules for every timetabling model; a section switches each one on",
            .loads = LEHR_WORDS("timetable"),
            .constraints = LEHR_LIST(
                lehr_constraint, &no_room_conflict, &no_lecturer_conflict, &no_cohort_conflict,
                &room_capacity, &max_daily_periods, &class_type_time_match, &exclusive_room,
                &lecturer_unavailability, &room_unavailability, &class_unavailability,
                &blocked_time, &allowed_rooms, &fixed_time, &fixed_room, &different_days,
                &preferred_time, &preferred_room, &research_day, &overflow_penalty, &compactness,
                &transit_time, &lunch_break, &longest_run, &max_days_per_week, &max_cohort_periods,
                &cohort_gaps, &lecturer_gaps, &building_travel, &same_room, &spare_seats));
