/* Options, help and errors: what all commands share. */
#include "core/cli/command.h"

#include "core/cli/console.h"

#include <stdlib.h>
#include <string.h>

typedef struct option_entry {
    option_id id;
    const char *short_name, *name;
    const char *value; /* what the help calls it; NULL if it takes none */
    const char *help;
    const char *key; /* in [annealing], if it only sets that */
} option_entry;

static const option_entry options[] = {
    {OPTION_OUTPUT, "-o", "--output", "DIR", "the folder for the results", NULL},
    {OPTION_SEED, NULL, "--seed", "N", "the seed of the random numbers", "seed"},
    {OPTION_TIME_LIMIT, NULL, "--time-limit", "SECONDS", "for the whole solve, reading included",
     "time_limit"},
    {OPTION_THREADS, NULL, "--threads", "N", "searches at once; 0 is one for each processor",
     "threads"},
    {OPTION_SET, NULL, "--set", "SECTION.KEY=VALUE", "override a setting; may be repeated", NULL},
    {OPTION_FROM, NULL, "--from", "SOLUTION", "repair this solution, moving as little as possible",
     NULL},
    {OPTION_SAMPLES, NULL, "--from", "FILE...", "your own files, or their folder", NULL},
    {OPTION_RESUME, NULL, "--resume", NULL, "go on from the checkpoint in the output folder", NULL},
    {OPTION_QUIET, "-q", "--quiet", NULL, "show only warnings, errors and a closing line", NULL},
    {OPTION_JSON, NULL, "--json", NULL, "print JSON in place of text", NULL},
    {OPTION_ALL, NULL, "--all", NULL, "cut no list short", NULL},
    {OPTION_ONLY, NULL, "--only", "NAME", "test just this plugin, constraint, move or signature",
     NULL},
    {OPTION_MOVES, NULL, "--moves", "N", "how many moves each test tries", NULL},
    {OPTION_HELP, "-h", "--help", NULL, "show this help", NULL},
};
enum { OPTION_COUNT = sizeof options / sizeof *options };

static bool takes(const command *chosen, const option_entry *option) {
    return (chosen->options | OPTION_HELP) & option->id;
}

