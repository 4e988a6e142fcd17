/* Timetables in words: the same names and times in every message and export. */
#ifndef LEHR_TIMETABLE_TEXT_H
#define LEHR_TIMETABLE_TEXT_H

#include <lehr/model.h>
#include <lehr/timetable.h>

#include <stdarg.h>
#include <string.h>

/* Returned by value, so that `lehr_time_text(...).text` can be an argument of printf. */
typedef struct lehr_phrase {
    char text[LEHR_DESCRIPTION_SIZE];
} lehr_phrase;

/* Appends what fits, and never leaves half a UTF-8 character. */
LEHR_PRINTF(2, 3) static inline void lehr_phrase_add(lehr_phrase *phrase, const char *format, ...) {
    const size_t used = strlen(phrase->text);
    const size_t room = sizeof phrase->text - used;
    va_list arguments;
    va_start(arguments, format);
    const int wanted = vsnprintf(phrase->text + used, room, format, arguments);
    va_end(arguments);
    if (wanted >= 0 && (size_t)wanted >= room) {
        size_t end = sizeof phrase->text - 2;
        while (end > used && ((unsigned char)phrase->text[end] & 0xc0U) == 0x80U) {
            end--;
        }
        phrase->text[end] = '\0';
    }
}

/* "07:30" */
static inline lehr_phrase lehr_clock_text(int32_t minutes) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%02d:%02d", minutes / 60, minutes % 60);
    return phrase;
}

/* "1-7, 9, 11-14" */
static inline lehr_phrase lehr_weeks_text(uint64_t weeks) {
    lehr_phrase phrase = {{0}};
    while (weeks) {
        const uint64_t after_run = weeks & (weeks + lehr_bit(lehr_lowest_bit(weeks)));
        const int32_t first = lehr_lowest_bit(weeks) + 1;
        const int32_t length = lehr_bit_count(weeks ^ after_run);
        lehr_phrase_add(&phrase, "%s%d", phrase.text[0] ? ", " : "", first);
        if (length > 1) {
            lehr_phrase_add(&phrase, "-%d", first + length - 1);
        }
        weeks = after_run;
    }
    return phrase;
}

/* "Monday/Wednesday 07:30-09:10", and " in weeks 1-7" unless it is in all of them. */
static inline lehr_phrase lehr_time_text(const lehr_timetable *timetable, const lehr_time *time) {
    lehr_phrase phrase = {{0}};
    for (int32_t day = 0; day < timetable->day_count; day++) {
        if ((time->days >> day) & 1U) {
            lehr_phrase_add(&phrase, "%s%s", phrase.text[0] ? "/" : "", timetable->days[day].name);
        }
    }
    lehr_phrase_add(&phrase, " %s-%s", lehr_clock_text(time->start).text,
                    lehr_clock_text(time->end).text);
    const int32_t weeks = lehr_bit_count(time->weeks);
    if (weeks > 0 && weeks < timetable->week_count) {
        lehr_phrase_add(&phrase, " in week%s %s", weeks == 1 ? "" : "s",
                        lehr_weeks_text(time->weeks).text);
    }
    return phrase;
}

/* "K001 (Corporate Finance)" */
static inline lehr_phrase lehr_event_text(const lehr_event *event) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%s", event->id);
    if (event->name[0] && strcmp(event->name, event->id) != 0) {
        lehr_phrase_add(&phrase, " (%s)", event->name);
    }
    return phrase;
}

static inline const char *lehr_kind_text(lehr_kind kind) {
    switch (kind) {
    case LEHR_LECTURER:
        return "lecturer";
    case LEHR_COHORT:
        return "cohort";
    case LEHR_PROGRAMME:
        return "programme";
    case LEHR_COURSE:
        return "course";
    default:
        return "room";
    }
}

/* "lecturer L004": the subject of a violation. */
static inline lehr_phrase lehr_subject_text(lehr_kind kind, const char *id) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%s %s", lehr_kind_text(kind), id);
    return phrase;
}

