#include "spelling.h"

#include "plugins/sheets/day_pattern.h"

#include <ctype.h>

#define FIGURES "0123456789"

typedef struct written_clock {
    const char *from, *to;
    size_t hour_digits;
    char separator; /* none in 0730 and 7 */
    bool has_minutes, has_seconds;
    const char *gap, *suffix; /* " pm": where the space and where the letters start, or NULL */
} written_clock;

static void scan_suffix(written_clock *clock) {
    const char *at = skip_spaces(clock->to);
    if (!*at || !strchr("apAP", *at)) {
        return;
    }
    const char *end = at + 1 + (at[1] == '.');
    end += end > at + 1 && end[0] == ' ' && tolower((unsigned char)end[1]) == 'm';
    const bool has_m = tolower((unsigned char)*end) == 'm';
    end += has_m + (has_m && at[1] == '.' && end[1] == '.');
    if (!isalpha((unsigned char)*end) && (has_m || at == clock->to)) {
        clock->gap = clock->to;
        clock->suffix = at;
        clock->to = end;
    }
}

/* The first one in a text. */
static bool find_clock(const char *text, written_clock *clock) {
    const char *at = strpbrk(text, FIGURES);
    if (!at) {
        return false;
    }
    const size_t digits = strspn(at, FIGURES);
    *clock = (written_clock){
        .from = at, .hour_digits = digits > 2 ? digits - 2 : digits, .has_minutes = digits > 2};
    at += digits;
    if (digits <= 2 && *at && strchr(":.,hH", *at) && strspn(at + 1, FIGURES) == 2) {
        clock->separator = *at;
        clock->has_minutes = true;
        clock->has_seconds = at[3] == ':' && strspn(at + 4, FIGURES) == 2;
        at += clock->has_seconds ? 6 : 3;
    } else if (digits <= 2 && tolower((unsigned char)*at) == 'h' &&
               !isalpha((unsigned char)at[1])) {
        clock->separator = *at++;
    }
    clock->to = at;
    scan_suffix(clock);
    return true;
}

static const char *after_date(const sheet *own, const char *text) {
    int32_t date = 0;
    const char *rest = scan_date(text, own->order, &date);
    return rest ? rest : text;
}

/* What stands before the hours, or else after them. */
static const char *days_part(loading *load, const char *text) {
    written_clock start;
    written_clock end;
    if (!find_clock(text, &start) || !find_clock(start.to, &end)) {
        return "";
    }
    size_t length = (size_t)(start.from - text);
    while (length > 0 && strchr(" ,:(", text[length - 1])) {
        length--;
    }
    return length ? text_clean(load, text, length) : end.to + strspn(end.to, " ,)");
}

static const char *piece_of(const spelling *habits, const sheet_meeting *meeting, int32_t role) {
    const cell_pieces pieces =
        pieces_of(habits->load, cell_under(habits->own, meeting->entry->row, role));
    return piece_at(&pieces, meeting->piece);
}

static bool means_days(const spelling *habits, const char *text, uint32_t weekdays) {
    uint32_t found = 0;
    return parse_days(habits->own->teaching->names, text_fold(habits->load, text), &found) &&
           found == weekdays;
}

static void learn_meeting(spelling *habits, const sheet_meeting *meeting) {
    const uint32_t weekdays = meeting->place.weekdays;
    for (int32_t with_hours = 0; with_hours < 2; with_hours++) {
        const char *text = with_hours
                               ? days_part(habits->load, piece_of(habits, meeting, SHEET_TIME))
                               : piece_of(habits, meeting, SHEET_DAY);
        if (!habits->days[with_hours][weekdays] && text[0] && means_days(habits, text, weekdays)) {
            habits->days[with_hours][weekdays] = text;
        }
    }
    for (int32_t role = SHEET_TIME; role <= SHEET_END; role++) {
        const char *rest = after_date(habits->own, piece_of(habits, meeting, role));
        for (written_clock clock; find_clock(rest, &clock); rest = clock.to) {
            habits->has_leading_zero |= clock.from[0] == '0';
            habits->has_short_hour |= clock.hour_digits == 1;
            habits->omits_minutes |= !clock.has_minutes;
        }
    }
    const char *date = piece_of(habits, meeting, SHEET_DATE);
    for (size_t digits = 0; *date && *date != ' '; date += digits + (date[digits] != '\0')) {
        digits = strspn(date, FIGURES);
        habits->has_short_dates |= digits == 1;
    }
}

