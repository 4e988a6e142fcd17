#include "clash.h"
#include "occupancy.h"
#include "placement.h"
#include "resource.h"
#include "scoped_scorer.h"
#include "scratch.h"
#include "signatures.h"

#include <lehr/plugin.h>

LEHR_PLUGIN(.name = "timetable", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The bookkeeping behind short rules and general moves",
            .signatures = LEHR_LIST(lehr_signature, &placement_signature,
                                    &interchangeable_signature),
            /* The placement rung comes first, because it narrows the domains. */
            .rungs = LEHR_LIST(lehr_rung, &placement_rung, &clash_rung, &resource_rung,
                               &scoped_scorer_rung),
            .indexes = LEHR_LIST(lehr_index, &occupancy_index, &schedule_index, &scratch_index));
