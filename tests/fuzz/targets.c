#include "core/config/ini.h"
#include "tests/fuzz/harness.h"

#include <string.h>
#include <zip.h>

/* Data that stands for several files has form feeds between them. */
static bytes take_part(bytes *rest) {
    const char *end = memchr(rest->at, '\f', rest->size);
    const bytes part = {rest->at, end ? (size_t)(end - rest->at) : rest->size};
    const size_t used = part.size + (end != NULL);
    *rest = (bytes){rest->at + used, rest->size - used};
    return part;
}

static void check(lehr_solver *solver, const char *input) {
    expect_clean(solver, lehr_check(solver, &(lehr_job){.size = sizeof(lehr_job), .input = input}));
}

static void fuzz_problem(const target *self, lehr_solver *solver, bytes data) {
    (void)self;
    save("data", data);
    check(solver, "data");
}

static void fuzz_solution(const target *self, lehr_solver *solver, bytes data) {
    save("data", data);
    const lehr_job job = {.size = sizeof job, .input = self->problem, .solution = "data"};
    expect_clean(solver, lehr_score(solver, &job));
}

static void fuzz_repair(const target *self, lehr_solver *solver, bytes data) {
    save("data", data);
    const lehr_job job = {.size = sizeof job, .input = self->problem, .solution = "data"};
    expect_clean(solver, lehr_solve(solver, &job));
}

static void fuzz_sections(const target *self, lehr_solver *solver, bytes data) {
    const bytes timetable = take_part(&data);
    save("sections.csv", data);
    fuzz_solution(self, solver, timetable);
    fuzz_repair(self, solver, timetable);
}

static void fuzz_folder(const target *self, lehr_solver *solver, bytes data) {
    (void)self;
    save("rooms.csv", take_part(&data));
    save("lecturers.csv", take_part(&data));
    save("classes.csv", take_part(&data));
    save("cohorts.csv", take_part(&data));
    save("patterns.csv", take_part(&data));
    save("enrolments.csv", take_part(&data));
    save("rules.csv", data);
    check(solver, ".");
}

/* The parts are zipped here, or nearly every change would only break a checksum. */
static void check_zipped(lehr_solver *solver, const char *const *parts, bytes data) {
    (void)remove("data");
    zip_t *archive = zip_open("data", ZIP_CREATE, NULL);
    require(archive != NULL, "cannot make a zip");
    for (const char *const *name = parts; *name; name++) {
        const bytes part = take_part(&data);
        zip_source_t *source = zip_source_buffer(archive, part.at, part.size, 0);
        const zip_int64_t index = source ? zip_file_add(archive, *name, source, 0) : -1;
        require(index >= 0 && !zip_set_file_compression(archive, (size_t)index, ZIP_CM_STORE, 0),
                "cannot add to the zip");
    }
    require(zip_close(archive) == 0, "cannot write the zip");
    check(solver, "data");
}

