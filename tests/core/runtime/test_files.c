/* The second file of a solution, and presets on disk. */
#include "toy.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char folder[] = "/tmp/lehr-toy-XXXXXX";

static void enter_folder(void) {
    cr_assert(mkdtemp(folder) && chdir(folder) == 0);
    toy.second_text = "";
}

static int remove_entry(const char *path, const struct stat *file, int type, struct FTW *place) {
    (void)file, (void)type, (void)place;
    return remove(path);
}

static void leave_folder(void) {
    toy_close();
    (void)nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

TestSuite(files, .init = enter_folder, .fini = leave_folder);

static void put(const char *name, const char *text) {
    FILE *file = fopen(name, "w");
    cr_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void expect_file(const char *name, const char *expected) {
    char text[64] = "(none)";
    FILE *file = fopen(name, "r");
    if (file) {
        text[fread(text, 1, sizeof text - 1, file)] = '\0';
        (void)fclose(file);
    }
    cr_expect_str_eq(text, expected, "%s has '%s', not '%s'", name, text, expected);
}

static lehr_status run(lehr_status (*job)(lehr_solver *, const lehr_job *), const char *from,
                       const char *second_text) {
    toy.second_text = second_text;
    return job(toy_solver("[constraint:Near]\ndigit = 0\ntype = hard"),
               &(lehr_job){.size = sizeof(lehr_job), .solution = from, .output = "."});
}

Test(files, the_second_appears_and_goes_with_the_first) {
    cr_assert_eq(run(lehr_solve, NULL, "solved"), LEHR_OK);
    expect_file("first.txt", "7\n");
    expect_file("second.txt", "solved");
    cr_expect_eq(run(lehr_score, "other", NULL), LEHR_BAD_OUTPUT);
    expect_file("first.txt", "7\n");
    cr_assert_eq(run(lehr_score, ".", "the given files stay"), LEHR_OK);
    expect_file("second.txt", "solved");
    cr_assert_eq(run(lehr_solve, NULL, ""), LEHR_OK);
    expect_file("second.txt", "(none)");
    cr_assert_eq(run(lehr_score, "other", "scored"), LEHR_OK);
    expect_file("first.txt", "0\n");
    expect_file("second.txt", "scored");
}

Test(files, one_that_no_run_wrote_is_not_removed) {
    put("second.txt", "mine");
    cr_assert_eq(run(lehr_solve, NULL, ""), LEHR_OK);
    cr_assert_eq(run(lehr_solve, NULL, ""), LEHR_OK);
    expect_file("second.txt", "mine");
}

Test(files, a_repair_in_place_keeps_both) {
    put("first.txt", "one");
    put("second.txt", "two");
    cr_assert_eq(run(lehr_solve, ".", "new"), LEHR_OK);
    expect_file("before-first.txt", "one");
    expect_file("before-second.txt", "two");
    expect_file("second.txt", "new");
    cr_assert_eq(remove("second.txt"), 0);
    cr_assert_eq(run(lehr_solve, ".", ""), LEHR_OK);
    expect_file("before-second.txt", "(none)");
}

static lehr_status write_second(lehr_context *context, const lehr_export *output) {
    (void)context;
    FILE *file = output->open(output, "second.txt");
    return file && fputs("exported", file) >= 0 ? LEHR_OK : LEHR_BAD_PLUGIN;
}

Test(files, an_exporter_may_use_the_name_where_the_problem_does_not) {
    const lehr_exporter rival = {.size = sizeof rival, .name = "Rival", .write = write_second};
    toy.after = &(lehr_plugin){LEHR_PLUGIN_HEADER, .name = "rival",
                               .exporters = LEHR_LIST(lehr_exporter, &rival)};
    cr_assert_eq(run(lehr_solve, NULL, ""), LEHR_OK);
    expect_file("second.txt", "exported");
    cr_expect_eq(run(lehr_solve, NULL, "solved"), LEHR_BAD_PLUGIN);
    expect_file("second.txt", "solved");
}

Test(files, a_shipped_preset_speaks_of_the_rule_that_has_yielded) {
    const char *const renamed = "[lehr]\nextends = preset\n[constraint:Near]\nrule = Odd";
    put("preset.ini",
        "[constraint:Near]\nweight = 4\ndigit = 1\ntarget = 2\n[move:Lazy]\nweight = 2");
    cr_assert_eq(setenv("LEHR_PRESET_PATH", folder, 1), 0);
    cr_expect_eq(toy_score(renamed), LEHR_BAD_SETTINGS);
    put("plugin-template", "");
    cr_assert_eq(toy_score(renamed), LEHR_OK, "%s", lehr_error(toy.solver));
    expect_entry("Near", "soft", 10, 5, 5);
    cr_assert_eq(toy_solve("[lehr]\nextends = preset\n[constraint:Near]\nvalue = 9"), LEHR_OK);
    cr_expect_eq(lehr_last_result(toy.solver)->values[1], 9);
    cr_expect_null(strstr(toy.log, "nothing to do"));
}
