/* A plain program, for Criterion does not start under ThreadSanitizer. */
#include "digits.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REQUIRE(condition) require(condition, #condition, __LINE__)

static void require(bool holds, const char *condition, int line) {
    if (!holds) {
        (void)fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, line, condition);
        abort();
    }
}

static void *solve(void *solver) {
    REQUIRE(lehr_solve(solver, NULL) == LEHR_OK);
    return NULL;
}

static bool same_values(const lehr_solver *a, const lehr_solver *b) {
    return memcmp(lehr_last_result(a)->values, lehr_last_result(b)->values,
                  DIGIT_COUNT * sizeof(lehr_value)) == 0;
}

static void two_solvers_at_once_give_what_they_give_alone(void) {
    const char *const seeds[] = {"1", "2"};
    lehr_solver *together[2];
    pthread_t threads[2];
    for (int i = 0; i < 2; i++) {
        together[i] = solver_for(seeds[i], "1500");
        REQUIRE(lehr_load_plugin(together[i], "timetable") == LEHR_OK);
    }
    for (int i = 0; i < 2; i++) {
        REQUIRE(pthread_create(&threads[i], NULL, solve, together[i]) == 0);
    }
    REQUIRE(pthread_join(threads[0], NULL) == 0 && pthread_join(threads[1], NULL) == 0);
    REQUIRE(!same_values(together[0], together[1]));
    for (int i = 0; i < 2; i++) {
        lehr_solver *alone = solver_for(seeds[i], "1500");
        solve(alone);
        REQUIRE(same_values(alone, together[i]));
        REQUIRE(lehr_result_number(alone, "operators.0.accepted") ==
                lehr_result_number(together[i], "operators.0.accepted"));
        lehr_solver_free(alone);
        lehr_solver_free(together[i]);
    }
}

static bool post(void *semaphore, const lehr_progress *progress) {
    (void)progress;
    return sem_post(semaphore) == 0;
}

static void a_busy_solver_refuses_and_can_be_cancelled_from_another_thread(void) {
    lehr_solver *solver = solver_for("1", "1e15");
    sem_t searching;
    pthread_t thread;
    sem_init(&searching, 0, 0);
    REQUIRE(lehr_set(solver, "annealing", "threads", "2") == LEHR_OK);
    REQUIRE(lehr_set(solver, "logging", "progress_mode", "fire-and-forget") == LEHR_OK);
    lehr_on_progress(solver, post, &searching);
    REQUIRE(pthread_create(&thread, NULL, solve, solver) == 0);
    sem_wait(&searching);
    REQUIRE(lehr_solve(solver, NULL) == LEHR_BUSY);
    REQUIRE(lehr_set(solver, "annealing", "seed", "2") == LEHR_BUSY);
    REQUIRE(lehr_last_result(solver) == NULL);
    lehr_cancel(solver);
    REQUIRE(pthread_join(thread, NULL) == 0);
    REQUIRE(strcmp(lehr_last_result(solver)->stop_reason, "cancelled") == 0);
    lehr_solver_free(solver);
}

int main(void) {
    const unsigned most_seconds = 60;
    alarm(most_seconds);
    two_solvers_at_once_give_what_they_give_alone();
    a_busy_solver_refuses_and_can_be_cancelled_from_another_thread();
    (void)puts("2 tests passed");
    return 0;
}