static void fuzz_xlsx(const target *self, lehr_solver *solver, bytes data) {
    (void)self;
    check_zipped(solver,
                 LEHR_WORDS("xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                            "xl/a", "xl/b", "xl/c", "xl/styles.xml"),
                 data);
}

static void fuzz_ods(const target *self, lehr_solver *solver, bytes data) {
    (void)self;
    check_zipped(solver, LEHR_WORDS("styles.xml", "content.xml"), data);
}

/* Settings that could name a file to load or to write are parsed, but not applied. */
static bool is_harmless(const config_entry *entry, const char *const *section_starts) {
    for (const char *const *start = section_starts; entry->key && *start; start++) {
        if (strncmp(entry->section, *start, strlen(*start)) == 0) {
            return !strcasestr(entry->key, "file");
        }
    }
    return false;
}

/* A new solver with the settings of some sections, or NULL if they are no INI text. */
static lehr_solver *solver_with(const target *self, bytes settings,
                                const char *const *section_starts) {
    arena memory = {0};
    fault error = {0};
    config_entry *entries = NULL;
    lehr_solver *solver = NULL;
    char *text = arena_format(&memory, "%.*s", (int)settings.size, settings.at);
    require(text != NULL, "out of memory");
    if (ini_read(&memory, text, "data", &entries, &error) == LEHR_OK) {
        solver = solver_for(self);
        for (const config_entry *entry = entries; entry; entry = entry->next) {
            if (is_harmless(entry, section_starts)) {
                expect_clean(solver, lehr_set(solver, entry->section, entry->key, entry->value));
            }
        }
    }
    arena_clear(&memory);
    return solver;
}

static void fuzz_ini(const target *self, lehr_solver *unused, bytes data) {
    (void)unused;
    lehr_solver *solver = solver_with(self, data,
                                      LEHR_WORDS("annealing", "tabu", "intensification",
                                                 "plugin:campus", "constraint:", "move:"));
    if (solver) {
        check(solver, self->problem);
        lehr_solver_free(solver);
    }
}

/* An office's own sheet is both the input and the timetable to start from. */
static void repair_own_sheet(const target *self, bytes settings) {
    lehr_solver *solver = solver_with(self, settings, LEHR_WORDS("plugin:campus"));
    if (solver) {
        const lehr_job job = {.size = sizeof job, .input = "data", .solution = "data"};
        const lehr_status status = lehr_score(solver, &job);
        expect_clean(solver, status == LEHR_OK ? lehr_solve(solver, &job) : status);
        lehr_solver_free(solver);
    }
}

static void fuzz_own_sheet(const target *self, lehr_solver *unused, bytes data) {
    (void)unused;
    const bytes settings = take_part(&data);
    save("data", data);
    repair_own_sheet(self, settings);
}

static void fuzz_guess(const target *self, lehr_solver *solver, bytes data) {
    (void)self;
    save("data", data);
    const lehr_guess *guess = NULL;
    const lehr_status status = lehr_guess_settings(solver, LEHR_WORDS("data"), ".", &guess);
    expect_clean(solver, status);
    if (status == LEHR_OK) {
        lehr_solver *fresh = lehr_solver_new();
        require(fresh != NULL, "out of memory");
        const lehr_status accepted = lehr_configure_text(fresh, guess->settings);
        require(accepted == LEHR_OK, lehr_error(fresh));
        lehr_solver_free(fresh);
    }
}

#define CAMPUS "seeds/campus.ini", LEHR_WORDS("timetable", "class-rules", "campus", "rules")
#define CBCTT "cbctt-ud5", LEHR_WORDS("timetable", "cbctt", "moves")
#define ITC2019 "seeds/itc2019.ini", LEHR_WORDS("timetable", "itc2019", "moves")

static const target targets[] = {
    {"ini", "seeds/campus.ini", LEHR_WORDS("timetable", "class-rules", "campus", "rules", "moves"),
     fuzz_ini, "seeds/campus.json"},
    {"ctt", "cbctt", LEHR_WORDS("timetable", "cbctt", "moves"), fuzz_problem, NULL},
    {"ctt-solution", CBCTT, fuzz_solution, "seeds/ctt.ectt"},
    {"campus-csv", CAMPUS, fuzz_folder, NULL},
    {"campus-xlsx", CAMPUS, fuzz_xlsx, NULL},
    {"campus-ods", CAMPUS, fuzz_ods, NULL},
    {"campus-xls", CAMPUS, fuzz_problem, NULL},
    {"campus-json", CAMPUS, fuzz_problem, NULL},
    {"campus-timetable", CAMPUS, fuzz_solution, "seeds/campus.json"},
    {"campus-repair", "seeds/campus.ini",
     LEHR_WORDS("timetable", "class-rules", "campus", "rules", "moves"), fuzz_repair,
     "seeds/campus.json"},
    {"campus-sections", "seeds/campus.ini",
     LEHR_WORDS("timetable", "class-rules", "campus", "rules", "moves"), fuzz_sections,
     "seeds/campus-faculty.json"},
    {"campus-sheet", "seeds/campus.ini",
     LEHR_WORDS("timetable", "class-rules", "campus", "rules", "moves"), fuzz_own_sheet, NULL},
    {"campus-guess", CAMPUS, fuzz_guess, NULL},
    {"itc2019", ITC2019, fuzz_problem, NULL},
    {"itc2019-solution", ITC2019, fuzz_solution, "seeds/itc2019.xml"},
    {"dimacs", "colouring", LEHR_WORDS("colouring"), fuzz_problem, NULL},
    {"dimacs-solution", "colouring", LEHR_WORDS("colouring"), fuzz_solution, NULL},
    {"checkpoint", "cbctt", LEHR_WORDS("timetable", "cbctt", "moves"), fuzz_checkpoint,
     "seeds/ctt.ectt"},
};

const target *target_named(const char *name) {
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++) {
        if (strcmp(targets[i].name, name) == 0) {
            return &targets[i];
        }
    }
    return NULL;
}
