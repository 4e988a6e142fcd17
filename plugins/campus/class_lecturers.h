/* Reads the lecturers of a class, whose names may hold commas themselves. */
#ifndef CAMPUS_CLASS_LECTURERS_H
#define CAMPUS_CLASS_LECTURERS_H

#include "campus.h"

typedef struct lecturer_reader {
    loading *load;
    campus *university;
    int32_t commas; /* COMMAS_AUTO and so on */
    names unknown;  /* those who are not in the table, to their resources */
} lecturer_reader;

/* Looks at the whole column, to tell what its commas mean. */
bool lecturer_reader_open(lecturer_reader *reader, loading *load, campus *university);
bool class_lecturers_read(lecturer_reader *reader, class_row *class);

#endif
