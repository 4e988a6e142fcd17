/* Classes and their places in words. */
#ifndef LEHR_ITC2019_WORDS_H
#define LEHR_ITC2019_WORDS_H

#include "instance.h"

#include <lehr/timetable_text.h>

/* "Monday 07:30-08:20 of weeks 1-7,9 in room 12" */
lehr_phrase place_text(const instance *in, const lehr_value *values, int32_t c);
/* "class 17 (Monday 07:30-08:20 in room 12)" */
lehr_phrase placed_class_text(const instance *in, const lehr_value *values, int32_t c);

#endif
