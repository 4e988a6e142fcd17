#include "core/conformance/walk.h"

#include <stdlib.h>

player *player_open(trial *work, const examiner *kind) {
    player *it = calloc(1, kind->player_size);
    if (!it) {
        fault_no_memory(work->run->environment.error);
        return NULL;
    }
    *it = (player){.work = work, .kind = kind};
    thread_state_open(&it->own, work->run, &work->doing);
    thread_state_open(&it->spare, work->run, &work->doing);
    if (!move_open(work, &it->own.memory, &it->move) || !kind->open(it)) {
        player_close(it);
        return NULL;
    }
    return it;
}

void player_close(player *it) {
    if (it) {
        if (it->kind->close) {
            it->kind->close(it);
        }
        thread_state_close(&it->spare);
        thread_state_close(&it->own);
        free(it);
    }
}

void player_reset(player *it, const lehr_value *values) {
    it->work->test->occasion[0] = '\0';
    trial_append(it->work->test->occasion, WITHOUT_A_MOVE);
    move_jump(it->work, &it->move, values);
    trial_reset_indexes(it->work, &it->own, it->move.before);
    if (it->kind->reset) {
        it->kind->reset(it);
    }
}

void player_look(player *it, const step *next, bool checking) {
    it->work->test->occasion[0] = '\0';
    it->suggestion = NULL;
    if (it->kind->look && !trial_failed(it->work)) {
        it->kind->look(it, next->seed, checking);
    }
}

static void note_move(player *it) {
    char *occasion = it->work->test->occasion;
    occasion[0] = '\0';
    trial_append(occasion, "the move: ");
    move_describe(it->work, &it->move, occasion);
}

void player_try(player *it, const step *next, bool checking) {
    step_make(next, &it->move);
    if (it->move.count > 0 && it->kind->try_move && !trial_failed(it->work)) {
        note_move(it);
        it->kind->try_move(it, checking);
    }
}

void player_settle(player *it, const step *next) {
    if (!next->accepted || it->move.count == 0 || trial_failed(it->work)) {
        lehr_move_clear(&it->move);
        return;
    }
    note_move(it);
    if (it->kind->commit) {
        it->kind->commit(it);
    }
    trial_commit_indexes(it->work, &it->own, &it->move);
    move_accept(&it->move);
}
