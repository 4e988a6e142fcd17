#include "core/telemetry/document.h"

#include "core/runtime/text.h"

#include <lehr/exporter.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

json_t *document_text(const char *text) {
    if (!text) {
        return json_null();
    }
    json_t *valid = json_string(text);
    char *mended = valid ? NULL : malloc(3 * strlen(text) + 1);
    if (!mended) {
        return valid;
    }
    char *end = mended;
    while (*text) {
        const size_t length = utf8_length(text);
        end = length > 0 ? mempcpy(end, text, length) : mempcpy(end, "\xef\xbf\xbd", 3);
        text += length > 0 ? length : 1;
    }
    valid = json_stringn(mended, (size_t)(end - mended));
    free(mended);
    return valid;
}

json_t *document_number(double number) {
    return isfinite(number) ? json_real(number) : json_null();
}

json_t *document_words(const char *const *words, int32_t count) {
    json_t *list = json_array();
    for (int32_t i = 0; i < count; i++) {
        list = document_append(list, document_text(words[i]));
    }
    return list;
}

static json_t *unless_failed(json_t *container, int outcome) {
    if (outcome != 0) {
        json_decref(container);
    }
    return outcome == 0 ? container : NULL;
}

json_t *document_append(json_t *array, json_t *item) {
    return unless_failed(array, json_array_append_new(array, item));
}

json_t *document_set(json_t *object, const char *key, json_t *value) {
    return unless_failed(object, json_object_set_new(object, key, value));
}

json_t *document_merge(json_t *object, json_t *more) {
    return unless_failed(object, json_object_update_new(object, more));
}

/* Jansson escapes only what JSON demands. Gives the size, and writes unless `escaped` is NULL. */
static size_t escape_controls(const char *json, char *escaped) {
    enum { ESCAPE_SIZE = sizeof "\\u0000" - 1 };
    size_t used = 0;
    while (*json) {
        uint32_t code = 0;
        const size_t size = (unsigned char)*json < 0x7f ? 0 : lehr_control_at(json, &code);
        if (escaped && size > 0) {
            (void)snprintf(escaped + used, ESCAPE_SIZE + 1, "\\u%04X", code & 0xffffU);
        } else if (escaped) {
            escaped[used] = *json;
        }
        used += size > 0 ? ESCAPE_SIZE : 1;
        json += size > 0 ? size : 1;
    }
    return used;
}

const char *document_print(arena *memory, const json_t *document, bool indented) {
    const size_t layout = indented ? JSON_INDENT(1) : 0;
    char *text = json_dumps(document, layout | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    char *escaped = text ? ARENA_NEW(memory, char, escape_controls(text, NULL) + 1) : NULL;
    if (escaped) {
        escape_controls(text, escaped);
    }
    free(text);
    return escaped;
}