void spelling_learn(spelling *habits, loading *load, const sheet *own) {
    *habits = (spelling){.load = load, .own = own};
    for (int32_t i = 0; i < own->meeting_count; i++) {
        learn_meeting(habits, &own->meetings[i]);
    }
}

/* In letters, as in MWF. */
static const char *day_letters(const spelling *habits, const char *const *known,
                               uint32_t weekdays) {
    bool has_th = false;
    for (uint32_t days = 0; days <= ALL_WEEKDAYS; days++) {
        has_th |= known[days] && strcasestr(known[days], "th");
    }
    const char *const letters[WEEKDAYS] = {"M", "T", "W", has_th ? "TH" : "R", "F", "S", "U"};
    const char *text = "";
    FOR_BITS(day, weekdays) {
        const char *own = known[1U << day];
        text = loading_format(habits->load, "%s%s", text,
                              own && strlen(own) <= 2 ? own : letters[day]);
    }
    return text;
}

/* Names, cut to three letters if asked. */
static const char *day_list(const spelling *habits, const char *const *known, uint32_t weekdays,
                            bool is_short) {
    const char *text = "";
    FOR_BITS(day, weekdays) {
        const char *name = day_names_shown(habits->own->teaching->names, (int32_t)day);
        size_t length = 0;
        for (int32_t letters = 0; name[length] && (!is_short || letters < 3); length++) {
            letters += ((unsigned char)name[length + 1] & 0xc0U) != 0x80U;
        }
        text = loading_format(habits->load, "%s%s%s", text, text[0] ? "/" : "",
                              known[1U << day] ? known[1U << day]
                                               : text_clean(habits->load, name, length));
    }
    return text;
}

/* Days that the sheet has nowhere are written in the nearest way that reads back. */
static const char *days_text(const spelling *habits, int32_t role, const char *old,
                             uint32_t old_days, uint32_t weekdays) {
    const char *const *known = habits->days[role == SHEET_TIME];
    if (known[weekdays]) {
        return known[weekdays];
    }
    const size_t day_count = (size_t)lehr_bit_count(old_days);
    const char *text = day_letters(habits, known, weekdays);
    if (strlen(old) > 2 * day_count || !means_days(habits, text, weekdays)) {
        text = day_list(habits, known, weekdays, strlen(old) < 5 * day_count);
    }
    return means_days(habits, text, weekdays) ? text : day_list(habits, known, weekdays, false);
}

/* `noon` is a clock of the same cell that has am or pm, or NULL. */
static const char *clock_text(const spelling *habits, const written_clock *old,
                              const written_clock *noon, int32_t minutes) {
    const int32_t hour = noon ? (minutes / 60 + 11) % 12 + 1 : minutes / 60;
    const bool pads = habits->has_leading_zero || (!habits->has_short_hour && !noon);
    const bool is_compact = old->has_minutes && !old->separator;
    lehr_phrase text = {{0}};
    lehr_phrase_add(&text, "%0*d", pads ? 2 : 1, hour);
    if (is_compact) {
        lehr_phrase_add(&text, "%02d", minutes % 60);
    } else if (minutes % 60 || !habits->omits_minutes || old->has_seconds) {
        lehr_phrase_add(&text, "%c%02d%s", old->separator ? old->separator : ':', minutes % 60,
                        old->has_seconds ? ":00" : "");
    } else if (tolower((unsigned char)old->separator) == 'h') {
        lehr_phrase_add(&text, "%c", old->separator);
    }
    if (noon) {
        const char *letters = isupper((unsigned char)noon->suffix[0]) ? "AP" : "ap";
        lehr_phrase_add(&text, "%.*s%c%.*s", (int)(noon->suffix - noon->gap), noon->gap,
                        letters[minutes % DAY_MINUTES >= DAY_MINUTES / 2],
                        (int)(noon->to - noon->suffix - 1), noon->suffix + 1);
    }
    return loading_format(habits->load, "%s", text.text);
}

