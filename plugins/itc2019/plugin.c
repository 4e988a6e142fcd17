#include "model.h"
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
            .help = "The ITC 2019 format: its model and its scoring",
            .loads = LEHR_WORDS("timetable", "class-rules", "guided-moves"), .options = options,
            .models = LEHR_LIST(lehr_model, &itc_model),
            .constraints = LEHR_LIST(lehr_constraint, &every_class_placed, &room_unavailable,
                                     &room_clash, &required_distributions, &distribution_penalty));
