/* What rooms have and classes need: a room lists it under `features`, or ticks a column for it. */
#include "campus.h"

/* As headers are compared, so that "fume hood" finds the column fume_hood. */
static int32_t feature_add(loading *load, campus *university, const char *name) {
    const char *key = text_key(load, name);
    int32_t index = names_find(&university->feature_keys, key);
    if (index < 0) {
        index = university->feature_count;
        const char **added = APPEND(load, university->features, university->feature_count);
        if (!added || !names_claim(load, &university->feature_keys, key, index) ||
            !codes_add(load, &university->feature_names, name, index)) {
            return -1;
        }
        *added = name;
    }
    return index;
}

static char *feature_list(const record *entry, int32_t role) {
    loading *load = entry->table->load;
    return text_with_commas(load, says_nothing(entry->fields[role]) ? "" : entry->fields[role],
                            joining_words(load));
}

/* For each column of the rooms, its feature; -1 unless it holds nothing but yes and no. */
static const int32_t *ticked_columns(loading *load, campus *university) {
    const table *read = &university->tables[ROOMS];
    int32_t *features = NEW(load, int32_t, read->header_row->count);
    for (int32_t at = 0; features && at < read->header_row->count; at++) {
        bool is_ticked = read->roles[at] == ROLE_UNKNOWN && read->attribute_names[at];
        for (int32_t room = 0; is_ticked && room < university->real_room_count; room++) {
            const char *text = grid_cell(university->room_records[room]->row, at);
            bool flag = false;
            is_ticked = says_nothing(text) || parse_flag(text_fold(load, text), &flag);
        }
        features[at] = is_ticked ? feature_add(load, university, read->attribute_names[at]) : -1;
    }
    return features;
}

static bool read_room(campus *university, const record *entry, const int32_t *ticked,
                      lehr_indices *features) {
    loading *load = entry->table->load;
    char *rest = feature_list(entry, ROOM_FEATURES);
    for (const char *name = NULL; (name = text_next_item(&rest, ",|"));) {
        gather(load, feature_add(load, university, name));
    }
    for (int32_t at = 0; at < entry->table->header_row->count; at++) {
        bool flag = false;
        if (ticked[at] >= 0 && parse_flag(text_fold(load, grid_cell(entry->row, at)), &flag) &&
            flag) {
            gather(load, ticked[at]);
        }
    }
    return gather_finish(load, features);
}

bool features_of_rooms(loading *load, campus *university) {
    if (!table_has_column(&university->tables[CLASSES], CLASS_FEATURES) ||
        university->tables[ROOMS].count == 0) {
        return true;
    }
    const int32_t *ticked = ticked_columns(load, university);
    lehr_indices *features = NEW(load, lehr_indices, university->real_room_count);
    university->room_features = features;
    for (int32_t room = 0; room < university->real_room_count && loading_ok(load); room++) {
        read_room(university, university->room_records[room], ticked, &features[room]);
    }
    return loading_ok(load);
}

bool features_of_class(campus *university, class_row *class) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    const char *cell = class->online ? "" : entry->fields[CLASS_FEATURES];
    /* A column's header may hold a separator, as in "Audio/Video". */
    const int32_t whole =
        cell[0] ? names_find(&university->feature_keys, text_key(load, cell)) : -1;
    char *rest = whole >= 0 || !cell[0] ? NULL : feature_list(entry, CLASS_FEATURES);
    if (whole >= 0) {
        gather(load, whole);
    }
    for (const char *name = NULL; (name = text_next_item(&rest, ",|"));) {
        const char *key = text_key(load, name);
        const int32_t feature = names_find(&university->feature_keys, key);
        if (feature >= 0) {
            gather(load, feature);
        } else if (flaw_is_new(load, "unknown features", key, entry->row->number)) {
            flaw_say(load, "it is ignored",
                     "%s: '%s' is neither among any room's `features`, nor a column of the rooms "
                     "with only yes and no%s",
                     record_place(entry, CLASS_FEATURES, name), text_excerpt(name).text,
                     codes_nearest(load, &university->feature_names, name).text);
        }
    }
    return gather_finish(load, &class->features);
}
