/* A made-up term in the real solver, with rules as rows.
 *
 *   event  id    code  component  lecturers  cohort  students
 *   0, 1   K1    OPT   lecture    L1         Y1      30
 *   2      K2    OPT   lab        L2         Y1      15
 *   3, 4   K3    MEC   lecture    L1, L2     Y2      20
 *   5      K4    MEC   lab        L3         Y2      10
 *   6      K5    ART              L1         Y2      25
 *   7      K6    ART              L3         Y1       5
 *
 * Y1 and Y2 are parts of the cohort Y. The rooms R1, R2 and R3 seat 20, 40 and 100. A meeting takes
 * 90 minutes, and starts on the hour from 08:00 to 11:00, in all, the odd or the even of 4 weeks.
 */
#ifndef LEHR_TESTS_SMALL_TERM_H
#define LEHR_TESTS_SMALL_TERM_H

#include <lehr/lehr.h>
#include <lehr/rules.h>

#include <criterion/criterion.h>

enum { EVENT_COUNT = 8, MOST_ROWS = 64 };
enum { R1, R2, R3, ROOM_COUNT };
enum { MON, TUE, MON_AND_WED, DAY_CHOICES };
enum { HOURS = 4, WEEK_CHOICES = 3, TIME_COUNT = WEEK_CHOICES * DAY_CHOICES * HOURS };

#define AT(day, hour) ((day)*HOURS + (hour)-8)
#define IN_ODD_WEEKS(time) ((time) + DAY_CHOICES * HOURS)

typedef struct term_script {
    /* Such as "Blocked Time; classes=K1, K2; type=soft". The origin of the first is "row 1". */
    const char *rows[MOST_ROWS + 1];
    lehr_indices items; /* of the first row */
    const char *settings;
    /* To be scored: a time and a room for each of the first `placed` events. */
    lehr_value places[2 * EVENT_COUNT];
    int32_t placed;
    bool may_go_without; /* a search may leave out times and rooms */
    bool ends_early; /* there is an exact timetable, where the last hour ends before it starts */
    lehr_indices only_times;                       /* of every event, unless empty */
    void (*inspect)(lehr_context *context);        /* called when the rule Inspect is prepared */
    void (*inspect_joined)(lehr_context *context); /* called before a search */
} term_script;

#define PLACES(...) \
    .places = {__VA_ARGS__}, .placed = (int32_t)(sizeof((lehr_value[]){__VA_ARGS__}) / 8)
#define INDICES(...) \
    { (const int32_t[]){__VA_ARGS__}, (int32_t)(sizeof((int32_t[]){__VA_ARGS__}) / 4) }

typedef lehr_status (*term_job)(lehr_solver *solver, const lehr_job *job);

/* The result lasts until the next job. Gives NULL after an error, which term_error has. */
const lehr_result *term_try(term_job job, const term_script *script);
const char *term_error(void);
/* The same for a job that must succeed. */
const lehr_result *term_run(term_job job, const term_script *script);
void term_close(void);

#define SCORE(...) term_run(lehr_score, &(const term_script){__VA_ARGS__})
#define CHECK(...) term_run(lehr_check, &(const term_script){__VA_ARGS__})
#define SOLVE(...) term_run(lehr_solve, &(const term_script){__VA_ARGS__})

/* The script of the running job, and the constraints of term_probes.c. */
extern const term_script *running_script;
extern const lehr_constraint *const term_probes[];

/* How often the rules Crowding and Crowding In Full were evaluated, and asked for a delta. */
extern int64_t crowding_evaluations, crowding_deltas;

#define expect_holds(text, part) cr_expect(strstr(text, part), "'%s' lacks '%s'", text, part)

#endif
