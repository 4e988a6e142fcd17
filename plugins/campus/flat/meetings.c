/* Reads when and where the meetings of one row are. */
#include "plugins/sheets/day_pattern.h"
#include "plugins/sheets/lengths.h"
#include "sheet.h"

typedef struct meeting_reader {
    sheet *read;
    const record *entry;
    cell_pieces pieces[SHEET_COLUMN_COUNT];
    int32_t piece;
} meeting_reader;

cell_pieces pieces_of(loading *load, const char *cell) {
    cell_pieces pieces = {.at = {cell}, .count = cell[0] != '\0'};
    if (!strpbrk(cell, ";\n")) {
        return pieces;
    }
    for (pieces.count = 0; *cell && pieces.count <= MAX_MEETINGS; pieces.count++) {
        const size_t length = strcspn(cell, ";\n");
        if (pieces.count < MAX_MEETINGS) {
            pieces.at[pieces.count] = text_clean(load, cell, length);
        }
        cell += length + (cell[length] != '\0');
        cell += cell[-1] == ';' ? strspn(cell, " \r\n") : 0;
    }
    return pieces;
}

static const char *text_of(const meeting_reader *reader, int32_t role) {
    return piece_at(&reader->pieces[role], reader->piece);
}

static const char *folded(const meeting_reader *reader, int32_t role) {
    return text_fold(reader->read->load, text_of(reader, role));
}

static const char *place_of(const meeting_reader *reader, int32_t role) {
    const sheet *read = reader->read;
    return loading_format(
        read->load, "%s (%s)",
        grid_place(read->cells, reader->entry->row->number, read->columns[role][0]),
        text_excerpt(cell_under(read, read->header_row, role)).text);
}

static bool refuse(const meeting_reader *reader, int32_t role, const char *cause) {
    return FAIL(reader->read->load, "%s: '%s' %s", place_of(reader, role),
                text_excerpt(text_of(reader, role)).text, cause);
}

/* "TBA" and "Does Not Meet" have none. */
static bool has_figures(const meeting_reader *reader, int32_t role) {
    return strpbrk(folded(reader, role), "0123456789") != NULL;
}

static bool read_clock(const meeting_reader *reader, int32_t role, int32_t *minutes) {
    const char *text = folded(reader, role);
    if (role == SHEET_END && lehr_name_starts(text, "24:00")) {
        *minutes = DAY_MINUTES;
        return true;
    }
    return parse_clock_cell(text, reader->read->teaching->starts, minutes) == CLOCK_READ ||
           refuse(reader, role, "is not a time of day such as 09:30");
}

static bool read_length(const meeting_reader *reader, int32_t *minutes) {
    loading *load = reader->read->load;
    const record *entry = reader->entry;
    const int32_t period = reader->read->teaching->period_minutes;
    if (has_figures(reader, SHEET_MINUTES)) {
        const char *text = folded(reader, SHEET_MINUTES);
        const char *rest = strchr(text, ':') ? scan_clock(text, minutes) : NULL;
        return (rest && !*rest) || parse_lengths(text, 1, minutes, 1) ||
               refuse(reader, SHEET_MINUTES, "is not a length such as 90, 1:30 or 1.5 h");
    }
    if (!says_nothing(entry->fields[CLASS_PERIODS])) {
        return parse_lengths(text_fold(load, entry->fields[CLASS_PERIODS]), period, minutes, 1) ||
               REFUSE(entry, CLASS_PERIODS, "is not the length of one meeting");
    }
    if (warning_is_new(load, "rows without a length", "", entry->row->number)) {
        warning_say(load, "%s: the row has no end and no length; taken as %d minutes",
                    grid_place(reader->read->cells, entry->row->number, -1), period);
    }
    *minutes = period;
    return true;
}

/* Leaves the start negative if there is none. */
static bool read_hours(const meeting_reader *reader, sheet_place *place) {
    if (has_figures(reader, SHEET_TIME)) {
        window found = {0};
        if (!parse_days_and_times(reader->read->teaching->names, folded(reader, SHEET_TIME),
                                  &found) ||
            found.start < 0) {
            return refuse(reader, SHEET_TIME, "is not like 9:00-10:30 or TR 10:30am-11:45am");
        }
        *place = (sheet_place){found.weekdays, found.start, found.end, NO_DATE, ""};
        return true;
    }
    if (!has_figures(reader, SHEET_START)) {
        return true;
    }
    if (!read_clock(reader, SHEET_START, &place->start)) {
        return false;
    }
    if (!has_figures(reader, SHEET_END)) {
        const bool is_read = read_length(reader, &place->end);
        place->end += place->start;
        return is_read && ((place->end > place->start && place->end <= DAY_MINUTES) ||
                           refuse(reader, SHEET_START, "leaves no time for the class on that day"));
    }
    if (!read_clock(reader, SHEET_END, &place->end)) {
        return false;
    }
    if (place->end == 0) {
        place->end = DAY_MINUTES;
        place->start = place->start ? place->start : -1; /* some systems write this for no time */
    }
    return place->end > place->start || refuse(reader, SHEET_END, "is not after the start");
}

