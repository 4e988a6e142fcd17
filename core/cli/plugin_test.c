#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/guard.h"
#include "core/cli/isolation.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { NAME_COLUMNS = 32 };

static bool is_timing(const lehr_test *test) {
    return strcmp(test->kind, "timing") == 0;
}

static bool is_fold(const lehr_test *test) {
    return strcmp(test->kind, "fold") == 0;
}

static bool is_named(const lehr_test *test, const char *only) {
    return !only || strcasecmp(test->plugin, only) == 0 || strcasecmp(test->name, only) == 0;
}

/* A fold's name lists its members. */
static bool has_member(const lehr_test *fold, const char *name) {
    static const char joint[] = " + ";
    for (const char *at = fold->name; (at = strstr(at, name)) && *name; at++) {
        const char *end = at + strlen(name);
        if ((at == fold->name || (at - fold->name >= 3 && strncmp(at - 3, joint, 3) == 0)) &&
            (!*end || strncmp(end, joint, 3) == 0)) {
            return true;
        }
    }
    return false;
}

/* The search asks a fold in place of its members, so it is tested with any of them. */
static bool is_chosen(const lehr_test *first, const lehr_test *test, const char *only) {
    for (const lehr_test *other = first; is_fold(test) && other != test; other = other->next) {
        if (strcmp(other->kind, "constraint") == 0 && is_named(other, only) &&
            has_member(test, other->name)) {
            return true;
        }
    }
    return is_named(test, only);
}

static void print_lines(const char *indent, const char *text) {
    while (*text) {
        const size_t length = strcspn(text, "\n");
        console_print("%s%.*s", indent, (int)length, text);
        text += length + (text[length] == '\n');
    }
}

static void print_row(const lehr_test *test) {
    char figures[64] = "";
    if (test->is_timed) {
        (void)snprintf(figures, sizeof figures, " %7" PRId64 " %9.1f %13.1f", test->moves,
                       test->nanoseconds, test->nanoseconds_per_iteration);
    } else if (test->moves > 0) {
        (void)snprintf(figures, sizeof figures, " %7" PRId64 " %9s %13s", test->moves, "-", "-");
    }
    const bool is_long = is_fold(test) && text_columns(test->name) > NAME_COLUMNS;
    const char *name = is_long ? "of these constraints:" : test->name;
    const int gap = figures[0] ? NAME_COLUMNS - text_columns(name) : 0;
    console_print("  %-4s  %-10s  %s%*s%s", test->finding[0] ? "FAIL" : "ok", test->kind, name,
                  gap > 0 ? gap : 0, "", figures);
    print_lines("                      ", is_long ? test->name : "");
    print_lines("                      ", test->remark);
}

static void print_table(const lehr_test *first, const char *only) {
    console_print("%-*s %7s %9s %13s", 20 + NAME_COLUMNS, "", "moves", "ns/call", "ns/iteration");
    for (const lehr_test *plugin = first; plugin && strcmp(plugin->kind, "descriptor") == 0;
         plugin = plugin->next) {
        bool has_heading = false;
        for (const lehr_test *test = first; test; test = test->next) {
            if (strcmp(test->plugin, plugin->plugin) == 0 && is_chosen(first, test, only)) {
                print_lines("plugin ", has_heading ? "" : plugin->plugin);
                print_row(test);
                has_heading = true;
            }
        }
    }
}

static void print_slowest(const lehr_test *first) {
    const lehr_test *slowest = first;
    double total = 0;
    for (const lehr_test *test = first; test; test = test->next) {
        if (is_fold(test)) {
            continue;
        }
        total += test->nanoseconds_per_iteration;
        if (test->nanoseconds_per_iteration > slowest->nanoseconds_per_iteration) {
            slowest = test;
        }
    }
    if (total > 0) {
        console_print("The %s '%s' slows the search most: %.0f of the %.0f nanoseconds that "
                      "plugins take in an iteration.",
                      slowest->kind, slowest->name, slowest->nanoseconds_per_iteration, total);
    }
}

static int print_verdict(const lehr_test *first, const char *only) {
    int passed = 0;
    int failed = 0;
    for (const lehr_test *test = first; test; test = test->next) {
        failed += test->finding[0] != '\0';
        passed += !test->finding[0] && !is_timing(test) && is_chosen(first, test, only);
        if (test->finding[0]) {
            const size_t headline = strcspn(test->finding, "\n");
            console_print("FAIL %.*s", (int)headline, test->finding);
            print_lines("     ", test->finding + headline + (test->finding[headline] == '\n'));
            console_print("     To replay: --seed %" PRIu64 " --only '%s'", test->seed,
                          is_timing(test) && only ? only : test->name);
            (void)putchar('\n');
        }
    }
    console_print("%d passed, %d failed, with seed %" PRIu64, passed, failed, first->seed);
    return failed > 0 ? EXIT_BAD_PLUGIN : EXIT_DONE;
}

static int run_tests(lehr_test *first, const char *only, int64_t moves) {
    bool any = false;
    bool any_failed = false;
    for (lehr_test *test = first; test; test = test->next) {
        /* The timing calls parts that were not chosen, which would cloud a replayed finding. */
        if (!is_chosen(first, test, only) && !(is_timing(test) && any && !any_failed)) {
            continue;
        }
        test->wanted_moves = moves;
        if (!run_isolated(test)) {
            console_error("cannot start a process: %s", strerror(errno));
            return EXIT_BAD_REQUEST;
        }
        any = true;
        any_failed |= test->finding[0] != '\0';
    }
    if (!any) {
        console_error("--only: no plugin, and no part that is switched on, is called '%s'", only);
        return EXIT_BAD_REQUEST;
    }
    print_table(first, only);
    (void)putchar('\n');
    print_slowest(first);
    return print_verdict(first, only);
}

static int run(lehr_solver *solver, const arguments *given) {
    char *end = NULL;
    const int64_t moves = given->moves ? strtoll(given->moves, &end, 10) : 0;
    if (given->moves && (*end || moves < 1)) {
        console_error("--moves takes a whole number above 0, not '%s'", given->moves);
        return EXIT_BAD_REQUEST;
    }
    const lehr_job job = {.size = sizeof job, .input = given->operands[1]};
    lehr_test *first = NULL;
    lehr_status status = command_configure(solver, given);
    if (status == LEHR_OK) {
        guard_begin(solver, NULL);
        status = lehr_prepare_tests(solver, &job, &first);
        guard_end();
    }
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    /* There is no result to save from here on. */
    (void)signal(SIGINT, SIG_DFL);
    (void)signal(SIGTERM, SIG_DFL);
    const int stopped = guard_exit_code(EXIT_DONE);
    return stopped ? stopped : run_tests(first, given->only, moves);
}

const command plugin_test_command = {
    .name = "plugin test",
    .operands = "CONFIG [INPUT]",
    .summary = "check that plugins keep their contracts, and time them",
    .details =
        "Tests each constraint, move and signature that CONFIG switches on, in a process of its\n"
        "own, over thousands of seeded moves. A finding names the part, the smallest move that\n"
        "shows it and the seed, and the exit code is then 3. It also times each part.",
    .min_operands = 1,
    .max_operands = 2,
    .options = OPTION_SET | OPTION_SEED | OPTION_ONLY | OPTION_MOVES,
    .run = run,
};
