#include "guided.h"

#include <lehr/plugin.h>

LEHR_PLUGIN(.name = "guided-moves", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "Moves that ask the rules for a class's best places, and moves of students",
            .loads = LEHR_WORDS("timetable"),
            .options = LEHR_OPTIONS({"only_with_links", LEHR_FLAG, "false",
                                     .help = "Use only Fix Class, unless the problem has rules "
                                             "between classes or enrolments"}),
            .generators = LEHR_LIST(lehr_generator, &move_class, &change_class_room, &eject_classes,
                                    &push_neighbours, &rebuild_group, &move_and_resection,
                                    &try_any_place, &resolve_student_conflict, &change_sections,
                                    &fix_class));
