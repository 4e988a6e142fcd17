/* The rules that need no judge: each pair of meetings that fails the relation costs 1. */
#include "rules.h"

const lehr_constraint same_hour = {
    CLASS_RULE(.relation = LEHR_SAME_HOUR),
    .name = "Same Hour",
    .help = "The classes start at one time of day, on whatever days",
};

const lehr_constraint days_apart = {
    CLASS_RULE(.relation = LEHR_DAYS_APART),
    .name = "Days Apart",
    .help = "Any two of the classes' meetings are at least so many days apart",
    .options =
        LEHR_OPTIONS(COUNT_OPTION("days", "1", "The fewest days; 1 means on different days")),
};

const lehr_constraint no_overlap = {
    CLASS_RULE(.relation = LEHR_NO_OVERLAP),
    .name = "No Overlap",
    .help = "No two of the classes overlap",
};

const lehr_constraint one_room = {
    CLASS_RULE(.relation = LEHR_SAME_ROOM),
    .name = "One Room",
    .help = "The classes use the same room",
};

const lehr_constraint within_same_hours = {
    CLASS_RULE(.relation = LEHR_NESTED_HOURS),
    .name = "Within Same Hours",
    .help = "Of any two of the classes, the hours of one lie within the other's, on whatever days",
};

const lehr_constraint different_hours = {
    CLASS_RULE(.relation = LEHR_DIFFERENT_HOURS),
    .name = "Different Hours",
    .help = "No two of the classes share a time of day, even on different days",
};

const lehr_constraint within_same_days = {
    CLASS_RULE(.relation = LEHR_NESTED_DAYS),
    .name = "Within Same Days",
    .help = "Of any two of the classes' meetings, the days of one are among the other's",
};

const lehr_constraint within_same_weeks = {
    CLASS_RULE(.relation = LEHR_NESTED_WEEKS),
    .name = "Within Same Weeks",
    .help = "Of any two of the classes, the weeks of one are among the other's",
};

const lehr_constraint different_weeks = {
    CLASS_RULE(.relation = LEHR_DIFFERENT_WEEKS),
    .name = "Different Weeks",
    .help = "No two of the classes share a week",
};

const lehr_constraint overlap = {
    CLASS_RULE(.relation = LEHR_OVERLAP),
    .name = "Overlap",
    .help = "Any two of the classes overlap",
};

const lehr_constraint different_rooms = {
    CLASS_RULE(.relation = LEHR_DIFFERENT_ROOMS),
    .name = "Different Rooms",
    .help = "No two of the classes use the same room",
};

const lehr_constraint same_attendees = {
    CLASS_RULE(.relation = LEHR_ATTENDABLE),
    .name = "Same Attendees",
    .help = "One person can attend all of the classes, with time to travel between their rooms",
};

const lehr_constraint in_term_order = {
    CLASS_RULE(.relation = LEHR_TERM_ORDER),
    .name = "In Term Order",
    .help = "In the term, each listed class first meets before those that are listed after it",
};

const lehr_constraint max_day_span = {
    CLASS_RULE(.relation = LEHR_DAY_SPAN),
    .name = "Max Day Span",
    .help = "Any two of the classes that share a day lie within so many minutes",
    .options = LEHR_OPTIONS(
        COUNT_OPTION("minutes", "480", "The most minutes from the first start to the last end")),
};

const lehr_constraint min_gap = {
    CLASS_RULE(.relation = LEHR_MIN_GAP),
    .name = "Min Gap",
    .help = "Any two of the classes that share a day have so many minutes between them",
    .options = LEHR_OPTIONS(
        COUNT_OPTION("minutes", "60", "The fewest minutes from one's end to the other's start")),
};