/* "Monday 07:30-10:00 in B2-R1" */
static inline lehr_phrase lehr_place_text(const lehr_timetable *timetable, const lehr_value *values,
                                          int32_t event) {
    const lehr_value time = lehr_time_of(values, event);
    const lehr_value room = lehr_room_of(values, event);
    lehr_phrase phrase = {{0}};
    if (time == LEHR_UNASSIGNED) {
        lehr_phrase_add(&phrase, "not placed");
        return phrase;
    }
    phrase = lehr_time_text(timetable, &timetable->times[time]);
    if (room != LEHR_UNASSIGNED) {
        lehr_phrase_add(&phrase, " in %s", timetable->rooms[room].id);
    }
    return phrase;
}

/* Serves as a timetabling model's `describe`. */
static inline void lehr_timetable_describe(lehr_context *context, const lehr_value *values,
                                           int32_t event, lehr_description *description) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_phrase name = lehr_event_text(&timetable->events[event]);
    const lehr_phrase place = lehr_place_text(timetable, values, event);
    memcpy(description->name, name.text, sizeof name.text);
    memcpy(description->value, place.text, sizeof place.text);
}

/* Steps over one letter and gives it in lower case. It knows the Latin, Greek and Cyrillic letters
 * that take at most two bytes; any other byte is a letter of its own. */
static inline int32_t lehr_take_letter(const char **text) {
    const int32_t lead = (unsigned char)*(*text)++;
    if ((lead & 0xe0) != 0xc0 || (**text & 0xc0) != 0x80) {
        return lead >= 'A' && lead <= 'Z' ? lead + 0x20 : lead >= 0x80 ? -lead : lead;
    }
    const int32_t code = (lead & 0x1f) << 6 | (*(*text)++ & 0x3f);
    if ((code >= 0xc0 && code <= 0xde) || (code >= 0x391 && code <= 0x3ab) ||
        (code >= 0x410 && code <= 0x42f)) {
        return code + 0x20;
    }
    if ((code >= 0x139 && code <= 0x148) || (code >= 0x179 && code <= 0x17e)) {
        return code + (code & 1);
    }
    if ((code >= 0x100 && code <= 0x177) || (code >= 0x218 && code <= 0x21b)) {
        return code | 1;
    }
    return code >= 0x400 && code <= 0x40f ? code + 0x50 : code;
}

/* These compare as settings do: without regard to letter case. */
static inline bool lehr_name_starts(const char *name, const char *start) {
    while (*start) {
        if (lehr_take_letter(&name) != lehr_take_letter(&start)) {
            return false;
        }
    }
    return true;
}

static inline bool lehr_same_name(const char *a, const char *b) {
    return lehr_name_starts(a, b) && a[strlen(b)] == '\0';
}

/* Whether any of a setting's items is a part of the name. */
static inline bool lehr_name_has_any(const char *name, const lehr_setting *parts) {
    for (; *name; name++) {
        for (int32_t i = 0; i < parts->item_count; i++) {
            if (lehr_name_starts(name, parts->items[i])) {
                return true;
            }
        }
    }
    return false;
}

/* The same for the names of an event's resources of one kind. */
static inline bool lehr_event_has_any(const lehr_timetable *timetable, const lehr_event *event,
                                      lehr_kind kind, const lehr_setting *parts) {
    for (int32_t i = 0; i < event->resources.count; i++) {
        const lehr_resource *resource = &timetable->resources[event->resources.at[i]];
        if (resource->kind == kind &&
            (lehr_name_has_any(resource->id, parts) || lehr_name_has_any(resource->name, parts))) {
            return true;
        }
    }
    return false;
}

/* The text of an attribute, or "" if there is none of that name. */
static inline const char *lehr_attribute_text(lehr_attributes attributes, const char *name) {
    for (int32_t i = 0; i < attributes.count; i++) {
        if (lehr_same_name(attributes.at[i].name, name)) {
            return attributes.at[i].text;
        }
    }
    return "";
}

/* The ids of all the cohorts that a cohort is a part of, as a list such as "CS-1, CS". */
#define LEHR_WITHIN_ATTRIBUTE "within"

/* Steps over the first id of such a list, and gives its length. */
static inline size_t lehr_take_id(const char **ids) {
    const char *comma = strstr(*ids, ", ");
    const size_t length = comma ? (size_t)(comma - *ids) : strlen(*ids);
    *ids += comma ? length + 2 : length;
    return length;
}

#endif
