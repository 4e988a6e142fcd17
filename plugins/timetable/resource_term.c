/* Asks resource rules about the schedules that a move touches: one rule, or a fold of many. */
#include "resource.h"

#include "joint_classes.h"

typedef struct term_member {
    schedule_judge judge;
    score_cache cache; /* an entry for each schedule of each view */
} term_member;

lehr_status resource_term_open(lehr_context *context, const resource_term *term,
                               term_scorer *scorer) {
    *scorer = (term_scorer){.term = term,
                            .index = context->host->index(context, SCHEDULES),
                            .spare = scratch_of(context),
                            .members = LEHR_NEW(context, term_member, term->rules.count)};
    lehr_status status =
        scorer->index && scorer->spare && scorer->members ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < term->rules.count; i++) {
        const resource_rule *source = resource_rule_at(term->rules, i);
        scorer->members[i].judge = resource_judge_for(source, scorer->spare);
        status = score_cache_open(context, &scorer->members[i].cache,
                                  source->views.count * source->schedules_per_view,
                                  source->basis.combine);
    }
    return status;
}

static bool sees(const rule_basis *basis, const schedule_view *view, const lehr_meeting *meeting) {
    const lehr_timetable *timetable = basis->blank.timetable;
    const lehr_value room =
        meeting->room ? (lehr_value)(meeting->room - timetable->rooms) : LEHR_UNASSIGNED;
    return scope_has_room(&basis->limits, room) &&
           (!view->is_partial ||
            sorted_has(view->events, (int32_t)(meeting->event - timetable->events)));
}

static lehr_tally judge_filtered(schedule_judge *judge, const schedule_view *view,
                                 const lehr_schedule *whole, lehr_meeting *meetings) {
    const rule_basis *basis = judge->basis;
    lehr_schedule seen = {whole->resource, whole->room, whole->day, meetings, 0};
    for (int32_t i = 0; i < whole->count; i++) {
        meetings[seen.count] = whole->meetings[i];
        seen.count += sees(basis, view, &whole->meetings[i]);
    }
    if (basis->joint) {
        seen.count =
            joint_classes_show_once(basis->blank.timetable, basis->joint, meetings, seen.count);
    }
    return schedule_judge_sorted(judge, &seen);
}

LEHR_INLINE lehr_tally judge_copy(const term_scorer *scorer, term_member *member,
                                  const view_link *link, const schedule_copy *copy) {
    return link->is_filtered ? judge_filtered(&member->judge, link->view, &copy->schedule,
                                              scorer->spare->meetings)
                             : schedule_judge_sorted(&member->judge, &copy->schedule);
}

LEHR_INLINE int32_t entry_of(int32_t first_entry, const schedule_copy *copy) {
    return first_entry + (copy->schedule.day > 0 ? copy->schedule.day : 0);
}

static void reset_layout(term_scorer *scorer, const judged_layout *judged,
                         const lehr_value *values) {
    schedules *all = &scorer->index[judged->layout];
    const schedule_layout *layout = all->layout;
    for (int32_t number = 0; number < layout->schedule_count; number++) {
        const range links =
            judged->of_owner[layout->owners.at[number / layout->schedules_per_owner]];
        const schedule_copy *copy = links.count > 0 ? schedules_read(all, values, number) : NULL;
        for (int32_t i = 0; i < links.count; i++) {
            const view_link *link = &judged->links[links.first + i];
            term_member *member = &scorer->members[link->member];
            member->cache.entries[entry_of(link->first_entry, copy)] =
                judge_copy(scorer, member, link, copy);
        }
    }
}

void resource_term_reset(void *self, const lehr_value *values) {
    term_scorer *scorer = self;
    const resource_term *term = scorer->term;
    for (int32_t i = 0; term && i < term->layout_count; i++) {
        reset_layout(scorer, &term->layouts[i], values);
    }
    for (int32_t i = 0; term && i < term->rules.count; i++) {
        score_cache_settle(&scorer->members[i].cache);
    }
}

static bool moves_any(const lehr_move *move, lehr_indices events) {
    for (int32_t i = 0; i < move->count; i++) {
        if (sorted_has(events, move->changes[i].variable >> 1)) {
            return true;
        }
    }
    return false;
}

LEHR_INLINE void try_link(term_scorer *scorer, const view_link *link, const schedule_copy *copy,
                          const lehr_move *move, bool is_fold) {
    if (!(link->reads_rooms || copy->retimed) ||
        (is_fold && link->view->is_partial && !moves_any(move, link->view->events))) {
        return;
    }
    term_member *member = &scorer->members[is_fold ? link->member : 0];
    if (is_fold && running_totals_touch(&scorer->totals, link->member)) {
        score_cache_begin(&member->cache);
    }
    score_cache_try(&member->cache, entry_of(link->first_entry, copy),
                    judge_copy(scorer, member, link, copy));
}

