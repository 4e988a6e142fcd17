/* Graph colouring: a whole problem that is no timetable, in one small plugin. */
#include "graph.h"

LEHR_PLUGIN(.name = "colouring", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "Colours a graph so that neighbours differ",
            .options = LEHR_OPTIONS([COLOURING_COLOURS] = {.name = "colours",
                                                           .type = LEHR_INTEGER,
                                                           .fallback = "4",
                                                           .help = "How many colours may be used",
                                                           .min = 1,
                                                           .max = 100000}),
            .constraints = LEHR_LIST(lehr_constraint, &proper_colouring),
            .generators = LEHR_LIST(lehr_generator, &recolour),
            .models = LEHR_LIST(lehr_model, &colouring_model));
