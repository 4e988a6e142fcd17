/* Makes the usual tables of classes and rooms from the series of an office's sheet. */
#include "sheet.h"

/* A lone number could be taken for a number of weeks. */
const char *series_weeks_text(loading *load, uint64_t weeks) {
    const int32_t first = lehr_lowest_bit(weeks) + 1;
    return lehr_bit_count(weeks) == 1 ? loading_format(load, "week %d", first)
                                      : loading_format(load, "%s", lehr_weeks_text(weeks).text);
}

typedef struct class_maker {
    flat_input *flat;
    table *classes;
    names open; /* what the meetings of a class have in common, to its latest row */
    names ids;  /* to how many classes have had each */
    struct made_class {
        uint32_t weekdays;
        int32_t meetings;
    } * made;
} class_maker;

static const char *id_of(class_maker *maker, const record *source) {
    loading *load = maker->classes->load;
    const char *code = source->fields[CLASS_COURSE_CODE];
    const char *id = source->fields[CLASS_ID];
    if (!id[0] && code[0] && source->fields[CLASS_SECTION][0]) {
        id = loading_format(load, "%s-%s", code, source->fields[CLASS_SECTION]);
    }
    int32_t *count = id[0] ? names_slot(load, &maker->ids, id) : NULL;
    if (!count) {
        return id;
    }
    *count = *count == NAME_ABSENT ? 1 : *count + 1;
    return *count == 1 ? id : loading_format(load, "%s~%d", id, *count);
}

static bool add_class(class_maker *maker, const series *leader) {
    loading *load = maker->classes->load;
    const record *source = leader->first->entry;
    record *entry = &maker->classes->records[maker->classes->count++];
    if (!record_make(maker->classes, source->row, entry)) {
        return false;
    }
    const char **fields =
        memcpy(entry->fields, source->fields, CLASS_COLUMN_COUNT * sizeof *fields);
    fields[CLASS_ID] = id_of(maker, source);
    fields[CLASS_COURSE_CODE] = leader->code;
    fields[CLASS_LECTURERS] = leader->lecturers;
    fields[CLASS_COHORTS] = leader->cohorts;
    fields[CLASS_PERIODS] = fields[CLASS_MEETINGS] = fields[CLASS_PATTERN] = "";
    if (leader->students >= 0) {
        fields[CLASS_STUDENTS] = loading_format(load, "%d", leader->students);
    }
    if (leader->weeks) {
        fields[CLASS_WEEKS] = series_weeks_text(load, leader->weeks);
    }
    if (!sheet_has(&maker->flat->own, SHEET_ROOM)) {
        return loading_ok(load);
    }
    fields[CLASS_ROOM_COUNT] = loading_format(load, "%d", leader->room_count);
    const sheet_meeting *given = leader->first->match;
    if (!leader->first->place.room[0] && !(given && given->place.room[0]) &&
        says_nothing(fields[CLASS_ROOMS]) && says_nothing(fields[CLASS_FIXED_ROOM])) {
        fields[CLASS_ROOMS] = "none";
        fields[CLASS_ROOM_COUNT] = fields[CLASS_FEATURES] = "";
        if (warning_is_new(load, "rows without a room", "", source->row->number)) {
            warning_say(load, "%s: the row names no room; the class is scheduled without one",
                        grid_place(maker->classes->cells, source->row->number, -1));
        }
    }
    return loading_ok(load);
}

/* Series on different single days that agree in all else are the meetings of one class. */
static bool add_meeting(class_maker *maker, series *leader) {
    loading *load = maker->classes->load;
    const sheet_place *place = &leader->first->place;
    const bool is_alone = lehr_bit_count(place->weekdays) > 1 || leader->goes_with >= 0;
    int32_t alone = NAME_ABSENT;
    int32_t *class =
        is_alone
            ? &alone
            : names_slot(load, &maker->open,
                         loading_format(load, "%s|%s|%s|%s|%s|%llx %d %d|%s",
                                        leader->first->class_key, leader->code, leader->lecturers,
                                        leader->cohorts, leader->first->entry->fields[CLASS_WEEKS],
                                        (unsigned long long)leader->weeks, leader->students,
                                        place->room[0] ? leader->room_count : 0,
                                        leader->first->entry->fields[CLASS_STUDENTS]));
    if (!class) {
        return false;
    }
    if (*class == NAME_ABSENT || (maker->made[*class].weekdays & place->weekdays)) {
        *class = maker->classes->count;
        if (!add_class(maker, leader)) {
            return false;
        }
    }
    leader->class = *class;
    leader->meeting = maker->made[*class].meetings++;
    maker->made[*class].weekdays |= place->weekdays;
    const char **periods = &maker->classes->records[*class].fields[CLASS_PERIODS];
    *periods = loading_format(load, "%s%s%d min", *periods, leader->meeting ? " + " : "",
                              place->end - place->start);
    return loading_ok(load);
}

