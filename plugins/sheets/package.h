/* An .xlsx or .ods file is a zip of XML parts. This streams them, within the limits and without
 * entities. */
#ifndef SHEETS_PACKAGE_H
#define SHEETS_PACKAGE_H

#include "bounds.h"
#include "text.h"

typedef struct package {
    loading *load;
    const char *path;
    struct zip *archive;
} package;

/* Names come without their prefix. To stop, a handler records a failure. `end` and `text` may be
 * NULL. */
typedef struct xml_handlers {
    void (*start)(void *data, const char *name, const char **attributes);
    void (*end)(void *data, const char *name);
    void (*text)(void *data, const char *bytes, size_t size);
} xml_handlers;

bool package_open(package *file, loading *load, const char *path);
void package_close(package *file);

bool package_has(const package *file, const char *part);
bool package_parse(const package *file, const char *part, const xml_handlers *handlers, void *data);

/* "" if it is absent. */
const char *xml_attribute(const char **attributes, const char *name);
/* Whether an attribute is "1" or "true". */
bool xml_flag(const char **attributes, const char *name);

static inline bool xml_is(const char *name, const char *expected) {
    return strcmp(name, expected) == 0;
}

#endif
