#include "toy.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

toy_state toy;

extern const lehr_plugin toy_plugin;

static void note(void *user, lehr_log_level level, const char *line) {
    (void)user, (void)level;
    const size_t used = strlen(toy.log);
    (void)snprintf(toy.log + used, sizeof toy.log - used, "%s\n", line);
}

void toy_close(void) {
    lehr_solver_free(toy.solver);
    toy.solver = NULL;
}

lehr_solver *toy_solver(const char *ini) {
    toy_close();
    toy.log[0] = toy.prepared[0] = '\0';
    lehr_solver *solver = toy.solver = lehr_solver_new();
    cr_assert(solver && lehr_on_log(solver, note, NULL) == LEHR_OK);
    const lehr_plugin *const plugins[] = {toy.before, &toy_plugin, toy.after};
    for (size_t i = 0; i < sizeof plugins / sizeof(const lehr_plugin *); i++) {
        cr_assert(!plugins[i] || lehr_register(solver, plugins[i]) == LEHR_OK);
    }
    cr_assert_eq(lehr_configure_text(solver, "[problem]\nmodel = toy\n[annealing]\nseed = 1\n"
                                             "threads = 1\nmax_iterations = 3000\nverify = 7"),
                 LEHR_OK);
    cr_assert_eq(lehr_configure_text(solver, ini), LEHR_OK, "%s", lehr_error(solver));
    return solver;
}

lehr_status toy_score(const char *ini) {
    return lehr_score(toy_solver(ini), &(lehr_job){.size = sizeof(lehr_job), .solution = "any"});
}

lehr_status toy_solve(const char *ini) {
    return lehr_solve(toy_solver(ini), NULL);
}

void expect_text(const char *text, const char *part) {
    cr_expect(strstr(text, part), "'%s' lacks '%s'", text, part);
}

static bool says(const json_t *entry, const char *key, const char *text) {
    return !text || strcmp(json_string_value(json_object_get(entry, key)), text) == 0;
}

/* Gives how many match, and the figures of the last. */
static int32_t find_entries(const char *name, const char *type, double figures[3]) {
    const lehr_result *result = lehr_last_result(toy.solver);
    cr_assert(result, "%s", lehr_error(toy.solver));
    json_t *document = json_loads(result->json, 0, NULL);
    const json_t *entries = json_object_get(document, "constraints");
    int32_t count = 0;
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        if (says(entry, "name", name) && says(entry, "type", type)) {
            figures[0] = json_number_value(json_object_get(entry, "weight"));
            figures[1] = json_number_value(json_object_get(entry, "penalty"));
            figures[2] = json_number_value(json_object_get(entry, "violations"));
            count++;
        }
    }
    json_decref(document);
    return count;
}

void expect_entry(const char *name, const char *type, double weight, double penalty,
                  int64_t violations) {
    double found[3] = {0};
    cr_assert_eq(find_entries(name, type, found), 1, "entries of %s %s", type, name);
    cr_expect(found[0] == weight && fabs(found[1] - penalty) < 1e-9 &&
                  found[2] == (double)violations,
              "%s has weight %g, penalty %g and %g violations", name, found[0], found[1], found[2]);
}

void expect_no_entry(const char *name) {
    double found[3];
    cr_expect_eq(find_entries(name, NULL, found), 0, "entries of %s", name);
}