/* Exporters list a class by its days if it has the attribute `pattern`, which needs a column. */
static bool add_pattern_column(const flat_input *flat, table *classes) {
    const int32_t count = classes->header_row->count;
    int32_t *roles = NEW(classes->load, int32_t, count);
    if (!roles) {
        return false;
    }
    classes->roles = memcpy(roles, classes->roles, (size_t)count * sizeof *roles);
    for (int32_t at = 0; at < count; at++) {
        if (roles[at] == CLASS_PATTERN) {
            classes->header_row->cells[at] = classes->attribute_names[at] = NULL;
            roles[at] = ROLE_UNKNOWN;
        }
    }
    const int32_t role = sheet_has(&flat->own, SHEET_DAY) ? SHEET_DAY : SHEET_TIME;
    for (int32_t i = 0; i < flat->series_count; i++) {
        if (lehr_bit_count(flat->series[i].first->place.weekdays) > 1) {
            roles[flat->own.columns[role][0]] = CLASS_PATTERN;
        }
    }
    return true;
}

static bool make_classes(flat_input *flat, table *classes) {
    loading *load = flat->own.load;
    *classes = flat->own.rows;
    classes->records = NEW(load, record, flat->series_count);
    class_maker maker = {
        .flat = flat, .classes = classes, .made = NEW(load, struct made_class, flat->series_count)};
    for (int32_t i = 0; i < flat->series_count && loading_ok(load); i++) {
        if (series_leads(flat, i)) {
            add_meeting(&maker, &flat->series[i]);
        }
    }
    return loading_ok(load) && add_pattern_column(flat, classes);
}

/* "R1, R2" is one room, unless the writer meant two. */
static void warn_of_lists(const table *rooms, const names *known) {
    loading *load = rooms->load;
    for (int32_t i = 0; rooms->records && i < rooms->count; i++) {
        const record *entry = &rooms->records[i];
        const char *code = entry->fields[ROOM_CODE];
        const size_t length = strcspn(code, ",+/&");
        if (code[length] &&
            names_find(known, text_fold(load, text_clean(load, code, length))) >= 0 &&
            warning_is_new(load, "lists of rooms", code, entry->row->number)) {
            warning_say(load,
                        "%s: '%s' is taken as one room; for several, put semicolons between them",
                        grid_place(rooms->cells, entry->row->number, -1), text_excerpt(code).text);
        }
    }
}

static bool make_rooms(const sheet *own, table *rooms) {
    loading *load = own->load;
    const schema *expected = schema_without_need_of(load, rooms->expected, ROOM_CAPACITY);
    names known = {0};
    if (!expected || !table_make(rooms, own->cells, expected)) {
        return false;
    }
    for (int32_t i = 0; i < own->meeting_count && loading_ok(load); i++) {
        const sheet_meeting *meeting = &own->meetings[i];
        const char *code = meeting->place.room;
        int32_t *index = code[0] ? names_slot(load, &known, text_fold(load, code)) : NULL;
        if (index && *index == NAME_ABSENT) {
            *index = rooms->count;
            record *added = APPEND(load, rooms->records, rooms->count);
            if (!added || !record_make(rooms, meeting->entry->row, added)) {
                return false;
            }
            added->fields[ROOM_CODE] = code;
        }
        record *entry = index ? &rooms->records[*index] : NULL;
        if (entry && says_nothing(entry->fields[ROOM_CAPACITY])) {
            const cell_pieces seats =
                pieces_of(load, cell_under(own, meeting->entry->row, SHEET_CAPACITY));
            entry->fields[ROOM_CAPACITY] = piece_at(&seats, meeting->piece);
            entry->row = entry->fields[ROOM_CAPACITY][0] ? meeting->entry->row : entry->row;
        }
    }
    warn_of_lists(rooms, &known);
    return loading_ok(load);
}

bool series_make_tables(flat_input *flat, campus *university) {
    flat->makes_rooms = !university->tables[ROOMS].cells && sheet_has(&flat->own, SHEET_ROOM);
    return make_classes(flat, &university->tables[CLASSES]) &&
           (!flat->makes_rooms || make_rooms(&flat->own, &university->tables[ROOMS]));
}
