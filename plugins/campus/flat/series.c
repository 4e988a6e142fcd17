/* Gathers a sheet's meetings into series, and finds the series that are one meeting of a class:
 * cross-listed ones, and those in several rooms at once. */
#include "sheet.h"

/* How many earlier series at the same place one is compared with. */
enum { MAX_COMPARED = 64 };

static int32_t week_of(const flat_input *flat, const sheet_meeting *meeting) {
    return (monday_of(meeting->place.date) - flat->first_monday) / WEEKDAYS;
}

static bool add_week(const flat_input *flat, const sheet_meeting *meeting,
                     const sheet_meeting *earliest, uint64_t *weeks) {
    if (!meeting || meeting->place.date == NO_DATE) {
        return true;
    }
    const int32_t number = week_of(flat, meeting);
    if (number < 0 || number >= LEHR_MAX_WEEKS) {
        return FAIL(flat->own.load,
                    "%s: the date is not within the limit of %d weeks from the input's earliest, "
                    "in row %d; correct one of them, or choose one term with `rows_where` in "
                    "[plugin:campus]",
                    grid_place(meeting->entry->table->cells, meeting->entry->row->number, -1),
                    LEHR_MAX_WEEKS, earliest->entry->row->number);
    }
    *weeks |= lehr_bit(number);
    return true;
}

/* Meetings stay together only if they are so in the solution too. */
static const char *time_key(loading *load, const sheet_meeting *meeting) {
    static const sheet_meeting NO_MEETING = {.place.date = NO_DATE};
    const sheet_place *own = &meeting->place;
    const sheet_meeting *given = meeting->match ? meeting->match : &NO_MEETING;
    return loading_format(load, "%u %d %d %s|%u %d %d %d %d", own->weekdays, own->start, own->end,
                          meeting->entry->fields[CLASS_WEEKS], given->place.weekdays,
                          given->place.start, given->place.end, given->pinned,
                          meeting->match ? monday_of(given->place.date) - monday_of(own->date) : 0);
}

static const char *room_key(loading *load, const sheet_meeting *meeting) {
    return text_fold(load, loading_format(load, "%s|%s", meeting->place.room,
                                          meeting->match ? meeting->match->place.room : ""));
}

static void warn_of_repeat(const flat_input *flat, const series *known,
                           const sheet_meeting *meeting) {
    loading *load = flat->own.load;
    const int32_t row = meeting->entry->row->number;
    const bool is_new_week = meeting->place.date != NO_DATE &&
                             !((known->weeks >> (week_of(flat, meeting) % LEHR_MAX_WEEKS)) & 1U);
    if (!is_new_week && known->first->entry != meeting->entry &&
        warning_is_new(load, "repeated meetings", "", row)) {
        warning_say(load, "%s: an earlier row has the same class, time and room; it counts once",
                    grid_place(flat->own.cells, row, -1));
    }
}

/* Gives its index. */
static int32_t add_series(flat_input *flat, const sheet_meeting *meeting) {
    const char **fields = meeting->entry->fields;
    series *added = APPEND(flat->own.load, flat->series, flat->series_count);
    if (added) {
        *added = (series){.first = meeting,
                          .leader = flat->series_count - 1,
                          .code = fields[CLASS_COURSE_CODE],
                          .lecturers = fields[CLASS_LECTURERS],
                          .cohorts = fields[CLASS_COHORTS],
                          .students = -1,
                          .in_room = {meeting},
                          .room_count = 1,
                          .goes_with = -1};
    }
    return flat->series_count - 1;
}

