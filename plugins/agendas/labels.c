#include "labels.h"

#include <lehr/exporter.h>

enum { MOST_DIGITS = 9 };

const char *shown_attribute(const lehr_event *event, const char *name) {
    const char *text = lehr_attribute_text(event->attributes, name);
    const bool repeats = lehr_same_name(name, "component") &&
                         strcmp(text, lehr_attribute_text(event->attributes, "subpart")) == 0;
    return repeats ? "" : text;
}

const char *section_label(lehr_context *context, const lehr_event *event) {
    const char *component = shown_attribute(event, "component");
    const char *section = lehr_attribute_text(event->attributes, "section");
    if (!section[0]) {
        return component;
    }
    return context->host->format(context, "%s %s", component[0] ? component : "section", section);
}

static bool has_word(const char *text, const char *word) {
    for (const char *at = text; (at = strstr(at, word)); at++) {
        if ((at == text || at[-1] == ' ') && strchr(" ,:", at[strlen(word)])) {
            return true;
        }
    }
    return false;
}

const char *codes_label(lehr_context *context, const lehr_event *event) {
    const char *section = section_label(context, event);
    if (!section || !event->code[0] || has_word(lehr_title_text(event), event->code)) {
        return section;
    }
    return section[0] ? context->host->format(context, "%s %s", event->code, section) : event->code;
}

const char *cohorts_label(lehr_context *context, const lehr_event *event) {
    const char *named = lehr_attribute_text(event->attributes, "cohorts");
    return named[0]
               ? named
               : lehr_resources_text(context, lehr_timetable_of(context), event, LEHR_COHORT, true);
}

const char *group_label(lehr_context *context, const student_group *group) {
    const char *cohort = lehr_timetable_of(context)->resources[group->cohort].id;
    return group->number ? context->host->format(context, "%s, group %d", cohort, group->number)
                         : cohort;
}

lehr_phrase weeks_label(uint64_t weeks, int32_t week_count) {
    const uint64_t all = week_count < LEHR_MAX_WEEKS ? lehr_bit(week_count) - 1 : UINT64_MAX;
    const uint64_t odd = all & UINT64_C(0x5555555555555555);
    const uint64_t own = weeks & all;
    lehr_phrase phrase = {{0}};
    if (own == all || own == 0) {
        return phrase;
    }
    if (lehr_bit_count(own) == 1) {
        lehr_phrase_add(&phrase, "week %s", lehr_weeks_text(own).text);
    } else if (own == odd || own == (all ^ odd)) {
        lehr_phrase_add(&phrase, "%s weeks", own == odd ? "odd" : "even");
    } else {
        lehr_phrase_add(&phrase, "weeks %s", lehr_weeks_text(own).text);
    }
    return phrase;
}

void blank_out_controls(char *text) {
    char *end = text;
    while (*text) {
        const bool ends_line = text[0] == '\n' || (text[0] == '\r' && text[1] == '\n');
        const size_t control = ends_line ? 0 : lehr_control_at(text, NULL);
        *end++ = (char)(control ? ' ' : *text);
        text += control ? control : 1;
    }
    *end = '\0';
}

int32_t attribute_count(const lehr_event *event, const char *name) {
    const char *text = lehr_attribute_text(event->attributes, name);
    const size_t digits = strspn(text, "0123456789");
    return digits > 0 && digits <= MOST_DIGITS && !text[digits] ? (int32_t)strtol(text, NULL, 10)
                                                                : -1;
}