/* `*attached` is the value in "--seed=1" or "-oDIR", or NULL. */
static const option_entry *find_option(const command *chosen, char *word, char **attached) {
    for (const option_entry *option = options; option < options + OPTION_COUNT; option++) {
        const size_t length = strlen(option->name);
        if (!takes(chosen, option)) {
            continue;
        }
        if (strncmp(word, option->name, length) == 0 && (!word[length] || word[length] == '=')) {
            *attached = word[length] ? word + length + 1 : NULL;
            return option;
        }
        if (option->short_name && strncmp(word, option->short_name, 2) == 0) {
            *attached = word[2] ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

/* The key is what follows the last dot before the equals sign. The text is copied, so that `ps`
 * goes on showing the command as it was typed. */
static bool add_override(arguments *given, const char *section, const char *text) {
    char *copy = NULL;
    if (asprintf(&copy, "%s%s", section, text) < 0) {
        console_error("out of memory");
        return false;
    }
    char *equals = strchr(copy, '=');
    char *dot = equals ? memrchr(copy, '.', (size_t)(equals - copy)) : NULL;
    if (!dot) {
        console_error("--set needs SECTION.KEY=VALUE, as in annealing.time_limit=60, not '%.*s'",
                      (int)strcspn(text, "="), text);
        free(copy);
        return false;
    }
    *equals = *dot = '\0';
    given->overrides[given->override_count++] = (override){copy, dot + 1, equals + 1};
    return true;
}

static bool take_option(const option_entry *option, const char *value, arguments *given) {
    given->given |= option->id;
    if (!option->value || !value || !*value) {
        const bool fits = !option->value && !value;
        if (!fits) {
            console_error("%s takes %s", option->name, option->value ? option->value : "no value");
        }
        return fits;
    }
    given->output = option->id == OPTION_OUTPUT ? value : given->output;
    given->from = option->id == OPTION_FROM ? value : given->from;
    given->only = option->id == OPTION_ONLY ? value : given->only;
    given->moves = option->id == OPTION_MOVES ? value : given->moves;
    if (option->id == OPTION_SAMPLES) {
        given->samples[given->sample_count++] = value;
    }
    if (option->key) {
        char start[64];
        (void)snprintf(start, sizeof start, "annealing.%s=", option->key);
        return add_override(given, start, value);
    }
    return option->id != OPTION_SET || add_override(given, "", value);
}

static bool has_right_operands(const command *chosen, const arguments *given) {
    if (given->operand_count < chosen->min_operands) {
        console_error("too few arguments; usage: lehr %s %s", chosen->name, chosen->operands);
        return false;
    }
    if (given->operand_count > chosen->max_operands) {
        console_error("unexpected argument '%s'; usage: lehr %s %s",
                      given->operands[chosen->max_operands], chosen->name, chosen->operands);
        return false;
    }
    return true;
}

bool arguments_read(const command *chosen, int count, char **words, arguments *given) {
    *given = (arguments){.operands = calloc((size_t)count + 1, sizeof *given->operands),
                         .samples = calloc((size_t)count + 1, sizeof *given->samples),
                         .overrides = calloc((size_t)count + 1, sizeof *given->overrides)};
    if (!given->operands || !given->samples || !given->overrides) {
        console_error("out of memory");
        return false;
    }
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        if (options_ended || words[i][0] != '-' || !words[i][1]) {
            if (given->sample_count > 0) {
                given->samples[given->sample_count++] = words[i];
            } else {
                given->operands[given->operand_count++] = words[i];
            }
            continue;
        }
        if (strcmp(words[i], "--") == 0) {
            options_ended = true;
            continue;
        }
        char *value = NULL;
        const option_entry *option = find_option(chosen, words[i], &value);
        if (!option) {
            console_error("unknown option '%s'; see 'lehr %s --help'", words[i], chosen->name);
            return false;
        }
        if (option->value && !value && i + 1 < count) {
            value = words[++i];
        }
        if (!take_option(option, value, given)) {
            return false;
        }
    }
    return (given->given & OPTION_HELP) || has_right_operands(chosen, given);
}

void arguments_free(arguments *given) {
    for (int i = 0; i < given->override_count; i++) {
        free((void *)given->overrides[i].section);
    }
    free(given->overrides);
    free(given->samples);
    free(given->operands);
}

void command_print_help(const command *chosen) {
    printf("Usage: lehr %s %s%s\n\n%s\n\nOptions:\n", chosen->name, chosen->operands,
           chosen->options ? " [OPTION]..." : "", chosen->details);
    for (const option_entry *option = options; option < options + OPTION_COUNT; option++) {
        char form[64];
        (void)snprintf(form, sizeof form, "%s%s%s %s", option->short_name ? option->short_name : "",
                       option->short_name ? ", " : "    ", option->name,
                       option->value ? option->value : "");
        if (takes(chosen, option)) {
            printf("  %-28s %s\n", form, option->help);
        }
    }
}

lehr_status command_configure(lehr_solver *solver, const arguments *given) {
    return command_configure_from(solver, given->operands[0], given);
}

lehr_status command_configure_from(lehr_solver *solver, const char *config,
                                   const arguments *given) {
    lehr_status status = config ? lehr_configure(solver, config) : LEHR_OK;
    for (int i = 0; status == LEHR_OK && i < given->override_count; i++) {
        const override *setting = &given->overrides[i];
        status = lehr_set(solver, setting->section, setting->key, setting->value);
    }
    return status;
}

int command_fail(const lehr_solver *solver, lehr_status status) {
    console_error("%s", lehr_error(solver));
    return status == LEHR_BAD_PLUGIN ? EXIT_BAD_PLUGIN : EXIT_BAD_REQUEST;
}
