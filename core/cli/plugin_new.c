#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/fields.h"
#include "core/cli/guard.h"
#include "core/cli/scaffold.h"

#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

enum { LONGEST_NAME = 64, LONGEST_ESCAPE = 6 };

/* It becomes a file's name, a make target, a C string and an INI value, all unquoted. */
static bool is_plain(const char *name) {
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    return name[0] && name[0] != '-' && !name[strspn(name, allowed)] &&
           strlen(name) <= LONGEST_NAME;
}

/* The project's folder is searched first, so a namesake would hide an installed plugin. */
static bool is_installed(lehr_solver *solver, const char *name) {
    const char *json = NULL;
    guard_begin(solver, NULL);
    const lehr_status status = lehr_list_plugins(solver, LEHR_INSTALLED, &json);
    guard_end();
    json_t *listing = status == LEHR_OK ? json_loads(json, 0, NULL) : NULL;
    bool found = false;
    FOR_EACH_AT (plugin, listing, "plugins") {
        found |= strcasecmp(text_at(plugin, "name"), name) == 0;
    }
    json_decref(listing);
    return found;
}

/* A path as one word of a shell command, in the value of a make variable. */
typedef struct make_word {
    char text[LONGEST_ESCAPE * PATH_MAX + 3];
} make_word;

static bool quote(const char *path, make_word *word) {
    if (strchr(path, '\n') || strlen(path) >= PATH_MAX) {
        console_error("a Makefile cannot name the path %s", path);
        return false;
    }
    char *end = stpcpy(word->text, "'");
    for (; *path; path++) {
        const char itself[] = {*path, '\0'};
        end = stpcpy(end, *path == '\''  ? "'\\''"
                          : *path == '$' ? "$$"
                          : *path == '#' ? "'\"\\#\"'"
                                         : itself);
    }
    stpcpy(end, "'");
    return true;
}

static bool is_on_path(const char *program) {
    const char *rest = getenv("PATH");
    while (rest && *rest) {
        const size_t length = strcspn(rest, ":");
        char candidate[PATH_MAX];
        char real[PATH_MAX];
        (void)snprintf(candidate, sizeof candidate, "%.*s/lehr", (int)length, rest);
        if (access(candidate, X_OK) == 0) {
            return *rest == '/' && realpath(candidate, real) && strcmp(real, program) == 0;
        }
        rest += length + (rest[length] == ':');
    }
    return false;
}

/* A build tree's wrapper sets the variable. */
static bool name_program(make_word *program) {
    const char *named = getenv("LEHR_COMMAND");
    char path[PATH_MAX];
    const bool is_known = realpath(named ? named : "/proc/self/exe", path) != NULL;
    return quote(is_known && !is_on_path(path) ? path : "lehr", program);
}

static int create(lehr_solver *solver, const char *folder) {
    const char *name = strrchr(folder, '/') ? strrchr(folder, '/') + 1 : folder;
    if (!is_plain(name)) {
        console_error("'%s' cannot be a plugin's name: use up to %d ASCII letters, digits, '_' and "
                      "'-', and do not start with '-'",
                      name, LONGEST_NAME);
        return EXIT_BAD_REQUEST;
    }
    if (is_installed(solver, name)) {
        console_error("there is already a plugin named '%s'; choose another name", name);
        return EXIT_BAD_REQUEST;
    }
    const char *templates = NULL;
    const lehr_status status = lehr_find_data(solver, "plugin-template", &templates);
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    make_word program;
    const placeholder placeholders[] = {
        {"PLUGIN_NAME", name}, {"PATH_OF_LEHR", program.text}, {NULL, NULL}};
    if (!name_program(&program) ||
        !scaffold_write(&(scaffold){.placeholders = placeholders}, templates, folder)) {
        return EXIT_BAD_REQUEST;
    }
    console_print("The rules are in %s.c. In the folder %s, try:", name, folder);
    console_print("    make test");
    console_print("    lehr solve %s.ini", name);
    return guard_exit_code(EXIT_DONE);
}

static int run(lehr_solver *solver, const arguments *given) {
    char *folder = strdup(given->operands[0]);
    if (!folder) {
        console_error("out of memory");
        return EXIT_BAD_REQUEST;
    }
    for (size_t length = strlen(folder); length > 1 && folder[length - 1] == '/'; length--) {
        folder[length - 1] = '\0';
    }
    const int code = create(solver, folder);
    free(folder);
    return code;
}

const command plugin_new_command = {
    .name = "plugin new",
    .operands = "NAME",
    .summary = "start a plugin project in ./NAME",
    .details = "Writes a plugin with two short rules, a Makefile, NAME.ini and a test into the\n"
               "folder NAME. If any of those files is there already, it writes nothing.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
