/* Signatures: they depend on the state alone, and `update` agrees with `compute`. */
#include "core/conformance/walk.h"

typedef struct signature_player {
    player base;
    void *tested, *other;
} signature_player;

static bool open_player(player *it) {
    signature_player *own = (signature_player *)it;
    const unit *source = it->work->source;
    const lehr_create create = source->part->as.signature->create;
    return trial_create(it->work, &it->own, source, create, &own->tested) &&
           trial_create(it->work, &it->spare, source, create, &own->other);
}

static bool compute(trial *work, void *self, const lehr_value *values, uint64_t *signature) {
    trial_note(work, work->source->part, "compute");
    const bool computed = work->source->part->as.signature->compute(self, values, signature);
    if (!computed && !work->test->remark[0]) {
        trial_append(work->test->remark, "it gave up at times; a search would use another");
    }
    return computed;
}

/* The other instance has a different past, and finds the state at another address. */
static void look(player *it, uint64_t seed, bool checking) {
    (void)seed;
    (void)checking;
    const signature_player *own = (signature_player *)it;
    uint64_t first = 0;
    uint64_t again = 0;
    uint64_t other = 0;
    if (compute(it->work, own->tested, it->move.before, &first) &&
        compute(it->work, own->tested, it->move.before, &again) &&
        compute(it->work, own->other, it->move.after, &other) &&
        (first != again || first != other)) {
        runtime_blame(it->work->run, it->work->source->part,
                      "it gives one state two signatures, so it depends on more than the state");
    }
}

static void try_move(player *it, bool checking) {
    (void)checking;
    const signature_player *own = (signature_player *)it;
    const part *source = it->work->source->part;
    uint64_t updated = 0;
    uint64_t computed = 0;
    if (source->as.signature->update && compute(it->work, own->other, it->move.before, &updated) &&
        compute(it->work, own->other, it->move.after, &computed)) {
        trial_note(it->work, source, "update");
        if (source->as.signature->update(own->tested, &it->move, &updated) && updated != computed) {
            runtime_blame(it->work->run, source,
                          "`update` and `compute` give different signatures");
        }
    }
}

void examine_signature(trial *work) {
    static const examiner kind = {.player_size = sizeof(signature_player),
                                  .open = open_player,
                                  .look = look,
                                  .try_move = try_move};
    walk(work, &kind);
}
