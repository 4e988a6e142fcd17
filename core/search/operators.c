/* Makes the generators' instances, reads their names once, and keeps their marks current. */
#include "core/search/operators.h"

#include <string.h>
#include <strings.h>

/* Whether a name holds one of the words in "friday|prayer", in any letter case. */
static bool holds_any(const char *name, const char *words) {
    while (*words) {
        const size_t length = strcspn(words, "|");
        for (const char *at = name; length > 0 && *at; at++) {
            if (strncasecmp(at, words, length) == 0) {
                return true;
            }
        }
        words += length + (words[length] == '|');
    }
    return false;
}

static bool both_hold_one_of(word_list words, const char *a, const char *b) {
    for (int32_t i = 0; i < words.count; i++) {
        if (holds_any(a, words.at[i]) && holds_any(b, words.at[i])) {
            return true;
        }
    }
    return false;
}

static bool is_listed(word_list names, const char *name) {
    for (int32_t i = 0; i < names.count; i++) {
        if (strcasecmp(names.at[i], name) == 0) {
            return true;
        }
    }
    return false;
}

static bool mends(const search_settings *settings, const part *move, const part *constraint) {
    word_list declared = {move->as.generator->repairs, 0};
    if (!declared.at) {
        return both_hold_one_of(settings->repair_hints, move->name, constraint->name);
    }
    while (declared.at[declared.count]) {
        declared.count++;
    }
    return is_listed(declared, constraint->name) ||
           is_listed(declared, constraint->as.constraint->name);
}

/* Laid out so that matching does not go through thousands of instances. */
typedef struct mended {
    bool *is_mended;       /* per constraint */
    int32_t *member_count; /* per fold: how many of its members are */
    int32_t *unfolded;     /* those that are in no fold */
    int32_t unfolded_count;
} mended;

static lehr_status list_mended(operator_set *set, thread_state *own, live_operator *added) {
    const runtime *run = own->run;
    const mended made = {.is_mended = ARENA_NEW(&own->memory, bool, run->constraints.count),
                         .member_count = ARENA_NEW(&own->memory, int32_t, run->folds.count),
                         .unfolded = ARENA_NEW(&own->memory, int32_t, run->constraints.count)};
    mended *list = added->mends = ARENA_NEW(&own->memory, mended, 1);
    if (!list || !made.is_mended || !made.member_count || !made.unfolded) {
        return fault_no_memory(run->environment.error);
    }
    *list = made;
    for (int32_t i = 0; i < run->constraints.count; i++) {
        const unit *source = &run->constraints.at[i];
        const bool is_alike = i > 0 && source[-1].entry == source->entry &&
                              source[-1].part->as.constraint == source->part->as.constraint;
        list->is_mended[i] = is_alike
                                 ? list->is_mended[i - 1]
                                 : source->hard && mends(set->settings, added->part, source->part);
        set->any_mends |= list->is_mended[i];
        if (list->is_mended[i] && !source->folded) {
            list->unfolded[list->unfolded_count++] = i;
        }
    }
    for (int32_t i = 0; i < run->folds.count; i++) {
        const lehr_indices members = run->folds.at[i].members;
        for (int32_t k = 0; k < members.count; k++) {
            list->member_count[i] += list->is_mended[members.at[k]];
        }
    }
    return LEHR_OK;
}

static live_operator *add_operator(operator_set *set, const part *source) {
    live_operator *added = &set->at[set->count++];
    *added = (live_operator){.propose = source->as.generator->propose,
                             .proposing = {source, "propose"},
                             .applying = {source, "applies"},
                             .part = source};
    set->any_asks |= source->as.generator->applies != NULL;
    return added;
}

