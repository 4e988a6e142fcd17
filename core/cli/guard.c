#include "core/cli/guard.h"

#include "core/cli/command.h"
#include "core/cli/console.h"

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MESSAGE_SIZE = 2048, SIGNAL_STACK_SIZE = 1 << 16, CALLED_EXIT = -1 };
/* In milliseconds. After a signal, the job's time and the rescue's stay within a second. */
enum { TICK = 20, JOB_TIME_AFTER_SIGNAL = 600, RESCUE_TIME_AFTER_SIGNAL = 300, RESCUE_TIME = 3000 };

static const int stop_signals[] = {SIGINT, SIGTERM};
static const int fatal_signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS};

/* Signal handlers can reach nothing but globals. */
static struct {
    _Atomic(lehr_solver *) solver; /* NULL outside a job */
    lehr_solver *rescuing;         /* the same, but it stays */
    const char *output;
    atomic_int stop_signal, fatal_signal;
    pthread_t watcher;
    bool is_watched;
    sem_t wake, rescued;
    atomic_bool is_kept;
} guard;

static _Thread_local bool is_rescuer;

static void on_stop(int number) {
    const int saved_errno = errno;
    int none = 0;
    atomic_compare_exchange_strong(&guard.stop_signal, &none, number);
    sem_post(&guard.wake);
    errno = saved_errno;
}

/* The thread never goes on: another one saves what can be saved. */
static void on_crash(int number) {
    lehr_solver *solver = atomic_load(&guard.solver);
    if (!solver) {
        static const char last_words[] =
            "lehr: error: a crash after the job had ended, most likely in a plugin's clean-up\n";
        (void)!write(STDERR_FILENO, last_words, sizeof last_words - 1);
        _exit(EXIT_BAD_PLUGIN);
    }
    lehr_note_crash(solver);
    atomic_store(&guard.fatal_signal, number);
    sem_post(is_rescuer ? &guard.rescued : &guard.wake);
    for (;;) {
        pause();
    }
}

static void on_exit_call(void) {
    if (atomic_load(&guard.solver)) {
        on_crash(CALLED_EXIT);
    }
}

static void wait_for(sem_t *semaphore, long milliseconds) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    const long nanoseconds = until.tv_nsec + milliseconds % 1000 * 1000000;
    until.tv_sec += milliseconds / 1000 + nanoseconds / 1000000000;
    until.tv_nsec = nanoseconds % 1000000000;
    while (sem_timedwait(semaphore, &until) != 0 && errno == EINTR) {
    }
}

static void *rescue(void *error) {
    is_rescuer = true;
    atomic_store(&guard.is_kept, lehr_rescue(guard.rescuing, error));
    sem_post(&guard.rescued);
    return NULL;
}

/* The rescue has a thread of its own, for after a crash it may never return. */
_Noreturn static void give_up(char *error, int code, long milliseconds) {
    console_end_progress();
    if (error) {
        console_error("%s", error);
    }
    pthread_t rescuer;
    if (pthread_create(&rescuer, NULL, rescue, error) == 0) {
        wait_for(&guard.rescued, milliseconds);
    }
    if (guard.output && atomic_load(&guard.is_kept)) {
        console_note("The best solution so far is in %s.", guard.output);
    } else if (guard.output) {
        console_note("Nothing more could be saved in %s.", guard.output);
    }
    _exit(code);
}

_Noreturn static void blame(const lehr_solver *solver, const char *deed, const char *detail) {
    char culprit[MESSAGE_SIZE / 2];
    char error[MESSAGE_SIZE];
    const bool known = lehr_name_culprit(solver, culprit, sizeof culprit);
    (void)snprintf(error, sizeof error, "%s: %s%s",
                   known ? culprit : "outside any plugin's callback (one may have damaged memory)",
                   deed, detail);
    give_up(error, EXIT_BAD_PLUGIN, RESCUE_TIME);
}

static void *watch(void *unused) {
    long since_signal = 0;
    for (lehr_solver *solver; (solver = atomic_load(&guard.solver)); wait_for(&guard.wake, TICK)) {
        const int fatal = atomic_load(&guard.fatal_signal);
        if (fatal == CALLED_EXIT) {
            blame(solver, "it called exit", "");
        } else if (fatal) {
            blame(solver, "it crashed: ", strsignal(fatal));
        } else if (lehr_is_stuck(solver)) {
            blame(solver, "it hangs, or is too slow",
                  " for the time limit or for [lehr] hang_seconds or overtime_seconds");
        }
        if (atomic_load(&guard.stop_signal)) {
            lehr_cancel(solver);
            since_signal += TICK;
        }
        if (since_signal > JOB_TIME_AFTER_SIGNAL) {
            give_up(NULL, guard_exit_code(EXIT_DONE), RESCUE_TIME_AFTER_SIGNAL);
        }
    }
    return unused;
}

static void handle(const int *numbers, size_t count, void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_ONSTACK};
    for (size_t i = 0; i < count; i++) {
        sigaction(numbers[i], &action, NULL);
    }
}

void guard_begin(lehr_solver *solver, const char *output) {
    static char signal_stack[SIGNAL_STACK_SIZE];
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE)) {
        sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    }
    sem_init(&guard.wake, 0, 0);
    sem_init(&guard.rescued, 0, 0);
    guard.output = output;
    guard.rescuing = solver;
    atomic_store(&guard.solver, solver);
    guard.is_watched = pthread_create(&guard.watcher, NULL, watch, NULL) == 0;
    if (guard.is_watched) {
        handle(stop_signals, sizeof stop_signals / sizeof *stop_signals, on_stop);
        handle(fatal_signals, sizeof fatal_signals / sizeof *fatal_signals, on_crash);
        (void)atexit(on_exit_call);
    } else {
        console_note("warning: there is no thread to watch for signals, crashes and hangs");
    }
}

void guard_end(void) {
    atomic_store(&guard.solver, NULL);
    sem_post(&guard.wake);
    if (guard.is_watched) {
        pthread_join(guard.watcher, NULL);
    }
    console_end_progress();
}

int guard_exit_code(int code) {
    const int number = atomic_load(&guard.stop_signal);
    return number ? EXIT_SIGNALLED + number : code;
}
