#include "campus.h"

static bool read_room(const campus *university, const record *entry, lehr_room *room) {
    *room = (lehr_room){.id = entry->fields[ROOM_CODE],
                        .name = entry->fields[ROOM_NAME],
                        .type = entry->fields[ROOM_TYPE],
                        .building = entry->fields[ROOM_BUILDING]};
    loading *load = entry->table->load;
    const int32_t row = entry->row->number;
    GO_ON(load, row, field_count(entry, ROOM_CAPACITY, 0, MAX_PEOPLE, &room->capacity));
    GO_ON(load, row, field_windows(entry, ROOM_UNAVAILABLE, &university->week, &room->unavailable));
    GO_ON(load, row, record_attributes(entry, (lehr_attributes){0}, &room->attributes));
    return loading_ok(load);
}

static bool read_table(campus *university, const table *read) {
    int32_t count = 0;
    if (!table_by_code(read, ROOM_CODE, "room", &university->room_codes, &university->room_records,
                       &count)) {
        return false;
    }
    for (int32_t i = 0; i < count && i <= MAX_ROOMS; i++) {
        lehr_room *room = APPEND(read->load, university->rooms, university->room_count);
        if (!room || !read_room(university, university->room_records[i], room)) {
            return false;
        }
    }
    return true;
}

static bool add_named_rooms(void *data, const record *entry, int32_t role, const char *text,
                            int32_t index) {
    (void)role;
    campus *university = data;
    loading *load = entry->table->load;
    char *rest = index >= 0 || means_online(text) ? NULL : loading_copy_text(load, text);
    for (const char *code = NULL; loading_ok(load) && (code = text_next_item(&rest, "+"));) {
        lehr_room *added = codes_find(load, &university->room_codes, code) >= 0
                               ? NULL
                               : APPEND(load, university->rooms, university->room_count);
        if (added) {
            *added = (lehr_room){.id = code, .name = "", .type = "", .building = ""};
            codes_add(load, &university->room_codes, code, university->room_count - 1);
        }
    }
    return loading_ok(load);
}

static bool take_from_classes(campus *university, const table *read) {
    for (int32_t i = 0; i < read->count && loading_ok(read->load); i++) {
        const record *entry = &read->records[i];
        field_codes(entry, CLASS_ROOMS, &university->room_codes, add_named_rooms, university);
        field_codes(entry, CLASS_FIXED_ROOM, &university->room_codes, add_named_rooms, university);
    }
    if (!is_switched_off(read->load->context->options[OPTION_ROOMS_TABLE].text) &&
        warning_is_new(read->load, "missing tables", "", 1)) {
        warning_say(read->load,
                    "%s: there is no table of rooms beside it, so a class gets a room only if it "
                    "names some; set `rooms_table` in [plugin:campus] to the table's name, or to "
                    "`none`",
                    read->cells->where);
    }
    return loading_ok(read->load);
}

bool rooms_read(loading *load, campus *university) {
    const bool has_table = university->tables[ROOMS].cells != NULL;
    const table *read = &university->tables[has_table ? ROOMS : CLASSES];
    if (!(has_table ? read_table(university, read) : take_from_classes(university, read))) {
        return false;
    }
    if (university->room_count > MAX_ROOMS) {
        return FAIL(load, "%s: more than the limit of %d rooms", read->cells->where, MAX_ROOMS);
    }
    university->real_room_count = university->room_count;
    return features_of_rooms(load, university);
}

static void seat_all(campus *university, lehr_indices rooms, int32_t students) {
    for (int32_t i = 0; i < rooms.count; i++) {
        int32_t *capacity = &university->rooms[rooms.at[i]].capacity;
        *capacity = students > *capacity ? students : *capacity;
    }
}

void rooms_fit_classes(campus *university) {
    for (int32_t i = 0; !university->tables[ROOMS].cells && i < university->class_count; i++) {
        const class_row *class = &university->classes[i];
        seat_all(university, class->model.allowed_rooms, class->model.students);
        seat_all(university, class->fixed_rooms, class->model.students);
    }
    for (int32_t room = 0; room < university->real_room_count; room++) {
        const int32_t seats = university->rooms[room].capacity;
        university->largest_room =
            seats > university->largest_room ? seats : university->largest_room;
    }
}

/* A code may hold a plus sign itself, so the longest beginning that is a room wins. */
char *rooms_next(loading *load, const campus *university, char **rest) {
    char *text = *rest;
    if (!text) {
        return NULL;
    }
    size_t length = strcspn(text, "+");
    for (size_t end = length; text[end] && end <= MAX_CODE_BYTES;) {
        end += 1 + strcspn(text + end + 1, "+");
        if (codes_find(load, &university->room_codes, text_clean(load, text, end)) >= 0) {
            length = end;
        }
    }
    *rest = text[length] ? text + length + 1 : NULL;
    text[length] = '\0';
    char *code = text_next_item(&text, "");
    return code ? code : loading_copy_text(load, "");
}

static bool gather_room(void *data, const record *entry, int32_t role, const char *code,
                        int32_t index) {
    const campus *university = data;
    loading *load = entry->table->load;
    if (index >= 0) {
        return gather(load, index);
    }
    const char *key = loading_format(load, "%s %s", entry->table->expected->name, code);
    if (column_is_added(entry->table->expected, role)) {
        if (flaw_is_new(load, "unknown rooms", key, entry->row->number)) {
            flaw_say(load, "it is ignored", "%s: unknown room '%s'%s",
                     record_place(entry, role, code), text_excerpt(code).text,
                     codes_nearest(load, &university->room_codes, code).text);
        }
    } else if (warning_is_new(load, "unknown rooms", key, entry->row->number)) {
        warning_say(load, "%s: unknown room '%s'%s; it is ignored", record_place(entry, role, code),
                    text_excerpt(code).text,
                    codes_nearest(load, &university->room_codes, code).text);
    }
    return true;
}

bool rooms_in_field(campus *university, const record *entry, int32_t role, lehr_indices *rooms) {
    return field_codes(entry, role, &university->room_codes, gather_room, university) &&
           gather_finish(entry->table->load, rooms);
}
