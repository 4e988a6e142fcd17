
#include "model.h"
#include "moves/moves.h"
#include "options.h"
#include "rules/rules.h"

#include <lehr/plugin.h>

static const lehr_option options[] = {
    [OPTION_AUTHOR] = {"author", LEHR_TEXT, NULL, .help = "Who solution.xml names as its author"},
    [OPTION_INSTITUTION] = {"institution", LEHR_TEXT, NULL, .help = "The author's institution"},
    [OPTION_COUNTRY] = {"country", LEHR_TEXT, NULL, .help = "The author's country"},
    [OPTION_CONSTRUCTION_SHARE] = {"construction_share", LEHR_NUMBER, "0.8",
                                   "The most of the time limit that the search for a first "
                                   "timetable without hard violations may take",
                                   .min = 0, .max = 1},
    {.name = NULL}};

LEHR_PLUGIN(.name = "itc2019", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The ITC 2019 format: its model, rules and moves",
            .loads = LEHR_WORDS("timetable"), .options = options,
            .models = LEHR_LIST(lehr_model, &itc_model),
            .constraints = LEHR_LIST(lehr_constraint, &every_class_placed, &room_unavailable,
                                     &room_clash, &required_distributions, &enrolment,
                                     &parent_class, &class_limit, &time_penalty, &room_penalty,
                                     &distribution_penalty, &student_conflicts),
            .generators = LEHR_LIST(lehr_generator, &move_class, &change_class_room, &eject_classes,
                                    &push_neighbours, &rebuild_group, &move_and_resection,
                                    &try_any_place, &resolve_student_conflict, &change_sections,
                                    &fix_class),
            .indexes = LEHR_LIST(lehr_index, &board_index, &classmates_index));
