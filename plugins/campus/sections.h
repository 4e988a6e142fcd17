/* What students choose among. Each class is in one section, and each section in one component. A
 * class that is no alternative to another is a component by itself. */
#ifndef CAMPUS_SECTIONS_H
#define CAMPUS_SECTIONS_H

#include "campus.h"

typedef struct section {
    int32_t *classes;
    int32_t class_count;
    int32_t component;
    lehr_indices named;   /* the smallest cohorts that its rows name */
    lehr_indices open_to; /* those that may take it */
    int32_t same_label;   /* the next section of its component that has its label, or -1 */
    int64_t expected;     /* students, if each cohort spreads evenly over its choices */
    int32_t published;    /* its index in the enrolments, or -1 */
} section;

typedef struct component {
    int32_t course; /* or -1 */
    int32_t *sections;
    int32_t section_count;
    int32_t published; /* its course in the enrolments, or -1 */
} component;

/* The sections of one component that a cohort may take. */
typedef struct cohort_choice {
    int32_t component;
    int32_t *sections;
    int32_t count;
} cohort_choice;

typedef struct cohort_choices {
    cohort_choice *at;
    int32_t count;
    bool has_students; /* its size is known, and a course of its has sections */
} cohort_choices;

typedef struct sectioning {
    loading *load;
    campus *university;
    section *sections;
    component *components;
    int32_t section_count, component_count;
    cohort_choices *choices; /* for each of the first resources */
    int32_t resource_count;
} sectioning;

/* Before the events are made: finds the sections, takes the cohorts off the alternatives, and gives
 * a number of students to each class that has none. */
bool sections_find(sectioning *all);

bool sections_have_students(const sectioning *all);

/* Once the events are complete: adds the students and what they take to the draft. Without
 * `with_choices`, they take only what they cannot avoid. */
bool students_publish(const sectioning *all, bool with_choices);

#endif