static bool gather_series(flat_input *flat) {
    loading *load = flat->own.load;
    const sheet_meeting *earliest = flat->own.meetings;
    for (int32_t i = 0; i < flat->own.meeting_count; i++) {
        earliest = flat->own.meetings[i].place.date < earliest->place.date ? &flat->own.meetings[i]
                                                                           : earliest;
    }
    flat->first_monday = monday_of(earliest->place.date);
    names known = {0};
    for (int32_t i = 0; i < flat->own.meeting_count; i++) {
        sheet_meeting *meeting = &flat->own.meetings[i];
        int32_t *slot =
            names_slot(load, &known,
                       loading_format(load, "%s|%s|%s|%s", meeting->course_key, meeting->people_key,
                                      time_key(load, meeting), room_key(load, meeting)));
        if (slot && *slot != NAME_ABSENT) {
            warn_of_repeat(flat, &flat->series[*slot], meeting);
        } else if (slot) {
            *slot = add_series(flat, meeting);
        }
        if (!slot || !loading_ok(load) ||
            !add_week(flat, meeting, earliest, &flat->series[*slot].weeks) ||
            !add_week(flat, meeting->match, earliest, &flat->series[*slot].given_weeks)) {
            return false;
        }
        meeting->series = *slot;
    }
    return true;
}

static const char *listing_of(const flat_input *flat, const sheet_meeting *meeting) {
    const char *cell = cell_under(&flat->own, meeting->entry->row, SHEET_CROSS_LISTING);
    bool flag = true;
    const bool denies = parse_flag(text_fold(flat->own.load, cell), &flag) && !flag;
    return says_nothing(cell) || denies ? "" : text_key(flat->own.load, cell);
}

static bool is_named_in(loading *load, const char *listing, const sheet_meeting *meeting) {
    const char *id = text_key(load, meeting->entry->fields[CLASS_ID]);
    const char *code = text_key(load, meeting->entry->fields[CLASS_COURSE_CODE]);
    return (id[0] && strstr(listing, id)) || (code[0] && strstr(listing, code));
}

/* They have the same time and room. */
static bool are_one(const flat_input *flat, const sheet_meeting *a, const sheet_meeting *b) {
    loading *load = flat->own.load;
    const char *lecturers = a->entry->fields[CLASS_LECTURERS];
    if (strcmp(a->class_key, b->class_key) == 0 ||
        (load->context->options[OPTION_JOIN_SAME_LECTURER].flag && a->place.room[0] &&
         lehr_same_name(lecturers, b->entry->fields[CLASS_LECTURERS]) &&
         !is_nobody(load, lecturers, &load->context->options[OPTION_NOBODY]))) {
        return true;
    }
    if (!sheet_has(&flat->own, SHEET_CROSS_LISTING)) {
        return false;
    }
    const char *of_a = listing_of(flat, a);
    const char *of_b = listing_of(flat, b);
    return (of_a[0] && strcmp(of_a, of_b) == 0) || is_named_in(load, of_a, b) ||
           is_named_in(load, of_b, a);
}

static int32_t leader_of(const flat_input *flat, int32_t index) {
    while (!series_leads(flat, index)) {
        index = flat->series[index].leader = flat->series[flat->series[index].leader].leader;
    }
    return index;
}

static const char *series_key(loading *load, const series *one, const char *more) {
    return loading_format(load, "%s|%llx|%s", time_key(load, one->first),
                          (unsigned long long)one->weeks, more);
}

static bool find_leaders(flat_input *flat) {
    loading *load = flat->own.load;
    int32_t *before = NEW(load, int32_t, flat->series_count);
    names last_at = {0};
    for (int32_t i = 0; before && i < flat->series_count; i++) {
        const series *one = &flat->series[i];
        int32_t *last =
            names_slot(load, &last_at, series_key(load, one, room_key(load, one->first)));
        if (!last) {
            return false;
        }
        before[i] = *last;
        *last = i;
        for (int32_t k = before[i], n = 0; k >= 0 && n < MAX_COMPARED; k = before[k], n++) {
            const int32_t a = leader_of(flat, i);
            const int32_t b = leader_of(flat, k);
            if (a != b && are_one(flat, one->first, flat->series[k].first)) {
                flat->series[a > b ? a : b].leader = a > b ? b : a;
            }
        }
    }
    return loading_ok(load);
}

