/* The `lehr` command. It uses nothing of the core but the public API. */
#include "core/cli/command.h"
#include "core/cli/console.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const command *const commands[] = {
    &solve_command,       &score_command,          &check_command,
    &init_command,        &plugins_command,        &plugin_new_command,
    &plugin_test_command, &plugin_headers_command, &best_command,
};
enum { COMMAND_COUNT = sizeof commands / sizeof *commands };

static void print_overview(FILE *stream) {
    (void)fputs("Lehr makes university timetables.\n\nUsage:\n", stream);
    for (int i = 0; i < COMMAND_COUNT; i++) {
        char form[80];
        (void)snprintf(form, sizeof form, "%s %s", commands[i]->name, commands[i]->operands);
        (void)fprintf(stream, "  lehr %-30s %s\n", form, commands[i]->summary);
    }
    (void)fputs("  lehr COMMAND --help                 a command's options\n"
                "  lehr --version\n\n"
                "CONFIG is an INI file, or a preset such as demo, campus, uisi, cbctt or itc2019.\n"
                "To begin, try 'lehr solve demo'.\n\n"
                "Exit codes:\n"
                "  0         done, and no hard violation\n"
                "  1         done, but hard violations remain\n"
                "  2         bad usage, settings or input, or output that cannot be written\n"
                "  3         a plugin is missing, incompatible, broke its contract or crashed\n"
                "  130, 143  stopped by SIGINT or SIGTERM, with the best so far written\n",
                stream);
}

/* How many of the words make up the command's name, or 0 if they don't. */
static int words_naming(const command *candidate, int count, char **words) {
    const char *name = candidate->name;
    int used = 0;
    for (; *name; used++) {
        const size_t length = strcspn(name, " ");
        if (used == count || strlen(words[used]) != length ||
            strncmp(words[used], name, length) != 0) {
            return 0;
        }
        name += length + (name[length] == ' ');
    }
    return used;
}

static int run_with(const command *chosen, const arguments *given) {
    lehr_solver *solver = lehr_solver_new();
    if (!solver) {
        console_error("out of memory");
        return EXIT_BAD_REQUEST;
    }
    console_attach(solver, given->given & OPTION_QUIET);
    const int code = chosen->run(solver, given);
    console_flush();
    lehr_solver_free(solver);
    return code;
}

static int run_command(const command *chosen, int count, char **words, bool help) {
    arguments given = {0};
    int code = help || arguments_read(chosen, count, words, &given) ? EXIT_DONE : EXIT_BAD_REQUEST;
    if (code == EXIT_DONE && (help || (given.given & OPTION_HELP))) {
        command_print_help(chosen);
    } else if (code == EXIT_DONE) {
        code = run_with(chosen, &given);
    }
    arguments_free(&given);
    return code;
}

static bool is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0;
}

static int dispatch(int count, char **words) {
    if (count < 1) {
        print_overview(stderr);
        return EXIT_BAD_REQUEST;
    }
    if (strcmp(words[0], "--version") == 0 || strcmp(words[0], "-V") == 0) {
        printf("lehr %s (plugin ABI %d.%d)\n", lehr_version(), LEHR_ABI_MAJOR, LEHR_ABI_MINOR);
        return EXIT_DONE;
    }
    const bool help = is_help(words[0]);
    for (int i = 0; i < COMMAND_COUNT; i++) {
        const int used = words_naming(commands[i], count - help, words + help);
        if (used > 0) {
            return run_command(commands[i], count - help - used, words + help + used, help);
        }
    }
    if (help || is_help(words[count - 1])) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    console_error("unknown command '%s'; see 'lehr --help'", words[0]);
    return EXIT_BAD_REQUEST;
}

/* Else a log or result file would get the number of a closed stream, and what is meant for it. */
static void fill_closed_streams(void) {
    for (int number = STDIN_FILENO; number <= STDERR_FILENO; number++) {
        if (fcntl(number, F_GETFD) < 0) {
            (void)open("/dev/null", O_RDWR);
        }
    }
}

int main(int argc, char **argv) {
    fill_closed_streams();
    /* A closed pipe or a limit on file sizes is then a failed write, and does not end a solve. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    const int code = dispatch(argc - 1, argv + 1);
    const int problem = console_flush();
    if (problem && problem != EPIPE) {
        console_error("cannot write to the standard output: %s", strerror(problem));
        return code > EXIT_BAD_REQUEST ? code : EXIT_BAD_REQUEST;
    }
    return code;
}
