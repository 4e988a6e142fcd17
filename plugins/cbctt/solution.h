/* A solution is a list of lectures, from the competition's format or from timetable.xlsx. */
#ifndef LEHR_CBCTT_SOLUTION_H
#define LEHR_CBCTT_SOLUTION_H

#include "instance.h"

#include "plugins/sheets/loading.h"

#include <lehr/model.h>

typedef struct cbctt_lecture {
    int32_t course, room, time;
    int32_t number; /* 2 for algebra#2; 0 if the file does not say */
    bool pinned;
} cbctt_lecture;

typedef struct cbctt_solution {
    cbctt_lecture *lectures;
    int32_t count;
} cbctt_solution;

/* Skips, with a warning, the lines and rows that the competition's validator would skip. */
lehr_status cbctt_read_solution(lehr_context *context, const lehr_source *source,
                                const cbctt_instance *instance, cbctt_solution *solution);
lehr_status cbctt_write_solution(lehr_context *context, const lehr_value *values, FILE *stream);

/* The rest is for the readers of the two formats. As with `loading`, false is a recorded failure.
 */

typedef struct solution_reader {
    loading load;
    const lehr_source *source;
    const cbctt_instance *instance;
    cbctt_solution *solution;
    const char *sheet; /* the workbook and its sheet, or NULL for a text file */
    int32_t line;      /* or row, that is being read */
    uint64_t *placed;  /* per course, a bit set of times */
    int32_t skipped;
} solution_reader;

bool solution_read_lines(solution_reader *in);
bool solution_read_sheet(solution_reader *in);

/* Each of these deals with the line that is being read. */
bool solution_add(solution_reader *in, cbctt_lecture lecture);
bool solution_skip(solution_reader *in, const char *format, ...) LEHR_PRINTF(2, 3);

#endif
