/* A model of digits whose input is a list of instances, with rules, rungs and moves for it. */
#ifndef LEHR_TESTS_TOY_H
#define LEHR_TESTS_TOY_H

#include <lehr/lehr.h>

#include <criterion/criterion.h>

enum { TOY_DIGITS = 10 };

/* Each test runs in a process of its own, and so has its own. */
typedef struct toy_state {
    const lehr_instance *instances; /* what the model loads */
    int32_t instance_count;
    const lehr_plugin *before, *after; /* registered around the toy's plugin, or NULL */
    const char *second_text;           /* of the second solution file; NULL fails */
    lehr_solver *solver;
    char log[4096];
    char prepared[256];  /* the first letter of each constraint's origin or name, in order */
    int32_t joined;      /* how many members the rung got */
    int64_t evaluations; /* of single constraints on the rung */
    int64_t wrapped_deltas;
} toy_state;

extern toy_state toy;

#define KEYS(...)                            \
    .keys = (const lehr_key[]){__VA_ARGS__}, \
    .key_count = sizeof((lehr_key[]){__VA_ARGS__}) / sizeof(lehr_key)
#define ITEM(item) .items = {(const int32_t[]){item}, 1}
#define ROW(name, place, ...) \
    { .size = sizeof(lehr_instance), .rule = name, .origin = place, __VA_ARGS__ }
#define INPUT(...)                                         \
    (toy.instances = (const lehr_instance[]){__VA_ARGS__}, \
     toy.instance_count = sizeof((lehr_instance[]){__VA_ARGS__}) / sizeof(lehr_instance))

/* Makes a new solver with these settings. */
lehr_solver *toy_solver(const char *ini);
/* Scores the state in which each digit is its own position. */
lehr_status toy_score(const char *ini);
/* Searches briefly, and verifies the running totals as it goes. */
lehr_status toy_solve(const char *ini);
void toy_close(void);

void expect_text(const char *text, const char *part);
/* The result's entry of that name and type, which must be its only one. */
void expect_entry(const char *name, const char *type, double weight, double penalty,
                  int64_t violations);
void expect_no_entry(const char *name);

#endif