static lehr_status open_generator(operator_set *set, thread_state *own, const unit *source) {
    const search_settings *settings = set->settings;
    const part *move = source->part;
    live_operator *added = add_operator(set, move);
    if (is_listed(settings->intensification.targeted_operators, move->name)) {
        added->marks |= OPERATOR_TARGETED;
    }
    if (move->as.generator->repairs ||
        both_hold_one_of(settings->repair_words, move->name, move->name)) {
        added->marks |= OPERATOR_REPAIRS;
        if (list_mended(set, own, added) != LEHR_OK) {
            return LEHR_NO_MEMORY;
        }
    }
    return thread_state_create(own, source, move->as.generator->create, &added->self);
}

lehr_status operators_open(operator_set *set, thread_state *own, const search_settings *settings,
                           const part *returning, void *returning_self) {
    const unit_list generators = own->run->generators;
    *set = (operator_set){.columns = ARENA_NEW(&own->memory, column, generators.count + 1),
                          .at = ARENA_NEW(&own->memory, live_operator, generators.count + 1),
                          .settings = settings};
    if (!set->columns || !set->at) {
        return fault_no_memory(own->run->environment.error);
    }
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < generators.count; i++) {
        status = open_generator(set, own, &generators.at[i]);
    }
    if (returning) {
        live_operator *added = add_operator(set, returning);
        added->self = returning_self;
        added->marks = OPERATOR_RETURNS;
    }
    operators_weigh(set);
    return status;
}

/* True if that changed the mark. */
static bool set_mark(live_operator *marked, uint32_t mark, bool is_on) {
    const uint32_t before = marked->marks;
    marked->marks = is_on ? before | mark : before & ~mark;
    return marked->marks != before;
}

static bool applies(const live_operator *asked, activity *doing, const lehr_search *view) {
    const lehr_generator *generator = asked->part->as.generator;
    if (asked->weight <= 0 ||
        ((generator->flags & LEHR_ONLY_WHILE_VIOLATED) && view->hard_violations == 0)) {
        return false;
    }
    if (!generator->applies) {
        return true;
    }
    activity_enter(doing, &asked->applying);
    return generator->applies(asked->self, view);
}

bool operators_ask_applies(operator_set *set, activity *doing, const lehr_search *view) {
    bool changed = false;
    for (int32_t i = 0; i < set->count; i++) {
        changed |= set_mark(&set->at[i], OPERATOR_APPLIES, applies(&set->at[i], doing, view));
    }
    activity_enter(doing, NULL);
    return changed;
}

static bool is_needed_in_fold(const mended *list, const search_totals *totals, int32_t fold,
                              const lehr_value *values) {
    if (list->member_count[fold] == 0 || totals->terms[fold].now.violations == 0) {
        return false;
    }
    if (list->member_count[fold] == totals->run->folds.at[fold].members.count) {
        return true;
    }
    const lehr_indices violated = search_totals_violated_members(totals, fold, values);
    for (int32_t i = 0; i < violated.count; i++) {
        if (list->is_mended[violated.at[i]]) {
            return true;
        }
    }
    return false;
}

/* A constant constraint that holds always will, so it leaves the list. */
static bool is_needed(mended *list, const search_totals *totals, const lehr_value *values) {
    for (int32_t i = list->unfolded_count - 1; i >= 0; i--) {
        if (search_totals_violations_of(totals, list->unfolded[i], values) > 0) {
            return true;
        }
        if (!totals->constraints[list->unfolded[i]].answer) {
            list->unfolded[i] = list->unfolded[--list->unfolded_count];
        }
    }
    for (int32_t i = 0; i < totals->run->folds.count; i++) {
        if (is_needed_in_fold(list, totals, i, values)) {
            return true;
        }
    }
    return false;
}

bool operators_match_violations(operator_set *set, const search_totals *totals,
                                const lehr_value *values) {
    bool changed = false;
    for (int32_t i = 0; i < set->count; i++) {
        live_operator *entry = &set->at[i];
        changed |= set_mark(entry, OPERATOR_NEEDED,
                            entry->mends && is_needed(entry->mends, totals, values));
    }
    return changed;
}
