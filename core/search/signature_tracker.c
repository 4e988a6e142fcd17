#include "core/search/signature_tracker.h"

lehr_status signature_tracker_open(signature_tracker *signatures, thread_state *own,
                                   atomic_int *warned) {
    const unit_list units = own->run->signatures;
    *signatures =
        (signature_tracker){.choices = ARENA_NEW(&own->memory, live_signature, units.count),
                            .count = units.count,
                            .warned = warned,
                            .own = own};
    lehr_status status =
        signatures->choices ? LEHR_OK : fault_no_memory(own->run->environment.error);
    for (int32_t i = 0; status == LEHR_OK && i < units.count; i++) {
        const part *source = units.at[i].part;
        live_signature *choice = &signatures->choices[i];
        *choice =
            (live_signature){source->as.signature, NULL, {source, "compute"}, {source, "update"}};
        status = thread_state_create(own, &units.at[i], choice->callbacks->create, &choice->self);
    }
    return status;
}

static void fall_back(signature_tracker *signatures) {
    const part *failed = signatures->choices[signatures->chosen].computing.part;
    int expected = signatures->chosen++;
    if (atomic_compare_exchange_strong(signatures->warned, &expected, signatures->chosen)) {
        runtime_log(signatures->own->run, LEHR_LOG_WARN,
                    "plugin '%s', signature '%s' failed; using '%s' instead", failed->plugin,
                    failed->name,
                    signatures->chosen < signatures->count
                        ? signatures->choices[signatures->chosen].computing.part->name
                        : "a hash of all variables");
    }
}

static bool compute(const signature_tracker *signatures, const lehr_value *values,
                    uint64_t *signature) {
    const live_signature *choice = &signatures->choices[signatures->chosen];
    activity_enter(signatures->own->doing, &choice->computing);
    const bool done = choice->callbacks->compute(choice->self, values, signature);
    activity_enter(signatures->own->doing, NULL);
    return done;
}

void signature_tracker_reset(signature_tracker *signatures, const lehr_value *values) {
    while (signatures->chosen < signatures->count) {
        if (compute(signatures, values, &signatures->current)) {
            return;
        }
        fall_back(signatures);
    }
    signatures->current = 0;
    for (int32_t variable = 0; variable < signatures->own->run->problem.variable_count;
         variable++) {
        signatures->current += lehr_hash_pair(variable, values[variable]);
    }
}

uint64_t signature_tracker_next(signature_tracker *signatures, const lehr_move *move) {
    while (signatures->chosen < signatures->count) {
        const live_signature *choice = &signatures->choices[signatures->chosen];
        uint64_t next = signatures->current;
        activity_enter(signatures->own->doing, &choice->updating);
        if (choice->callbacks->update ? choice->callbacks->update(choice->self, move, &next)
                                      : compute(signatures, move->after, &next)) {
            return next;
        }
        fall_back(signatures);
        signature_tracker_reset(signatures, move->before);
    }
    uint64_t next = signatures->current;
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change *change = &move->changes[i];
        next += lehr_hash_pair(change->variable, change->to) -
                lehr_hash_pair(change->variable, change->from);
    }
    return next;
}

bool signature_tracker_audit(signature_tracker *signatures, const lehr_value *values,
                             const char *occasion) {
    uint64_t fresh = 0;
    if (signatures->chosen == signatures->count || !compute(signatures, values, &fresh) ||
        fresh == signatures->current) {
        return true;
    }
    runtime_blame(signatures->own->run, signatures->choices[signatures->chosen].computing.part,
                  "update and compute disagree %s", occasion);
    return false;
}
