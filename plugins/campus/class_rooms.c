/* Reads what a class says of rooms: which it may have, how many, and which are fixed. */
#include "campus.h"

static bool read_room_count(const campus *university, const class_row *class, int32_t *count) {
    const record *entry = class->entry;
    if (!field_count(entry, CLASS_ROOM_COUNT, 1, MAX_ROOMS_AT_ONCE, count)) {
        return false;
    }
    if (*count > 1 && class->online) {
        return REFUSE(entry, CLASS_ROOM_COUNT, "counts rooms, but the class has none");
    }
    return *count <= 1 || *count <= university->real_room_count ||
           REFUSE(entry, CLASS_ROOM_COUNT, "is more rooms than there are");
}

/* "R1 + R2", in the order of the cell. */
static bool read_several_fixed(const campus *university, const class_row *class, int32_t most,
                               lehr_indices *fixed) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    char *rest = loading_copy_text(load, entry->fields[CLASS_FIXED_ROOM]);
    int32_t *rooms = NEW(load, int32_t, MAX_ROOMS_AT_ONCE);
    *fixed = (lehr_indices){rooms, 0};
    for (const char *code = NULL; rooms && (code = rooms_next(load, university, &rest));) {
        const int32_t room = codes_find(load, &university->room_codes, code);
        if (room < 0) {
            return REFUSE(entry, CLASS_FIXED_ROOM,
                          loading_format(load, "has the unknown room '%s'%s",
                                         text_excerpt(code).text,
                                         codes_nearest(load, &university->room_codes, code).text));
        }
        if (lehr_indices_have(*fixed, room)) {
            return REFUSE(entry, CLASS_FIXED_ROOM, "names a room twice");
        }
        if (class->online || fixed->count == most) {
            return REFUSE(entry, CLASS_FIXED_ROOM,
                          loading_format(load, "is more rooms than the %d that the class can have",
                                         class->online ? 0 : most));
        }
        rooms[fixed->count++] = room;
    }
    return loading_ok(load);
}

static bool read_fixed_rooms(campus *university, class_row *class) {
    const record *entry = class->entry;
    const char *text = entry->fields[CLASS_FIXED_ROOM];
    const int32_t most = class->room_count ? class->room_count : MAX_ROOMS_AT_ONCE;
    lehr_indices fixed = {0};
    if (strchr(text, '+') && !strpbrk(text, ",;") &&
        codes_find(entry->table->load, &university->room_codes, text) < 0) {
        if (TOLERATE(entry, CLASS_FIXED_ROOM,
                     read_several_fixed(university, class, most, &fixed))) {
            class->fixed_rooms = fixed;
        }
        return loading_ok(entry->table->load);
    }
    if (!rooms_in_field(university, entry, CLASS_FIXED_ROOM, &class->fixed_rooms)) {
        return false;
    }
    if (class->fixed_rooms.count > 1) {
        return REFUSE(entry, CLASS_FIXED_ROOM,
                      "is more than one room; list a choice under `rooms`, or write R1 + R2 for "
                      "two at once");
    }
    return class->fixed_rooms.count == 0 || !class->online ||
           REFUSE(entry, CLASS_FIXED_ROOM, "is a room, but `rooms` says that the class has none");
}

static bool has_no_room(const campus *university, const record *entry) {
    const char *listed = entry->fields[CLASS_ROOMS];
    const char *fixed = entry->fields[CLASS_FIXED_ROOM];
    if (!university->tables[ROOMS].cells && says_nothing(listed) &&
        (says_nothing(fixed) || means_online(fixed))) {
        return true;
    }
    return means_online(listed) &&
           codes_find(entry->table->load, &university->room_codes, listed) < 0;
}

bool class_rooms_read(campus *university, class_row *class) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    class->online = has_no_room(university, entry);
    if (!class->online && university->real_room_count == 0) {
        return FAIL(load, "%s: the class needs a room, but the table of rooms has none",
                    record_place(entry, CLASS_ROOMS, ""));
    }
    if (!TOLERATE(entry, CLASS_ROOM_COUNT,
                  read_room_count(university, class, &class->room_count))) {
        class->room_count = 0;
    }
    if (!loading_ok(load) ||
        (!class->online &&
         !rooms_in_field(university, entry, CLASS_ROOMS, &class->model.allowed_rooms)) ||
        !read_fixed_rooms(university, class)) {
        return false;
    }
    if (class->room_count == 0) {
        class->room_count = class->fixed_rooms.count > 1 ? class->fixed_rooms.count : 1;
    }
    return rooms_in_field(university, entry, CLASS_PREFERRED_ROOMS, &class->preferred_rooms) &&
           features_of_class(university, class);
}
