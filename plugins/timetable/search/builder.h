#ifndef LEHR_TIMETABLE_BUILDER_H
#define LEHR_TIMETABLE_BUILDER_H

#include <lehr/guide.h>

extern const lehr_builder builder;

#endif