static void list_add(loading *load, const char **list, const char *separator, const char *more) {
    const char *padded = loading_format(load, "%s%s%s", separator, *list, separator);
    if (more[0] && strlen(*list) < MAX_CODE_BYTES * (size_t)MAX_COMPARED &&
        !strstr(padded, loading_format(load, "%s%s%s", separator, more, separator))) {
        *list = (*list)[0] ? loading_format(load, "%s%s%s", *list, separator, more) : more;
    }
}

static void add_people(loading *load, series *leader, const series *other) {
    list_add(load, &leader->lecturers, "; ", other->lecturers);
    list_add(load, &leader->cohorts, "; ", other->cohorts);
}

static int32_t students_of(const series *one) {
    int32_t students = 0;
    field_count(one->first->entry, CLASS_STUDENTS, 0, MAX_PEOPLE, &students);
    return one->students >= 0 ? one->students : students;
}

/* The students of different classes add up. */
static bool join_classes(flat_input *flat) {
    loading *load = flat->own.load;
    names counted = {0};
    for (int32_t i = 0; i < flat->series_count && loading_ok(load); i++) {
        series *one = &flat->series[i];
        one->leader = leader_of(flat, i);
        series *leader = &flat->series[one->leader];
        int32_t *slot = names_slot(
            load, &counted, loading_format(load, "%d %s", one->leader, one->first->class_key));
        if (!slot) {
            return false;
        }
        if (leader != one) {
            add_people(load, leader, one);
        }
        if (leader != one && *slot == NAME_ABSENT) {
            list_add(load, &leader->code, " / ", one->code);
            const int32_t sum = students_of(leader) + students_of(one);
            leader->students = sum < MAX_PEOPLE ? sum : MAX_PEOPLE;
        }
        *slot = i;
    }
    return loading_ok(load);
}

static bool join_rooms(flat_input *flat) {
    loading *load = flat->own.load;
    names known = {0};
    for (int32_t i = 0; i < flat->series_count && loading_ok(load); i++) {
        series *one = &flat->series[i];
        if (!series_leads(flat, i)) {
            one->room_rank = flat->series[one->leader].room_rank;
            one->leader = flat->series[one->leader].leader;
            continue;
        }
        int32_t *slot = one->first->place.room[0]
                            ? names_slot(load, &known, series_key(load, one, one->first->class_key))
                            : NULL;
        series *leader = slot && *slot >= 0 ? &flat->series[*slot] : NULL;
        if (leader && leader->room_count < MAX_ROOMS_AT_ONCE &&
            !lehr_same_name(leader->first->place.room, one->first->place.room)) {
            one->leader = *slot;
            one->room_rank = leader->room_count++;
            leader->in_room[one->room_rank] = one->first;
            add_people(load, leader, one);
        } else if (slot) {
            *slot = i;
        }
    }
    return loading_ok(load);
}

static bool lies_within(const series *inner, const series *outer) {
    const sheet_place *a = &inner->first->place;
    const sheet_place *b = &outer->first->place;
    return !(a->weekdays & ~b->weekdays) && a->start >= b->start && a->end <= b->end &&
           inner->weeks == outer->weeks;
}

/* A row that lists a meeting within another books a further room for a part of it. */
static void find_further_rooms(flat_input *flat) {
    for (int32_t i = 0; i < flat->series_count; i++) {
        series *inner = &flat->series[i];
        for (int32_t k = i < MAX_MEETINGS ? 0 : i - MAX_MEETINGS;
             series_leads(flat, i) && k < flat->series_count && k < i + MAX_MEETINGS; k++) {
            const series *outer = &flat->series[k];
            if (k != i && series_leads(flat, k) && outer->goes_with < 0 &&
                outer->first->entry == inner->first->entry && lies_within(inner, outer)) {
                inner->goes_with = k;
                inner->lecturers = inner->cohorts = "";
            }
        }
    }
}

bool series_find(flat_input *flat) {
    if (!gather_series(flat) || !find_leaders(flat) || !join_classes(flat) || !join_rooms(flat)) {
        return false;
    }
    find_further_rooms(flat);
    return true;
}
