#include "clash.h"
#include "group/group_rule.h"
#include "occupancy.h"
#include "placement.h"
#include "resource.h"
#include "scoped_scorer.h"
#include "scratch.h"
#include "search/blamed.h"
#include "search/chains.h"
#include "sections/section_rules.h"
#include "signatures.h"

#include <lehr/plugin.h>

LEHR_PLUGIN(
        .name = "timetable", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
        .help = "The engine behind every timetabling model: rungs, builder, chains and sections",
        .constraints = LEHR_LIST(lehr_constraint, &enrolment, &parent_class, &class_limit,
                                 &no_student_clash, &student_conflicts),
        .signatures = LEHR_LIST(lehr_signature, &placement_signature, &interchangeable_signature),
        /* The placement rung comes first, because it narrows the domains. */
        .rungs = LEHR_LIST(lehr_rung, &placement_rung, &clash_rung, &resource_rung, &group_rung,
                           &scoped_scorer_rung),
        .indexes = LEHR_LIST(lehr_index, &occupancy_index, &schedule_index, &scratch_index,
                             &rosters_index, &shared_by_cohorts_index, &shared_by_others_index,
                             &working_solution_index, &chains_index, &blamed_by_hard_index,
                             &blamed_by_soft_index));