LEHR_INLINE void try_links(term_scorer *scorer, const judged_layout *judged, const lehr_move *move,
                           bool is_fold) {
    schedules *all = &scorer->index[judged->layout];
    schedules_try(all, move);
    const schedule_copy *end = all->copies + all->copy_count;
    for (const schedule_copy *copy = all->copies; copy < end; copy++) {
        FOR_RANGE(i, judged->of_owner[copy->owner]) {
            try_link(scorer, &judged->links[i], copy, move, is_fold);
        }
    }
}

/* The same for a rule without a scope, which is asked about nearly every move. */
LEHR_INLINE void try_whole(term_member *member, schedules *all, const int32_t *entries,
                           const lehr_move *move) {
    const bool reads_rooms = ((const resource_rule *)member->judge.basis)->reads != LEHR_TIME_ONLY;
    schedules_try(all, move);
    const schedule_copy *end = all->copies + all->copy_count;
    for (const schedule_copy *copy = all->copies; copy < end; copy++) {
        if ((reads_rooms || copy->retimed) && entries[copy->owner] != NONE) {
            score_cache_try(&member->cache, entry_of(entries[copy->owner], copy),
                            schedule_judge_sorted(&member->judge, &copy->schedule));
        }
    }
}

__attribute__((noinline)) static void
try_rule_links(term_scorer *scorer, const judged_layout *judged, const lehr_move *move) {
    try_links(scorer, judged, move, false);
}

LEHR_HOT static lehr_tally rule_delta(term_scorer *scorer, const lehr_move *move) {
    term_member *member = scorer->members;
    score_cache_begin(&member->cache);
    const judged_layout *end = scorer->term->layouts + scorer->term->layout_count;
    for (const judged_layout *judged = scorer->term->layouts; judged < end; judged++) {
        if (judged->whole_entries) {
            try_whole(member, &scorer->index[judged->layout], judged->whole_entries, move);
        } else {
            try_rule_links(scorer, judged, move);
        }
    }
    return score_cache_delta(&member->cache);
}

lehr_tally resource_rule_delta(void *self, const lehr_move *move) {
    return rule_delta(self, move);
}

void resource_rule_commit(void *self, const lehr_move *move) {
    (void)move;
    score_cache_commit(&((term_scorer *)self)->members->cache);
}

static lehr_status create_fold(lehr_context *context, void **self) {
    const resource_term *term = context->shared;
    term_scorer *scorer = *self = LEHR_NEW(context, term_scorer, 1);
    const lehr_status status = scorer ? resource_term_open(context, term, scorer) : LEHR_NO_MEMORY;
    return status == LEHR_OK ? running_totals_open(context, term->rules, &scorer->totals) : status;
}

static lehr_tally evaluate_fold(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    const term_scorer *scorer = self;
    const rule_list rules = scorer->term->rules;
    lehr_tally total = {0};
    for (int32_t i = 0; i < rules.count; i++) {
        running_totals_weigh(
            &scorer->totals, i,
            resource_evaluate(resource_rule_at(rules, i), scorer->spare, values, NULL), &total);
    }
    return total;
}

static void reset_fold(void *self, const lehr_value *values) {
    term_scorer *scorer = self;
    resource_term_reset(scorer, values);
    for (int32_t i = 0; i < scorer->term->rules.count; i++) {
        const term_member *member = &scorer->members[i];
        lehr_tally tally = {0};
        for (int32_t entry = 0; entry < member->cache.entry_count; entry++) {
            tally_join(&tally, member->cache.entries[entry], member->judge.basis->combine);
        }
        running_totals_reset(&scorer->totals, i, tally);
    }
}

LEHR_HOT static lehr_tally fold_delta(void *self, const lehr_move *move) {
    term_scorer *scorer = self;
    running_totals *totals = &scorer->totals;
    running_totals_begin(totals);
    for (int32_t i = 0; i < scorer->term->layout_count; i++) {
        try_links(scorer, &scorer->term->layouts[i], move, true);
    }
    for (int32_t i = 0; i < totals->touched_count; i++) {
        const int32_t rule = totals->touched[i];
        running_totals_add(totals, rule, score_cache_delta(&scorer->members[rule].cache), 1);
    }
    return running_totals_delta(totals);
}

static void commit_fold(void *self, const lehr_move *move) {
    (void)move;
    term_scorer *scorer = self;
    for (int32_t i = 0; i < scorer->totals.touched_count; i++) {
        score_cache_commit(&scorer->members[scorer->totals.touched[i]].cache);
    }
    running_totals_commit(&scorer->totals);
}

lehr_status resource_fold(lehr_context *context, resource_term *term) {
    const lehr_scorer scorer = {.size = sizeof scorer,
                                .scale = running_totals_scale(term->rules),
                                .create = create_fold,
                                .evaluate = evaluate_fold,
                                .reset = reset_fold,
                                .delta = fold_delta,
                                .commit = commit_fold};
    return rule_list_fold(context, term->rules, &scorer, term);
}
