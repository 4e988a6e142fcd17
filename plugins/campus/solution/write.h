/* What all the CSV files that the model writes have in common. */
#ifndef CAMPUS_WRITE_H
#define CAMPUS_WRITE_H

#include <lehr/host.h>

/* Starts a file with the mark, if `byte_order_mark` is set. The context is the model's. */
void byte_order_mark_write(const lehr_context *context, FILE *stream);
/* Writes `before` and then a cell: quoted if need be, and never as a formula. */
void csv_write_cell(FILE *stream, const char *before, const char *text);

#endif