static bool read_days(const meeting_reader *reader, sheet_place *place) {
    const sheet *read = reader->read;
    uint32_t named = 0;
    if (!says_nothing(text_of(reader, SHEET_DAY)) &&
        !parse_days(read->teaching->names, folded(reader, SHEET_DAY), &named)) {
        return refuse(reader, SHEET_DAY,
                      "is not a day or days such as Monday or MWF; set `language` or `day_words` "
                      "in [plugin:campus]");
    }
    place->weekdays = named ? named : place->weekdays;
    if (!sheet_has(read, SHEET_DATE)) {
        return true;
    }
    if (!has_figures(reader, SHEET_DATE)) {
        place->weekdays = 0;
        return true;
    }
    const char *rest = scan_date(text_of(reader, SHEET_DATE), read->order, &place->date);
    if (!rest || (*rest && (!strchr(" T", *rest) || !strchr(rest, ':')))) {
        return refuse(reader, SHEET_DATE, "is not a date such as 2027-06-14 or 14/06/2027");
    }
    const uint32_t dated = 1U << (place->date % WEEKDAYS);
    if (place->weekdays && place->weekdays != dated &&
        warning_is_new(read->load, "dates on another day", "", reader->entry->row->number)) {
        warning_say(read->load, "%s: '%s' is a %s, which is not the row's day; the date counts",
                    place_of(reader, SHEET_DATE), text_excerpt(text_of(reader, SHEET_DATE)).text,
                    weekday_name(place->date % WEEKDAYS));
    }
    place->weekdays = dated;
    return true;
}

static bool names_no_room(loading *load, const char *room) {
    const lehr_setting *words = &load->context->options[OPTION_NO_ROOM];
    const char *text = loading_format(load, " %s ", text_fold(load, room));
    for (int32_t i = 0; i < words->item_count; i++) {
        const char *word = strcasestr(text + 1, words->items[i]);
        if (word && strchr(" (-/", word[-1]) && strchr(" )-/", word[strlen(words->items[i])])) {
            return true;
        }
    }
    return says_nothing(room);
}

static const char *read_room(const meeting_reader *reader) {
    const sheet *read = reader->read;
    const char *room = "";
    for (int32_t i = 0; i < read->column_counts[SHEET_ROOM]; i++) {
        const cell_pieces pieces =
            pieces_of(read->load, grid_cell(reader->entry->row, read->columns[SHEET_ROOM][i]));
        const char *part = piece_at(&pieces, reader->piece);
        if (!says_nothing(part)) {
            room = room[0] ? loading_format(read->load, "%s %s", room, part) : part;
        } else if (i + 1 == read->column_counts[SHEET_ROOM]) {
            return "";
        }
    }
    return names_no_room(read->load, room) ? "" : room;
}

static bool read_meeting(const meeting_reader *reader) {
    sheet *read = reader->read;
    sheet_meeting meeting = {
        .entry = reader->entry, .piece = reader->piece, .place = {.start = -1, .date = NO_DATE}};
    sheet_place *place = &meeting.place;
    if (!read_hours(reader, place) || (place->start >= 0 && !read_days(reader, place))) {
        return false;
    }
    const int32_t row = reader->entry->row->number;
    if (place->start >= 0 && !place->weekdays && reader->piece > 0 &&
        warning_is_new(read->load, "meetings without a day", "", row)) {
        warning_say(read->load, "%s: meeting %d of the row has hours but no day; it is passed over",
                    grid_place(read->cells, row, -1), reader->piece + 1);
    }
    if (place->start < 0 || !place->weekdays) {
        return true;
    }
    meeting.ends_on_last_minute = place->end % 10 == 9 && place->start % 5 == 0 &&
                                  (sheet_has(read, SHEET_TIME) || sheet_has(read, SHEET_END));
    place->end += meeting.ends_on_last_minute;
    place->room = read_room(reader);
    if (!says_nothing(text_of(reader, SHEET_PINNED)) &&
        !parse_flag(folded(reader, SHEET_PINNED), &meeting.pinned)) {
        return refuse(reader, SHEET_PINNED, "is neither yes nor no");
    }
    sheet_meeting *added = APPEND(read->load, read->meetings, read->meeting_count);
    if (added) {
        *added = meeting;
    }
    return loading_ok(read->load);
}

bool meetings_read(sheet *read, const record *entry) {
    meeting_reader reader = {.read = read, .entry = entry};
    int32_t longest = SHEET_DAY;
    for (int32_t role = 0; role <= SHEET_PINNED; role++) {
        reader.pieces[role] = pieces_of(read->load, cell_under(read, entry->row, role));
        longest = reader.pieces[role].count > reader.pieces[longest].count ? role : longest;
    }
    const int32_t count = reader.pieces[longest].count;
    if (count > MAX_MEETINGS) {
        return FAIL(read->load, "%s: the cell lists more than the limit of %d meetings",
                    place_of(&reader, longest), MAX_MEETINGS);
    }
    for (int32_t role = 0; role <= SHEET_PINNED; role++) {
        if (reader.pieces[role].count > 1 && reader.pieces[role].count < count) {
            return FAIL(read->load, "%s: the cell lists %d meetings, but '%s' lists %d",
                        place_of(&reader, role), reader.pieces[role].count,
                        text_excerpt(cell_under(read, read->header_row, longest)).text, count);
        }
    }
    for (; reader.piece < count; reader.piece++) {
        if (!read_meeting(&reader)) {
            return false;
        }
    }
    return true;
}
