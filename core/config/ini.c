/* inih cuts long lines and section names, takes an indented line for a continuation, and reports
 * neither line numbers nor empty sections. So its reader here deals with comments and headings, and
 * shows it only the start of each other line; the value is then taken from the whole line. */
#include "core/config/ini.h"

#include "core/runtime/text.h"

#include <ini.h>
#include <stdio.h>
#include <string.h>

typedef struct reading {
    arena *memory;
    fault *error;
    const char *path, *folder, *section;
    char *rest;        /* the text that is still to be read */
    char *line;        /* the line that inih is working on, until it reports a key */
    const char *shown; /* inih's copy of that line's start */
    int line_number;
    config_entry **end;
} reading;

static const char no_break_space[] = "\xc2\xa0";

static bool is_blank(char letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

char *ini_trim(char *text) {
    while (is_blank(*text) || strncmp(text, no_break_space, 2) == 0) {
        text += is_blank(*text) ? 1 : 2;
    }
    size_t length = strlen(text);
    while (length > 0 && (is_blank(text[length - 1]) ||
                          (length > 1 && memcmp(text + length - 2, no_break_space, 2) == 0))) {
        length -= is_blank(text[length - 1]) ? 1 : 2;
    }
    text[length] = '\0';
    return text;
}

char *ini_section_name(char *text) {
    char *colon = strchr(text, ':');
    if (!colon) {
        return ini_trim(text);
    }
    *colon = '\0';
    char *kind = ini_trim(text);
    const char *name = ini_trim(colon + 1);
    char *end = kind + strlen(kind);
    *end = ':';
    memmove(end + 1, name, strlen(name) + 1);
    return kind;
}

static bool starts_comment(char letter) {
    return letter == '#' || letter == ';';
}

/* A comment starts a line, or follows a blank outside quotes, or follows a heading. */
static void cut_comment(char *line) {
    for (char *at = line; *at; at++) {
        const bool opens_heading = at == line && *at == '[';
        char *closing = opens_heading ? strchr(at, ']') : *at == '"' ? strchr(at + 1, '"') : NULL;
        if (closing) {
            at = closing;
        } else if (starts_comment(*at) &&
                   (at == line || is_blank(at[-1]) || (line[0] == '[' && at[-1] == ']'))) {
            *at = '\0';
            return;
        }
    }
}

static char *next_line(reading *file) {
    char *line = file->rest;
    char *end = line + strcspn(line, "\r\n");
    file->rest = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
    *end = '\0';
    file->line_number++;
    line = ini_trim(line);
    cut_comment(line);
    return ini_trim(line);
}

static void refuse(const reading *file, const char *cause) {
    fault_set(file->error, LEHR_BAD_SETTINGS, "%s:%d: %s", file->path, file->line_number, cause);
}

static void add_entry(reading *file, const char *key, const char *value) {
    config_entry *entry = ARENA_NEW(file->memory, config_entry, 1);
    const char *origin = arena_format(file->memory, "%s:%d", file->path, file->line_number);
    const char *copy = key ? arena_format(file->memory, "%s", key) : NULL;
    if (!entry || !origin || (key && !copy)) {
        fault_no_memory(file->error);
        return;
    }
    *entry = (config_entry){.section = file->section,
                            .key = copy,
                            .value = value,
                            .origin = origin,
                            .folder = file->folder};
    *file->end = entry;
    file->end = &entry->next;
}

static void read_heading(reading *file, char *line) {
    char *last = line + strlen(line) - 1;
    if (*last != ']') {
        refuse(file, "a section's heading must end with ']', and stand on a line of its own");
        return;
    }
    *last = '\0';
    file->section = ini_section_name(line + 1);
    add_entry(file, NULL, NULL);
}

static bool is_utf8(const char *text) {
    while (*text && utf8_length(text) > 0) {
        text += utf8_length(text);
    }
    return !*text;
}

/* Blanks between a key and its sign could push the sign beyond what inih sees. */
static char *close_up(char *line) {
    const size_t sign = strcspn(line, "=:");
    size_t key_length = sign;
    while (key_length > 0 && is_blank(line[key_length - 1])) {
        key_length--;
    }
    return memmove(line + sign - key_length, line, key_length);
}

static char *show_line(char *buffer, int size, void *stream) {
    reading *file = stream;
    if (file->line) {
        refuse(file, "expected 'key = value' or '[section]'");
    }
    while (*file->rest && fault_status(file->error) == LEHR_OK) {
        char *line = next_line(file);
        if (!is_utf8(line)) {
            refuse(file, "this is not UTF-8 text; save the file as UTF-8");
        } else if (*line == '[') {
            read_heading(file, line);
        } else if (*line) {
            file->line = close_up(line);
            file->shown = buffer;
            (void)snprintf(buffer, (size_t)size, "%s", file->line);
            return buffer;
        }
    }
    return NULL;
}

static int take_value(void *user, const char *section, const char *key, const char *value) {
    (void)section;
    reading *file = user;
    char *whole_value = file->line + (value - file->shown);
    file->line[key - file->shown + (ptrdiff_t)strlen(key)] = '\0';
    if (file->section) {
        add_entry(file, ini_trim(file->line), ini_trim(whole_value));
    } else {
        refuse(file, "this key comes before any [section]");
    }
    file->line = NULL;
    return 1;
}

lehr_status ini_read(arena *memory, char *text, const char *path, config_entry **entries,
                     fault *error) {
    const char *slash = strrchr(path, '/');
    const char *folder = arena_format(memory, "%.*s", slash ? (int)(slash + 1 - path) : 0, path);
    reading file = {.memory = memory,
                    .error = error,
                    .path = path,
                    .folder = folder,
                    .rest = text,
                    .end = entries};
    *entries = NULL;
    if (!folder || ini_parse_stream(show_line, &file, take_value, &file) < 0) {
        return fault_no_memory(error);
    }
    return fault_status(error);
}
