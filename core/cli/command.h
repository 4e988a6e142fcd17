/* The commands of `lehr`. Each has a file of its own, and a line in the table in main.c. */
#ifndef LEHR_CLI_COMMAND_H
#define LEHR_CLI_COMMAND_H

#include <lehr/lehr.h>

typedef enum exit_code {
    EXIT_DONE = 0,
    EXIT_VIOLATIONS = 1,
    EXIT_BAD_REQUEST = 2, /* usage, settings, input or output */
    EXIT_BAD_PLUGIN = 3,
    EXIT_SIGNALLED = 128 /* plus the signal's number */
} exit_code;

/* Flags, so that a command can name those that it takes. */
typedef enum option_id {
    OPTION_OUTPUT = 1,
    OPTION_SEED = 2,
    OPTION_TIME_LIMIT = 4,
    OPTION_THREADS = 8,
    OPTION_SET = 16,
    OPTION_FROM = 32,
    OPTION_RESUME = 64,
    OPTION_QUIET = 128,
    OPTION_JSON = 256,
    OPTION_ALL = 512,
    OPTION_HELP = 1024,
    OPTION_ONLY = 2048,
    OPTION_MOVES = 4096,
    OPTION_SAMPLES = 8192
} option_id;

/* From --set, --seed, --time-limit and --threads. */
typedef struct override {
    const char *section, *key, *value;
} override;

typedef struct arguments {
    const char **operands; /* NULL-terminated */
    int operand_count;
    const char **samples; /* the files after init's --from; NULL-terminated */
    int sample_count;
    override *overrides;
    int override_count;
    uint32_t given; /* which options */
    const char *output, *from, *only, *moves;
} arguments;

typedef struct command {
    const char *name;     /* one or two words */
    const char *operands; /* as the usage shows them */
    const char *summary;
    const char *details; /* for its --help */
    int min_operands, max_operands;
    uint32_t options;
    int (*run)(lehr_solver *solver, const arguments *given); /* gives the exit code */
} command;

extern const command solve_command, score_command, check_command, init_command, plugins_command,
    plugin_new_command, plugin_test_command, plugin_headers_command, best_command;

/* Reads what follows the command's name, and says what is wrong if it gives false. Free the
 * arguments in either case. */
bool arguments_read(const command *chosen, int count, char **words, arguments *given);
void arguments_free(arguments *given);
void command_print_help(const command *chosen);

/* Configures the solver from the first operand, then from the overrides. */
lehr_status command_configure(lehr_solver *solver, const arguments *given);
/* The same from another file or preset, which may be NULL. */
lehr_status command_configure_from(lehr_solver *solver, const char *config, const arguments *given);

/* Shows the solver's error, and gives the exit code for it. */
int command_fail(const lehr_solver *solver, lehr_status status);

#endif
