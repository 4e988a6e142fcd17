#include "campus.h"
#include "read/warnings.h"

static bool read_room(const campus *university, const record *entry, lehr_room *room) {
    *room = (lehr_room){.id = entry->fields[ROOM_CODE],
                        .name = entry->fields[ROOM_NAME],
                        .type = entry->fields[ROOM_TYPE],
                        .building = entry->fields[ROOM_BUILDING]};
    return field_count(entry, ROOM_CAPACITY, 0, MAX_PEOPLE, &room->capacity) &&
           field_windows(entry, ROOM_UNAVAILABLE, &university->week, &room->unavailable) &&
           record_attributes(entry, (lehr_attributes){0}, &room->attributes);
}

bool rooms_read(campus *university, const table *read) {
    const record **records = NULL;
    int32_t count = 0;
    if (!table_by_code(read, ROOM_CODE, "room", &university->room_codes, &records, &count)) {
        return false;
    }
    if (count > MAX_ROOMS) {
        return FAIL(read->load, "%s: more than the limit of %d rooms", read->cells->where,
                    MAX_ROOMS);
    }
    for (int32_t i = 0; i < count; i++) {
        lehr_room *room = APPEND(read->load, university->rooms, university->room_count);
        if (!room || !read_room(university, records[i], room)) {
            return false;
        }
    }
    university->real_room_count = count;
    return true;
}

static bool gather_room(void *data, const record *entry, int32_t role, const char *code,
                        int32_t index) {
    const campus *university = data;
    loading *load = entry->table->load;
    if (index >= 0) {
        return gather(load, index);
    }
    const char *key = loading_format(load, "%s %s", entry->table->expected->name, code);
    if (warning_is_new(load, "unknown rooms", key, entry->row->number)) {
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