static const char *one_clock(const spelling *habits, const char *old, int32_t minutes) {
    written_clock clock;
    if (!find_clock(after_date(habits->own, old), &clock)) {
        return old;
    }
    const char *text =
        loading_format(habits->load, "%.*s%s%s", (int)(clock.from - old), old,
                       clock_text(habits, &clock, clock.suffix ? &clock : NULL, minutes), clock.to);
    int32_t read = -1;
    const clock_reading reading =
        parse_clock_cell(text_fold(habits->load, text), habits->own->teaching->starts, &read);
    return reading == CLOCK_READ && read == minutes
               ? text
               : loading_format(habits->load, "%s", lehr_clock_text(minutes).text);
}

static const char *days_and_hours(const spelling *habits, const char *old, window now) {
    loading *load = habits->load;
    day_names *language = habits->own->teaching->names;
    written_clock start;
    written_clock end;
    window was = {0};
    if (!find_clock(old, &start) || !find_clock(start.to, &end) ||
        !parse_days_and_times(language, text_fold(load, old), &was)) {
        return old;
    }
    const written_clock *noon = end.suffix ? &end : start.suffix ? &start : NULL;
    const char *text =
        loading_format(load, "%.*s%s%.*s%s%s", (int)(start.from - old), old,
                       clock_text(habits, &start, noon, now.start), (int)(end.from - start.to),
                       start.to, clock_text(habits, &end, noon, now.end), end.to);
    const char *old_days = was.weekdays ? days_part(load, text) : "";
    const char *days = was.weekdays == now.weekdays || !was.weekdays
                           ? old_days
                           : days_text(habits, SHEET_TIME, old_days, was.weekdays, now.weekdays);
    const char *at = start.from > old ? strstr(text, old_days) : old_days;
    if (days != old_days && at && old_days[0]) {
        text =
            loading_format(load, "%.*s%s%s", (int)(at - text), text, days, at + strlen(old_days));
    }
    window read = {0};
    const bool reads_back = parse_days_and_times(language, text_fold(load, text), &read) &&
                            read.start == now.start && read.end == now.end &&
                            read.weekdays == (was.weekdays ? now.weekdays : 0);
    return reads_back
               ? text
               : loading_format(load, "%s%s%s-%s", days, days[0] ? " " : "",
                                lehr_clock_text(now.start).text, lehr_clock_text(now.end).text);
}

const char *spelling_of(const spelling *habits, int32_t role, const char *old,
                        const sheet_meeting *meeting, const sheet_place *now) {
    const sheet_place *was = &meeting->place;
    const int32_t end = now->end - meeting->ends_on_last_minute;
    if (now->date != was->date && after_date(habits->own, old) != old) {
        old = date_respell(habits->load, old, habits->own->order, !habits->has_short_dates,
                           now->date);
    }
    if (role == SHEET_DAY && now->weekdays != was->weekdays && !says_nothing(old)) {
        return days_text(habits, role, old, was->weekdays, now->weekdays);
    }
    if (role == SHEET_TIME && (now->weekdays != was->weekdays || now->start != was->start)) {
        return days_and_hours(habits, old,
                              (window){.weekdays = now->weekdays, .start = now->start, .end = end});
    }
    if (role == SHEET_START && now->start != was->start) {
        return one_clock(habits, old, now->start);
    }
    return role == SHEET_END && now->end != was->end ? one_clock(habits, old, end) : old;
}
