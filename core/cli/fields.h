/* Reading the library's JSON. What is missing reads as "" or 0. */
#ifndef LEHR_CLI_FIELDS_H
#define LEHR_CLI_FIELDS_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline const char *text_at(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static inline double number_at(const json_t *object, const char *key) {
    return json_number_value(json_object_get(object, key));
}

static inline int64_t count_at(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

static inline bool says(const json_t *object, const char *key, const char *text) {
    return strcmp(text_at(object, key), text) == 0;
}

/* A section such as [constraint:Name] in the object `document[table]`, or NULL. */
static inline json_t *section_in(const json_t *document, const char *table, const char *kind,
                                 const char *name) {
    json_t *key = json_sprintf("%s:%s", kind, name);
    json_t *section = json_object_get(json_object_get(document, table), json_string_value(key));
    json_decref(key);
    return section;
}

/* Its resolved values. */
static inline json_t *section_of(const json_t *document, const char *kind, const char *name) {
    return section_in(document, "settings", kind, name);
}

/* Declares `item`, and runs the statement that follows for each one in the array `object[key]`. */
#define FOR_EACH_AT(item, object, key)                                                             \
    for (size_t item##_at = 0; item##_at < json_array_size(json_object_get(object, key));          \
         item##_at++)                                                                              \
        for (const json_t *(item) = json_array_get(json_object_get(object, key), item##_at); item; \
             (item) = NULL)

#endif
