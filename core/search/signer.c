#include "core/search/signer.h"

lehr_status signer_open(signer *signs, thread_state *own, atomic_int *warned) {
    const unit_list units = own->run->signatures;
    *signs = (signer){.choices = ARENA_NEW(&own->memory, live_signature, units.count),
                      .count = units.count,
                      .warned = warned,
                      .own = own};
    lehr_status status = signs->choices ? LEHR_OK : fault_no_memory(own->run->environment.error);
    for (int32_t i = 0; status == LEHR_OK && i < units.count; i++) {
        const part *source = units.at[i].part;
        live_signature *choice = &signs->choices[i];
        *choice =
            (live_signature){source->as.signature, NULL, {source, "compute"}, {source, "update"}};
        status = thread_state_create(own, &units.at[i], choice->callbacks->create, &choice->self);
    }
    return status;
}

static void fall_back(signer *signs) {
    const part *failed = signs->choices[signs->chosen].computing.part;
    int expected = signs->chosen++;
    if (atomic_compare_exchange_strong(signs->warned, &expected, signs->chosen)) {
        runtime_log(
            signs->own->run, LEHR_LOG_WARN,
            "plugin '%s', signature '%s' failed; using '%s' instead", failed->plugin, failed->name,
            signs->chosen < signs->count ? signs->choices[signs->chosen].computing.part->name
                                         : "a hash of all variables");
    }
}

static bool compute(const signer *signs, const lehr_value *values, uint64_t *signature) {
    const live_signature *choice = &signs->choices[signs->chosen];
    activity_enter(signs->own->doing, &choice->computing);
    const bool done = choice->callbacks->compute(choice->self, values, signature);
    activity_enter(signs->own->doing, NULL);
    return done;
}

void signer_reset(signer *signs, const lehr_value *values) {
    while (signs->chosen < signs->count) {
        if (compute(signs, values, &signs->current)) {
            return;
        }
        fall_back(signs);
    }
    signs->current = 0;
    for (int32_t variable = 0; variable < signs->own->run->problem.variable_count; variable++) {
        signs->current += lehr_hash_pair(variable, values[variable]);
    }
}

uint64_t signer_next(signer *signs, const lehr_move *move) {
    while (signs->chosen < signs->count) {
        const live_signature *choice = &signs->choices[signs->chosen];
        uint64_t next = signs->current;
        activity_enter(signs->own->doing, &choice->updating);
        if (choice->callbacks->update ? choice->callbacks->update(choice->self, move, &next)
                                      : compute(signs, move->after, &next)) {
            return next;
        }
        fall_back(signs);
        signer_reset(signs, move->before);
    }
    uint64_t next = signs->current;
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change *change = &move->changes[i];
        next += lehr_hash_pair(change->variable, change->to) -
                lehr_hash_pair(change->variable, change->from);
    }
    return next;
}

bool signer_audit(signer *signs, const lehr_value *values, const char *occasion) {
    uint64_t fresh = 0;
    if (signs->chosen == signs->count || !compute(signs, values, &fresh) ||
        fresh == signs->current) {
        return true;
    }
    runtime_blame(signs->own->run, signs->choices[signs->chosen].computing.part,
                  "update and compute disagree %s", occasion);
    return false;
}
