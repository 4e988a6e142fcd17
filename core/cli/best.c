#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/fields.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct finished_run {
    const char *folder;
    json_t *result;
    int position;
} finished_run;

/* False for a fault. A run that has not finished is no fault, and leaves `*result` NULL. */
static bool read_result(const char *folder, json_t **result) {
    char path[PATH_MAX];
    (void)snprintf(path, sizeof path, "%s/result.json", folder);
    if (access(path, F_OK) != 0) {
        if (errno != ENOENT || access(folder, F_OK) != 0) {
            console_error("cannot read the folder %s: %s", folder, strerror(errno));
            return false;
        }
        console_note("warning: %s is left out, for it has no result.json", folder);
        return true;
    }
    json_error_t error;
    json_t *read = json_load_file(path, 0, &error);
    const bool is_result = count_at(read, "format") == 1 &&
                           json_is_integer(json_object_get(read, "hard_violations")) &&
                           json_is_number(json_object_get(read, "fitness"));
    if (!read) {
        console_error("%s:%d: %s", path, error.line, error.text);
    } else if (!is_result) {
        console_error("%s is not a result of format 1", path);
    } else if (says(read, "stop_reason", "running") || json_object_get(read, "error")) {
        console_note("warning: %s is left out, for its solve has not finished", folder);
    } else {
        *result = json_incref(read);
    }
    json_decref(read);
    return is_result;
}

static const json_t *rule_named(const json_t *result, const char *name) {
    FOR_EACH_AT (rule, result, "constraints") {
        if (says(rule, "name", name)) {
            return rule;
        }
    }
    return NULL;
}

static bool same_at(const json_t *a, const json_t *b, const char *key) {
    return json_equal(json_object_get(a, key), json_object_get(b, key));
}

static const char *without_dots(const char *path) {
    while (strncmp(path, "./", 2) == 0) {
        path += 2;
    }
    return path;
}

/* Release 1.0 recorded a path only as it was written. */
static bool same_path(const json_t *a, const json_t *b, const char *kind, const char *name,
                      const char *key) {
    const char *our_target = text_at(section_in(a, "paths", kind, name), key);
    const char *their_target = text_at(section_in(b, "paths", kind, name), key);
    const char *ours = text_at(section_of(a, kind, name), key);
    const char *theirs = text_at(section_of(b, kind, name), key);
    return (*our_target && strcmp(our_target, their_target) == 0) ||
           (*ours && strcmp(without_dots(ours), without_dots(theirs)) == 0);
}

/* A key that only one of them has came with a later release, and says nothing. */
static bool same_section(const json_t *a, const json_t *b, const char *kind, const char *name) {
    json_t *ours = section_of(a, kind, name);
    const json_t *theirs = section_of(b, kind, name);
    for (void *at = json_object_iter(ours); at; at = json_object_iter_next(ours, at)) {
        const char *key = json_object_iter_key(at);
        if (json_object_get(theirs, key) && !same_at(ours, theirs, key) &&
            !same_path(a, b, kind, name, key)) {
            return false;
        }
    }
    return true;
}

/* The name of one of a's rules that b lacks, or weighs or sets otherwise; or NULL. */
static const char *differing_rule(const json_t *a, const json_t *b) {
    FOR_EACH_AT (rule, a, "constraints") {
        const char *name = text_at(rule, "name");
        const json_t *other = rule_named(b, name);
        if (!same_at(rule, other, "type") || !same_at(rule, other, "weight") ||
            !same_section(a, b, "constraint", name) ||
            !same_section(a, b, "plugin", text_at(rule, "plugin"))) {
            return name;
        }
    }
    return NULL;
}

static json_t *side_files_of(const finished_run *run) {
    return json_object_get(json_object_get(run->result, "problem"), "side_files");
}

