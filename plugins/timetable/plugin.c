#include <lehr/plugin.h>

LEHR_PLUGIN(.name = "timetable", .version = PACKAGE_VERSION,
            .help = "The bookkeeping behind short rules and general moves");
