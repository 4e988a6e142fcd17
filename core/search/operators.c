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

static live_operator *add_operator(operator_set *set, const part *source) {
    live_operator *added = &set->at[set->count++];
    *added = (live_operator){.propose = source->as.generator->propose,
                             .proposing = {source, "propose"},
                             .applying = {source, "applies"},
                             .part = source};
    set->any_asks |= source->as.generator->applies != NULL;
    return added;
}

static lehr_status open_generator(operator_set *set, strand *own, const unit *source) {
    const search_settings *settings = set->settings;
    const unit_list constraints = own->run->constraints;
    const part *move = source->part;
    bool *mended = ARENA_NEW(&own->memory, bool, constraints.count);
    if (!mended) {
        return fault_no_memory(own->run->around.error);
    }
    live_operator *added = add_operator(set, move);
    added->mends = mended;
    if (is_listed(settings->intensification.targeted_operators, move->name)) {
        added->marks |= OPERATOR_TARGETED;
    }
    if (move->as.generator->repairs ||
        both_hold_one_of(settings->repair_words, move->name, move->name)) {
        added->marks |= OPERATOR_REPAIRS;
        for (int32_t i = 0; i < constraints.count; i++) {
            mended[i] = constraints.at[i].hard && mends(settings, move, constraints.at[i].part);
            set->any_mends |= mended[i];
        }
    }
    return strand_create(own, source, move->as.generator->create, &added->self);
}

lehr_status operators_open(operator_set *set, strand *own, const search_settings *settings,
                           const part *returning, void *returning_self) {
    const unit_list generators = own->run->generators;
    *set = (operator_set){.columns = ARENA_NEW(&own->memory, column, generators.count + 1),
                          .at = ARENA_NEW(&own->memory, live_operator, generators.count + 1),
                          .settings = settings};
    if (!set->columns || !set->at) {
        return fault_no_memory(own->run->around.error);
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

bool operators_match_violations(operator_set *set, const ledger *book, const lehr_value *values) {
    bool changed = false;
    for (int32_t i = 0; i < set->count; i++) {
        live_operator *entry = &set->at[i];
        bool needed = false;
        for (int32_t k = 0; entry->mends && !needed && k < book->run->constraints.count; k++) {
            needed = entry->mends[k] && ledger_violations_of(book, k, values) > 0;
        }
        changed |= set_mark(entry, OPERATOR_NEEDED, needed);
    }
    return changed;
}