/* What moves and signatures read has no bearing on the cost. */
static bool read_same_files(const finished_run *a, const finished_run *b) {
    json_t *ours = side_files_of(a);
    const json_t *theirs = side_files_of(b);
    for (void *at = json_object_iter(ours); at; at = json_object_iter_next(ours, at)) {
        const char *reader = json_object_iter_key(at);
        if (strstr(reader, "move:") == reader || strstr(reader, "signature:") == reader) {
            continue;
        }
        if (json_object_get(theirs, reader) && !same_at(ours, theirs, reader)) {
            console_error("%s and %s cannot be compared: a file that [%s] reads was not the same",
                          a->folder, b->folder, reader);
            return false;
        }
    }
    return true;
}

static bool are_comparable(const finished_run *a, const finished_run *b) {
    if (!same_at(a->result, b->result, "model") ||
        !same_at(json_object_get(a->result, "problem"), json_object_get(b->result, "problem"),
                 "fingerprint")) {
        console_error("%s and %s cannot be compared: they are runs of different problems",
                      a->folder, b->folder);
        return false;
    }
    const char *rule = differing_rule(a->result, b->result);
    rule = rule ? rule : differing_rule(b->result, a->result);
    if (rule) {
        console_error("%s and %s cannot be compared: they have different weights or settings for "
                      "the constraint '%s'",
                      a->folder, b->folder, rule);
    }
    return !rule && read_same_files(a, b);
}

static int by_quality(const void *left, const void *right) {
    const finished_run *a = left;
    const finished_run *b = right;
    for (const char *const *key = LEHR_WORDS("hard_violations", "fitness"); *key; key++) {
        const double difference = number_at(a->result, *key) - number_at(b->result, *key);
        if (difference != 0) {
            return difference < 0 ? -1 : 1;
        }
    }
    return a->position - b->position;
}

static int rank(finished_run *runs, int count) {
    if (count == 0) {
        console_error("none of the folders holds a finished run");
        return EXIT_BAD_REQUEST;
    }
    const finished_run *reference = runs;
    for (int i = 1; i < count; i++) {
        reference = side_files_of(reference) ? reference : &runs[i];
    }
    reference = side_files_of(reference) ? reference : runs;
    for (int i = 0; i < count; i++) {
        if (!are_comparable(reference, &runs[i])) {
            return EXIT_BAD_REQUEST;
        }
        if (json_object_size(side_files_of(reference)) > 0 && !side_files_of(&runs[i])) {
            console_note("warning: %s does not record the files that its plugins read, so they "
                         "are taken to be the same",
                         runs[i].folder);
        }
    }
    qsort(runs, (size_t)count, sizeof *runs, by_quality);
    console_note("Rank  Hard          Cost  Folder");
    for (int i = 0; i < count; i++) {
        console_note("%4d  %4" PRId64 "  %12.10g  %s", i + 1,
                     count_at(runs[i].result, "hard_violations"), number_at(runs[i].result, "cost"),
                     runs[i].folder);
    }
    /* Exactly as it was given, for scripts use it as a path. */
    (void)puts(runs[0].folder);
    return count_at(runs[0].result, "hard_violations") > 0 ? EXIT_VIOLATIONS : EXIT_DONE;
}

static int run(lehr_solver *solver, const arguments *given) {
    (void)solver;
    finished_run *runs = calloc((size_t)given->operand_count, sizeof *runs);
    if (!runs) {
        console_error("out of memory");
        return EXIT_BAD_REQUEST;
    }
    int count = 0;
    bool readable = true;
    for (int i = 0; readable && i < given->operand_count; i++) {
        runs[count] = (finished_run){.folder = given->operands[i], .position = i};
        readable = read_result(given->operands[i], &runs[count].result);
        count += runs[count].result != NULL;
    }
    const int code = readable ? rank(runs, count) : EXIT_BAD_REQUEST;
    for (int i = 0; i < count; i++) {
        json_decref(runs[i].result);
    }
    free(runs);
    return code;
}

const command best_command = {
    .name = "best",
    .operands = "DIR...",
    .summary = "rank finished runs, and print the best one's folder",
    .details =
        "Ranks the runs in these output folders, by hard violations and then by fitness. The\n"
        "ranking goes to stderr, and the best one's folder to stdout. Runs of different\n"
        "problems, rules or weights are refused; unfinished ones are left out.",
    .min_operands = 1,
    .max_operands = INT_MAX,
    .run = run,
};
