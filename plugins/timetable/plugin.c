#include "clash.h"
#include "occupancy.h"
#include "signatures.h"

#include <lehr/plugin.h>

LEHR_PLUGIN(.name = "timetable", .version = PACKAGE_VERSION,
            .help = "The bookkeeping behind short rules and general moves",
            .signatures = LEHR_LIST(lehr_signature, &placement_signature,
                                    &interchangeable_signature),
            .rungs = LEHR_LIST(lehr_rung, &clash_rung),
            .indexes = LEHR_LIST(lehr_index, &occupancy_index));
