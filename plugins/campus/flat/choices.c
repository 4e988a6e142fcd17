/* Where the classes of an office's sheet may go: their patterns, times and rooms. */
#include "sheet.h"

/* The ways to meet on so many days, for so many minutes. */
typedef struct pattern_choice {
    pattern *at;
    int32_t count;
    const char *text;
} pattern_choice;

static bool add_way(loading *load, pattern_choice *choice, pattern way) {
    for (int32_t i = 0; i < choice->count; i++) {
        const pattern *known = &choice->at[i];
        if (known->days == way.days && known->start == way.start) {
            return true;
        }
    }
    pattern *added =
        choice->count < MAX_PATTERN_ROWS ? APPEND(load, choice->at, choice->count) : NULL;
    if (added) {
        *added = way;
    }
    return loading_ok(load);
}

static const char *choice_text(loading *load, const week *teaching, const pattern_choice *choice) {
    bool is_listed[ALL_WEEKDAYS + 1] = {false};
    const char *text = "";
    for (int32_t i = 0; i < choice->count; i++) {
        const char *before = i ? " or " : "";
        FOR_BITS(day, is_listed[choice->at[i].days] ? 0 : choice->at[i].days) {
            text = loading_format(load, "%s%s%.3s", text, before,
                                  weekday_name(teaching->days[day].weekday));
            before = "/";
        }
        is_listed[choice->at[i].days] = true;
    }
    return text;
}

/* The rows of the table `patterns` that fit, and the sets of days that the sheet has for such
 * classes. */
static bool list_ways(loading *load, const campus *university, const sheet_place *like,
                      pattern_choice *choice) {
    const flat_input *flat = university->flat;
    const int32_t day_count = lehr_bit_count(like->weekdays);
    const int32_t minutes = like->end - like->start;
    for (int32_t i = 0; i < 2 * flat->series_count; i++) {
        const sheet_meeting *own = flat->series[i / 2].first;
        const sheet_place *place = &(i % 2 && own->match ? own->match : own)->place;
        const uint32_t days = week_days_of(&university->week, place->weekdays);
        if (lehr_bit_count(days) == day_count && own->place.end - own->place.start == minutes &&
            days >> university->week.teaching_days == 0) {
            add_way(load, choice, (pattern){days, -1, 0});
        }
    }
    for (int32_t i = 0; i < university->pattern_set_count; i++) {
        for (int32_t k = 0; k < university->pattern_sets[i].count; k++) {
            const pattern way = university->pattern_sets[i].at[k];
            if (lehr_bit_count(way.days) == day_count && (!way.minutes || way.minutes == minutes)) {
                add_way(load, choice, way);
            }
        }
    }
    return loading_ok(load);
}

static bool give_patterns(loading *load, campus *university) {
    const flat_input *flat = university->flat;
    pattern_choice *choices = NEW(load, pattern_choice, (WEEKDAYS + 1) * (DAY_MINUTES + 1));
    for (int32_t i = 0; choices && i < flat->series_count && loading_ok(load); i++) {
        const sheet_place *place = &flat->series[i].first->place;
        const int32_t day_count = lehr_bit_count(place->weekdays);
        if (!series_leads(flat, i) || day_count == 1) {
            continue;
        }
        const int32_t minutes = place->end - place->start;
        const uint32_t days = week_days_of(&university->week, place->weekdays);
        pattern_choice stays = {0};
        pattern_choice *choice = &choices[day_count * (DAY_MINUTES + 1) + minutes];
        if (days >> university->week.teaching_days) {
            choice = &stays;
            add_way(load, choice, (pattern){days, place->start, minutes});
        } else if (choice->count == 0) {
            list_ways(load, university, place, choice);
        }
        choice->text = choice->text ? choice->text : choice_text(load, &university->week, choice);
        class_row *class = &university->classes[flat->series[i].class];
        class->when.patterns = (pattern_list){choice->at, choice->count};
        class->entry->fields[CLASS_PATTERN] = choice->text;
    }
    return loading_ok(load);
}

/* A room of unknown size seats the largest class that is in it. */
static void fit_rooms(loading *load, campus *university) {
    const flat_input *flat = university->flat;
    for (int32_t i = 0; i < flat->series_count; i++) {
        const series *leader = &flat->series[i];
        for (int32_t k = 0; series_leads(flat, i) && k < leader->room_count; k++) {
            const int32_t room =
                codes_find(load, &university->room_codes, leader->in_room[k]->place.room);
            const int32_t students = university->classes[leader->class].model.students;
            const int32_t share = (students + leader->room_count - 1) / leader->room_count;
            if (room >= 0 && says_nothing(university->room_records[room]->fields[ROOM_CAPACITY]) &&
                university->rooms[room].capacity < share) {
                university->rooms[room].capacity = share;
            }
        }
    }
}

