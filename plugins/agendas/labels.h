/* What the report, the workbook's grids and the calendars call things. Texts belong to the context;
 * NULL means that memory ran out, which is already recorded. */
#ifndef LEHR_AGENDAS_LABELS_H
#define LEHR_AGENDAS_LABELS_H

#include "attendance.h"

/* "lab 2": an event's component and section, as far as it has these attributes. */
const char *section_label(lehr_context *context, const lehr_event *event);
/* "CS101 lab 2": the course's code, unless it is a word of the title, and the section. */
const char *codes_label(lehr_context *context, const lehr_event *event);
/* Whom a class is for, as the input names them: the year, say, and not each of its parts. */
const char *cohorts_label(lehr_context *context, const lehr_event *event);
/* "CS-1A, group 2", for a group of a cohort. */
const char *group_label(lehr_context *context, const student_group *group);
/* "odd weeks", "week 3" or "weeks 1-7, 9"; empty for all of the term's `week_count`. */
lehr_phrase weeks_label(uint64_t weeks, int32_t week_count);

/* An attribute's text for people. Empty for a `component` that only repeats the event's `subpart`,
 * as in ITC 2019, where it is there for rules to select by. */
const char *shown_attribute(const lehr_event *event, const char *name);
/* The number that an attribute is, if it is all digits; else -1. */
int32_t attribute_count(const lehr_event *event, const char *name);

/* Makes a space of each control character, but for the ends of lines. */
void blank_out_controls(char *text);

#endif
