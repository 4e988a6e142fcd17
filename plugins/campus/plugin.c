#include "flat/flat.h"
#include "guess/guess.h"
#include "rules/constraints.h"
#include "solution/solution.h"
#include "summary/summary.h"

#include <lehr/guide.h>
#include <lehr/plugin.h>

static const lehr_model model = {
    .size = sizeof(lehr_model),
    .name = "campus",
    .help =
        "Rooms, lecturers and classes: a folder of CSV files, an .xlsx workbook or a JSON file.",
    .solution_file = TIMETABLE_FILE,
    .signature = "Placement",
    .load = campus_load,
    .first_state = lehr_timetable_first_state,
    .write = timetable_write,
    .second_file = SECTIONS_FILE,
    .write_second = sections_write,
    .check = campus_check,
    .describe = lehr_timetable_describe,
    .guess = campus_guess,
};

LEHR_PLUGIN(.name = "campus", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "Reads a university's own spreadsheets.",
            .loads = LEHR_WORDS("timetable", "class-rules"), .options = campus_options,
            .models = LEHR_LIST(lehr_model, &model),
            .exporters = LEHR_LIST(lehr_exporter, &own_sheet),
            .constraints = LEHR_LIST(lehr_constraint, &off_grid, &known_room, &every_class_once,
                                     &meeting_pattern, &room_features, &combined_capacity));
