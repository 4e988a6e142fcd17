#include "core/cli/isolation.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { TICK_MS = 50 };
/* A callback that waits uses no processor time. It gets this many times as long by the clock. */
enum { PATIENCE_WITH_WAITING = 3 };

typedef enum ending { RETURNED, DIED, HUNG } ending;

/* A byte down the pipe tells a test that returned from a plugin that called exit. */
_Noreturn static void be_child(lehr_test *test, pid_t parent, int pipe_end) {
    for (int number = 1; number < NSIG; number++) {
        (void)signal(number, SIG_DFL);
    }
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() == parent) {
        test->run(test);
    }
    (void)fflush(stdout);
    _exit(write(pipe_end, "", 1) != 1);
}

static double cpu_seconds(pid_t child) {
    clockid_t clock = 0;
    struct timespec used = {0};
    if (clock_getcpuclockid(child, &clock) == 0) {
        clock_gettime(clock, &used);
    }
    return (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
}

static ending watch(const lehr_test *test, pid_t child, int pipe_end) {
    uint64_t calls = test->calls;
    double cpu_at_last_call = 0;
    double waited = 0;
    while (poll(&(struct pollfd){.fd = pipe_end, .events = POLLIN}, 1, TICK_MS) <= 0) {
        waited += TICK_MS / 1000.0;
        if (test->calls != calls) {
            calls = test->calls;
            cpu_at_last_call = cpu_seconds(child);
            waited = 0;
        } else if (cpu_seconds(child) - cpu_at_last_call > test->hang_seconds ||
                   waited > PATIENCE_WITH_WAITING * test->hang_seconds) {
            return HUNG;
        }
    }
    char byte = 0;
    return read(pipe_end, &byte, 1) == 1 ? RETURNED : DIED;
}

static void write_finding(lehr_test *test, ending end, int status) {
    char deed[128];
    if (end == HUNG) {
        (void)snprintf(deed, sizeof deed, "it hangs: no answer within %g s", test->hang_seconds);
    } else if (WIFSIGNALED(status)) {
        (void)snprintf(deed, sizeof deed, "it crashed: %s", strsignal(WTERMSIG(status)));
    } else {
        (void)snprintf(deed, sizeof deed, "it called exit(%d)", WEXITSTATUS(status));
    }
    const bool called = test->callee.callback != NULL;
    (void)snprintf(test->finding, sizeof test->finding, "plugin '%s', %s '%s', in %s: %s%s%.*s",
                   called ? test->callee.plugin : test->plugin,
                   called ? test->callee.kind : test->kind, called ? test->callee.name : test->name,
                   called ? test->callee.callback : "its test", deed, test->occasion[0] ? "\n" : "",
                   LEHR_TEST_TEXT_SIZE / 2, test->occasion);
}

bool run_isolated(lehr_test *test) {
    int ends[2];
    (void)fflush(stdout);
    if (pipe(ends) != 0) {
        return false;
    }
    const pid_t parent = getpid();
    const pid_t child = fork();
    if (child == 0) {
        be_child(test, parent, ends[1]);
    }
    close(ends[1]);
    if (child > 0) {
        const ending end = watch(test, child, ends[0]);
        int status = 0;
        if (end == HUNG) {
            kill(child, SIGKILL);
        }
        waitpid(child, &status, 0);
        if (end != RETURNED) {
            write_finding(test, end, status);
        }
    }
    close(ends[0]);
    return child > 0;
}
