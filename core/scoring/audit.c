#include "core/scoring/audit.h"

#include <math.h>

/* A fold rounds its members' weighted costs to its own scale. */
#define FOLD_TOLERANCE 1e-4

static void blame(const runtime *run, const unit *source, lehr_tally kept, double penalty,
                  int32_t violations, const char *occasion) {
    char members[FAULT_MESSAGE_SIZE / 2] = "";
    size_t used = 0;
    for (int32_t i = 0; i < source->members.count && used < sizeof members; i++) {
        const unit *member = &run->constraints.at[source->members.at[i]];
        if (i == 0 || member->entry != run->constraints.at[source->members.at[i - 1]].entry) {
            used += (size_t)snprintf(members + used, sizeof members - used, "%s'%s'",
                                     i == 0 ? " for " : ", ", member->part->name);
        }
    }
    runtime_blame(run, source->part,
                  "the running total%s is %.12g with %d violations, but a full evaluation gives "
                  "%.12g with %d, %s",
                  members, tally_penalty(source, kept), kept.violations, penalty, violations,
                  occasion);
}

static bool agrees(const live_scorer *live, lehr_tally kept, const lehr_value *values,
                   const char *occasion) {
    const lehr_tally fresh = scorer_evaluate(live, values, NULL);
    if (tally_equal(live->source, kept, fresh)) {
        return true;
    }
    blame(live->own->run, live->source, kept, tally_penalty(live->source, fresh), fresh.violations,
          occasion);
    return false;
}

bool audit_terms(const search_totals *totals, audited which, const lehr_value *values,
                 const char *occasion) {
    for (int32_t i = 0; i < totals->term_count; i++) {
        const term *entry = &totals->terms[i];
        const lehr_tally kept[] = {entry->now, entry->next, entry->best};
        if (!agrees(&entry->live, kept[which], values, occasion)) {
            return false;
        }
    }
    return true;
}

bool audit_fold(const runtime *run, const tracked_constraint *constraints, const unit *source,
                lehr_tally kept, const lehr_value *values, const char *occasion) {
    double penalty = 0;
    int32_t violations = 0;
    for (int32_t i = 0; i < source->members.count; i++) {
        const live_scorer *member = &constraints[source->members.at[i]].live;
        const lehr_tally tally = scorer_evaluate(member, values, NULL);
        penalty += unit_weight(member->source, 1) * tally_penalty(member->source, tally);
        violations += tally.violations;
    }
    const double weight = unit_weight(source, 1);
    if (violations == kept.violations &&
        fabs(penalty - weight * (double)kept.sum / source->scale) <=
            FOLD_TOLERANCE * (1 + penalty)) {
        return true;
    }
    if (source->combine == LEHR_RECIPROCAL && weight > 0) {
        penalty = reciprocal(penalty / weight);
    }
    blame(run, source, kept, penalty, violations, occasion);
    return false;
}

bool audit_folds(const search_totals *totals, const lehr_value *values, const char *occasion) {
    bool sound = true;
    for (int32_t i = 0; sound && i < totals->run->folds.count; i++) {
        sound = audit_fold(totals->run, totals->constraints, totals->terms[i].live.source,
                           totals->terms[i].now, values, occasion);
    }
    for (int32_t i = 0; sound && i < totals->run->constraints.count; i++) {
        const tracked_constraint *entry = &totals->constraints[i];
        sound = entry->answer || agrees(&entry->live, entry->constant, values, occasion);
    }
    return sound;
}
