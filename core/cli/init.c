#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/guard.h"
#include "core/cli/scaffold.h"

#include <stdlib.h>
#include <string.h>

#define INI_NAME "lehr.ini"

/* A path as a shell takes it. Each quote in it grows to four bytes. */
typedef struct shell_word {
    char text[4 * PATH_MAX];
} shell_word;

static shell_word quoted(const char *path) {
    shell_word word = {{0}};
    const bool needs_quotes = strpbrk(path, " \t\n!\"#$&'()*;<>?[\\]^`{|}~") != NULL;
    char *end = stpcpy(word.text, needs_quotes ? "'" : "");
    end = stpcpy(end, path[0] == '-' ? "./" : "");
    for (; *path && end < word.text + sizeof word.text - sizeof "'\\'''"; path++) {
        end = *path == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, path, 1);
    }
    stpcpy(end, needs_quotes ? "'" : "");
    return word;
}

static bool join(char path[PATH_MAX], const char *folder, const char *name) {
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    if (snprintf(path, PATH_MAX, "%s%s%s", folder, slash, name) >= PATH_MAX) {
        console_error("the path %s is too long", folder);
        return false;
    }
    return true;
}

static void print_lines(const char *text) {
    while (*text) {
        const size_t length = strcspn(text, "\n");
        console_print("%.*s", (int)length, text);
        text += length + (text[length] == '\n');
    }
}

static void print_next_steps(const char *folder, const char *ini, const char *solution) {
    const shell_word config = quoted(ini);
    const shell_word place = quoted(folder);
    console_print("Correct there whatever is wrong. Then:");
    console_print("    lehr check %s", config.text);
    if (solution) {
        const shell_word given = quoted(solution);
        console_print("    lehr score %s %s -o %s/scored", config.text, given.text, place.text);
        console_print("    lehr solve %s --from %s -o %s/mended", config.text, given.text,
                      place.text);
    } else {
        console_print("    lehr solve %s -o %s/solved", config.text, place.text);
    }
}

/* What was set for the guess must hold for the commands that follow it too. */
static bool write_settings(const char *folder, const char *ini, const char *settings,
                           const arguments *given) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    bool whole = stream && fputs(settings, stream) >= 0;
    for (int i = 0; whole && i < given->override_count; i++) {
        const override *set = &given->overrides[i];
        whole = fprintf(stream, "\n; From --set.\n[%s]\n%s = %s\n", set->section, set->key,
                        set->value) > 0;
    }
    whole = stream && fclose(stream) == 0 && whole;
    if (!whole) {
        console_error("out of memory");
    }
    whole = whole && scaffold_write_text(folder, ini, text);
    free(text);
    return whole;
}

/* The starter's settings name the model, and say how a new user's files are read. */
static int start_from_samples(lehr_solver *solver, const arguments *given, const char *starter,
                              const char *folder) {
    char starter_ini[PATH_MAX];
    char ini[PATH_MAX];
    if (!join(starter_ini, starter, INI_NAME) || !join(ini, folder, INI_NAME) ||
        !scaffold_is_free(ini)) {
        return EXIT_BAD_REQUEST;
    }
    const lehr_guess *guess = NULL;
    lehr_status status = command_configure_from(solver, starter_ini, given);
    if (status == LEHR_OK) {
        guard_begin(solver, NULL);
        status = lehr_guess_settings(solver, given->samples, folder, &guess);
        guard_end();
    }
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    print_lines(guess->account);
    if (!write_settings(folder, ini, guess->settings, given)) {
        return EXIT_BAD_REQUEST;
    }
    print_next_steps(folder, ini, guess->solution);
    return guard_exit_code(EXIT_DONE);
}

static int run(lehr_solver *solver, const arguments *given) {
    const char *starter = NULL;
    const lehr_status status = lehr_find_data(solver, "starter", &starter);
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    const char *folder = *given->operands[0] ? given->operands[0] : ".";
    if (given->sample_count > 0) {
        return start_from_samples(solver, given, starter, folder);
    }
    if (given->override_count > 0) {
        console_error("init takes --set only together with --from");
        return EXIT_BAD_REQUEST;
    }
    scaffold work = {0};
    if (!scaffold_write(&work, starter, folder)) {
        return EXIT_BAD_REQUEST;
    }
    console_print("Put your own data in the spreadsheets, or try them as they are:");
    console_print("    lehr solve %s", quoted(work.ini).text);
    return EXIT_DONE;
}

const command init_command = {
    .name = "init",
    .operands = "DIR",
    .summary = "write an INI file for your own files, or for examples",
    .details =
        "Writes a commented INI file and example spreadsheets into DIR, ready to solve. If any\n"
        "of those files is there already, it writes nothing.\n\n"
        "With --from, it reads your own spreadsheets, works out what their columns are, and\n"
        "writes just the INI file. It says what it guessed, and never changes your files.",
    .min_operands = 1,
    .max_operands = 1,
    .options = OPTION_SAMPLES | OPTION_SET,
    .run = run,
};
