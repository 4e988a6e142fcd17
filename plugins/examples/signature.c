/* A state signature. To the tabu memory, timetables that differ only in rooms are now the same. */
#include <lehr/plugin.h>
#include <lehr/timetable.h>

static lehr_status prepare(lehr_context *context, void **shared) {
    *shared = (void *)lehr_timetable_of(context);
    return LEHR_OK;
}

static bool compute(void *self, const lehr_value *values, uint64_t *signature) {
    const lehr_timetable *timetable = self;
    *signature = 0;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        *signature += lehr_hash_pair(event, lehr_time_of(values, event));
    }
    return true;
}

static bool update(void *self, const lehr_move *move, uint64_t *signature) {
    const lehr_timetable *timetable = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, timetable->event_count);
        if (event >= 0) {
            *signature += lehr_hash_pair(event, lehr_time_of(move->after, event)) -
                          lehr_hash_pair(event, lehr_time_of(move->before, event));
        }
    }
    return true;
}

static const lehr_signature times_only = {
    .size = sizeof(lehr_signature),
    .name = "Times Only",
    .help = "Hashes when each class meets, but not where",
    .needs = LEHR_TIMETABLE,
    .prepare = prepare,
    .compute = compute,
    .update = update,
};

LEHR_PLUGIN(.name = "signature", .version = "1.0", .help = "An example of a state signature",
            .signatures = LEHR_LIST(lehr_signature, &times_only));
