/* Gives each event the time and the room that a timetable's rows say. */
#include "solution.h"

/* Which of a class's patterns a place most likely means. `days` are those of all its rows. */
static pattern nearest_pattern(const week *teaching, const class_row *class, const row_place *place,
                               uint32_t days) {
    pattern nearest = {place->days, -1, 0};
    int32_t best = -1;
    for (int32_t i = 0; i < class->when.patterns.count; i++) {
        const pattern way = class->when.patterns.at[i];
        const lehr_time time = pattern_time(teaching, way, 0, place->start, class->minutes[0]);
        const bool starts_so = way.start < 0 || way.start == place->start;
        const int32_t fit = 16 * (way.days == days) + 8 * !(place->days & ~way.days) +
                            4 * starts_so + 2 * ((way.days & days) != 0) + (time.end == place->end);
        if (fit > best) {
            best = fit;
            nearest = way;
        }
    }
    return nearest;
}

/* A timetable that is judged keeps its days and its end. For a search the input may have changed,
 * so the class gets its own length, and the days of its pattern that have no row. */
static lehr_value time_of(const solution_reader *reader, event_detail *detail,
                          const row_place *place, uint32_t all_days) {
    campus *university = reader->university;
    const class_row *class = &university->classes[detail->class];
    const pattern way = nearest_pattern(&university->week, class, place, all_days);
    const bool has_all_days = !(place->days & ~way.days);
    pattern kept = way;
    kept.days = has_all_days ? way.days : place->days;
    lehr_time time =
        pattern_time(&university->week, kept, place->weeks, place->start, detail->minutes);
    if (reader->judging) {
        time.days = place->days;
        if (!end_is_checked(university, class)) {
            row_warn_of_end(reader, place->entry, time);
        }
        if (place->end > place->start && place->end != end_within_day(time)) {
            time.end = place->end;
            time.pause = 0;
        } else if (place->end >= 0 && place->end <= place->start) {
            detail->early_end = place->entry->fields[ROW_END];
        }
    }
    return times_add(reader->load, &university->week, &university->times, time);
}

static bool place_meeting(const solution_reader *reader, int32_t event, const row_place *place,
                          uint32_t all_days) {
    event_detail *details = &reader->university->details[event];
    const lehr_value time =
        place->days ? time_of(reader, details, place, all_days) : LEHR_UNASSIGNED;
    details->unknown_day = place->unknown_day;
    details->skips_weeks = place->skips_weeks;
    for (int32_t i = 0; i < class_of_event(reader->university, event)->room_count; i++) {
        details[i].time = time;
        details[i].room = place->rooms[i];
        details[i].pinned = place->pinned;
    }
    return loading_ok(reader->load);
}

static bool are_alike(const row_place *a, const row_place *b) {
    for (int32_t i = 0; i < MAX_ROOMS_AT_ONCE; i++) {
        if (!lehr_indices_have((lehr_indices){a->rooms, MAX_ROOMS_AT_ONCE}, b->rooms[i]) ||
            !lehr_indices_have((lehr_indices){b->rooms, MAX_ROOMS_AT_ONCE}, a->rooms[i])) {
            return false;
        }
    }
    return a->days && b->days && a->start == b->start && a->weeks == b->weeks &&
           a->skips_weeks == b->skips_weeks && (a->end == b->end || a->end < 0 || b->end < 0);
}

/* The row that most others agree with. Without any time, it is one that tried to give one. */
static int32_t usual_row(const row_place *places, int32_t count) {
    int32_t usual = 0;
    int32_t most = 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t votes = places[i].unknown_day != NULL;
        for (int32_t k = 0; k < count; k++) {
            votes += 2 * are_alike(&places[i], &places[k]);
        }
        if (votes > most) {
            most = votes;
            usual = i;
        }
    }
    return usual;
}

/* It becomes a meeting of its own, so that every rule sees where it is. */
static bool judge_apart(const solution_reader *reader, int32_t index, int32_t row,
                        const row_place *place, uint32_t all_days) {
    campus *university = reader->university;
    class_row *class = &university->classes[index];
    const char *own = university->rows[class->rows.first + row].id;
    const char *id = row > 0 ? own : loading_format(reader->load, "%s#1", own);
    const int32_t event = university->event_count;
    if (!meeting_add(reader->load, university, index, id, class->minutes[0])) {
        return false;
    }
    class->events_apart.first = event - class->events_apart.count;
    class->events_apart.count += class->room_count;
    university->details[event].is_apart = true;
    university->details[class->events.first].days_apart |= place->days;
    return place_meeting(reader, event, place, all_days);
}

static bool drop_apart(const solution_reader *reader, const row_place *place,
                       const row_place *usual) {
    const record *entry = place->entry;
    const char *cause = loading_format(
        reader->load,
        "%s: the days of a pattern have one start, one room and the same weeks, but this row "
        "disagrees with row %d",
        record_place(entry, ROW_ID, ""), usual->entry->row->number);
    if (usual->pinned) {
        return FAIL(reader->load, "%s, so the class cannot be pinned", cause);
    }
    if (warning_is_new(reader->load, "rows apart from their pattern", "", entry->row->number)) {
        warning_say(reader->load, "%s; it is dropped", cause);
    }
    return loading_ok(reader->load);
}

/* A pin on any of its rows holds the class. */
static bool read_pattern(solution_reader *reader, int32_t index) {
    const class_row *class = &reader->university->classes[index];
    row_place places[WEEKDAYS] = {0};
    uint32_t all_days = 0;
    bool pinned = false;
    for (int32_t i = 0; i < class->rows.count; i++) {
        if (!row_place_read(reader, reader->row_of[class->rows.first + i], class, &places[i])) {
            return false;
        }
        all_days |= places[i].days;
        pinned |= places[i].pinned;
    }
    const int32_t chosen = usual_row(places, class->rows.count);
    row_place usual = places[chosen];
    usual.pinned = pinned;
    for (int32_t i = 0; i < class->rows.count && loading_ok(reader->load); i++) {
        row_place *place = &places[i];
        if (i == chosen || !place->days) {
            continue;
        }
        place->end = reader->judging ? place->end : -1;
        if (are_alike(&usual, place) && !(usual.days & place->days)) {
            usual.days |= place->days;
            usual.end = usual.end < 0 ? place->end : usual.end;
        } else if (reader->judging) {
            judge_apart(reader, index, i, place, all_days);
        } else {
            drop_apart(reader, place, &usual);
        }
    }
    return loading_ok(reader->load) && place_meeting(reader, class->events.first, &usual, all_days);
}

static bool read_meetings(solution_reader *reader, const class_row *class) {
    for (int32_t i = 0; i < class->meetings; i++) {
        row_place place;
        if (!row_place_read(reader, reader->row_of[class->rows.first + i], class, &place) ||
            !place_meeting(reader, class->events.first + i * class->room_count, &place,
                           place.days)) {
            return false;
        }
    }
    return true;
}

bool timetable_read(solution_reader *reader) {
    const campus *university = reader->university;
    bool ok = rows_match(reader);
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        const class_row *class = &university->classes[i];
        const record *entry = reader->row_of[class->rows.first];
        GO_ON(reader->load, entry ? entry->row->number : 0,
              has_pattern(class) ? read_pattern(reader, i) : read_meetings(reader, class));
        ok = loading_ok(reader->load);
    }
    return ok;
}
