#ifndef LEHR_TIMETABLE_SIGNATURES_H
#define LEHR_TIMETABLE_SIGNATURES_H

#include <lehr/signature.h>

extern const lehr_signature placement_signature;
extern const lehr_signature interchangeable_signature;

#endif