bool flat_complete_classes(loading *load, campus *university) {
    if (university->flat && university->flat->makes_rooms) {
        fit_rooms(load, university);
    }
    return !university->flat || give_patterns(load, university);
}

static bool allow_present_time(loading *load, campus *university, const series *leader) {
    const sheet_place *place = &leader->first->place;
    const class_row *class = &university->classes[leader->class];
    event_detail *details = &university->details[event_of_series(university, leader)];
    const pattern way = {week_days_of(&university->week, place->weekdays), -1, 0};
    time_list *times = &university->times;
    const int32_t present = times_add(
        load, &university->week, times,
        pattern_time(&university->week, way, class->when.weeks[0], place->start, details->minutes));
    if (present < 0) {
        return false;
    }
    lehr_indices domain = details->times;
    const bool fits_grid = times->on_grid[domain.at[0]] || timing_has_own_starts(&class->when);
    times->on_grid[present] = true;
    if (!fits_grid || !lehr_indices_have(domain, present)) {
        gather_all(load, fits_grid ? domain : (lehr_indices){0});
        gather(load, present);
        gather_finish(load, &domain);
    }
    for (int32_t i = 0; i < class->room_count; i++) {
        details[i].times = domain;
    }
    return loading_ok(load);
}

bool flat_allow_present_times(loading *load, campus *university) {
    const flat_input *flat = university->flat;
    for (int32_t i = 0; flat && i < flat->series_count && loading_ok(load); i++) {
        if (series_leads(flat, i)) {
            allow_present_time(load, university, &flat->series[i]);
        }
    }
    return loading_ok(load);
}

static bool overlap_at_present(const series *a, const series *b) {
    const sheet_place *one = &a->first->place;
    const sheet_place *other = &b->first->place;
    return (one->weekdays & other->weekdays) && one->start < other->end &&
           other->start < one->end && (!a->weeks || (a->weeks & b->weeks));
}

/* Where no lecturer and no cohort keeps the series of one class apart, a rule must. */
static bool keep_apart(loading *load, const campus *university,
                       bool (*tie)(loading *load, lehr_instance instance)) {
    const flat_input *flat = university->flat;
    int32_t *before = NEW(load, int32_t, flat->series_count);
    names last_of = {0};
    for (int32_t i = 0; i < flat->series_count && loading_ok(load); i++) {
        const series *one = &flat->series[i];
        const class_row *class = &university->classes[one->class];
        const bool needs_rule = series_leads(flat, i) && one->goes_with < 0 &&
                                class->lecturers.count == 0 && class->cohorts.count == 0;
        int32_t *last = needs_rule ? names_slot(load, &last_of, one->first->class_key) : NULL;
        if (!last) {
            continue;
        }
        before[i] = *last;
        *last = i;
        for (int32_t k = before[i], n = 0; k >= 0 && n < MAX_MEETINGS; k = before[k], n++) {
            const series *other = &flat->series[k];
            const int32_t events[] = {event_of_series(university, other),
                                      event_of_series(university, one)};
            if (other->class != one->class && (!one->weeks || (one->weeks & other->weeks)) &&
                !overlap_at_present(one, other)) {
                tie(load, (lehr_instance){.rule = "No Overlap",
                                          .origin = grid_place(flat->own.cells,
                                                               one->first->entry->row->number, -1),
                                          .items = {events, 2}});
            }
        }
    }
    return loading_ok(load);
}

bool flat_tie_meetings(loading *load, const campus *university,
                       bool (*tie)(loading *load, lehr_instance instance)) {
    const flat_input *flat = university->flat;
    for (int32_t i = 0; flat && i < flat->series_count && loading_ok(load); i++) {
        const series *inner = &flat->series[i];
        if (inner->goes_with < 0) {
            continue;
        }
        const int32_t events[] = {event_of_series(university, &flat->series[inner->goes_with]),
                                  event_of_series(university, inner)};
        const char *origin = grid_place(flat->own.cells, inner->first->entry->row->number, -1);
        for (const char *const *rule = LEHR_WORDS("Within Same Hours", "Within Same Days"); *rule;
             rule++) {
            tie(load, (lehr_instance){.rule = *rule, .origin = origin, .items = {events, 2}});
        }
    }
    return !flat || keep_apart(load, university, tie);
}
