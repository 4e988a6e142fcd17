#include "parts.h"

LEHR_PLUGIN(.name = "cbctt", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "Curriculum-based course timetabling: ITC-2007 track 3, UD1 to UD5",
            .loads = LEHR_WORDS("timetable", "class-rules"),
            .options = LEHR_OPTIONS(
                [CBCTT_DAY_START] = {.name = "day_start",
                                     .type = LEHR_CLOCK,
                                     .fallback = "08:00",
                                     .help = "When period 0 starts, for reports and other rules"},
                [CBCTT_PERIOD_MINUTES] = {.name = "period_minutes",
                                          .type = LEHR_INTEGER,
                                          .fallback = "auto",
                                          .help = "How long a period lasts; auto is 60, or less "
                                                  "where the day would pass midnight",
                                          .min = 1,
                                          .max = 1440,
                                          .words = LEHR_WORDS("auto")}),
            .constraints = LEHR_LIST(lehr_constraint, &cbctt_lectures, &cbctt_conflicts,
                                     &cbctt_availability, &cbctt_room_occupation,
                                     &cbctt_room_capacity, &cbctt_min_working_days,
                                     &cbctt_isolated_lectures, &cbctt_windows,
                                     &cbctt_room_stability, &cbctt_student_min_max_load,
                                     &cbctt_travel_distance, &cbctt_room_suitability,
                                     &cbctt_double_lectures),
            .models = LEHR_LIST(lehr_model, &cbctt_model));
