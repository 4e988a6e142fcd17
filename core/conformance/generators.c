/* Generators: their moves stay in the domains, and depend on the state and the random numbers
 * alone. Were it otherwise, a resumed solve would take another course than an unbroken one. */
#include "core/conformance/stage.h"
#include "core/conformance/walk.h"

#include <math.h>
#include <string.h>

enum { TWIN_PERIOD = 8 };

typedef struct generator_player {
    player base;
    stage scene;
    void *tested;
    void *twin; /* reset before each proposal */
    lehr_move proposal, twins_proposal;
} generator_player;

static const lehr_generator *callbacks_of(const player *it) {
    return it->work->source->part->as.generator;
}

/* A proposal starts from the player's state, but has an `after` of its own. */
static bool open_proposal(player *it, lehr_move *proposal) {
    const bool opened = move_open(it->work, &it->own.memory, proposal);
    proposal->before = it->move.before;
    return opened;
}

static bool open_player(player *it) {
    generator_player *own = (generator_player *)it;
    trial *work = it->work;
    return stage_open(&own->scene, work, it->move.before) && open_proposal(it, &own->proposal) &&
           open_proposal(it, &own->twins_proposal) &&
           trial_create(work, &it->own, work->source, callbacks_of(it)->create, &own->tested) &&
           trial_create(work, &it->spare, work->source, callbacks_of(it)->create, &own->twin);
}

static void close_player(player *it) {
    stage_close(&((generator_player *)it)->scene);
}

static void reset(player *it) {
    generator_player *own = (generator_player *)it;
    stage_reset(&own->scene);
    trial_reset(it->work, it->work->source->part, callbacks_of(it)->reset, own->tested,
                it->move.before);
}

/* As when a solve resumes: caches come from `reset`, and what was learnt from the checkpoint. */
static void revive_twin(generator_player *own) {
    player *it = &own->base;
    trial_reset_indexes(it->work, &it->spare, it->move.before);
    trial_reset(it->work, it->work->source->part, callbacks_of(it)->reset, own->twin,
                it->move.before);
    const saved_block *from = it->own.saved;
    for (saved_block *to = it->spare.saved; from && to; from = from->next, to = to->next) {
        memcpy(to->bytes, from->bytes, from->size < to->size ? from->size : to->size);
    }
}

static bool propose(generator_player *own, void *self, uint64_t seed, lehr_move *proposal) {
    const trial *work = own->base.work;
    const part *source = work->source->part;
    move_jump(work, proposal, own->base.move.after);
    own->scene.random.state = seed;
    if (stage_applies(&own->scene, source, self)) {
        stage_propose(&own->scene, source, self, proposal);
    }
    return stage_check_move(&own->scene, source, proposal);
}

static void look(player *it, uint64_t seed, bool checking) {
    generator_player *own = (generator_player *)it;
    const bool compares = checking && seed % TWIN_PERIOD == 0;
    own->scene.seen.temperature = pow(10, (double)(seed % 7) - 2);
    if (compares) {
        revive_twin(own);
    }
    if (!propose(own, own->tested, seed, &own->proposal)) {
        return;
    }
    it->suggestion = own->proposal.count > 0 ? &own->proposal : NULL;
    const lehr_random left = own->scene.random;
    const size_t size = (size_t)it->work->run->problem.variable_count * sizeof(lehr_value);
    if (compares && propose(own, own->twin, seed, &own->twins_proposal) &&
        (left.state != own->scene.random.state ||
         memcmp(own->proposal.after, own->twins_proposal.after, size) != 0)) {
        runtime_blame(it->work->run, it->work->source->part,
                      "from the same state and random numbers, an instance that was just reset "
                      "proposes another move; draw from `search->random` alone, and keep what is "
                      "learnt in `alloc_saved`");
    }
}

static void commit(player *it) {
    generator_player *own = (generator_player *)it;
    trial_commit(it->work, it->work->source->part, callbacks_of(it)->commit, own->tested,
                 &it->move);
    stage_commit(&own->scene, &it->move);
}

void examine_generator(trial *work) {
    static const examiner kind = {.player_size = sizeof(generator_player),
                                  .open = open_player,
                                  .close = close_player,
                                  .reset = reset,
                                  .look = look,
                                  .commit = commit};
    walk(work, &kind);
}
