/* Opens shared objects. */
#ifndef LEHR_CORE_LIBRARY_H
#define LEHR_CORE_LIBRARY_H

#include "core/loader/catalog.h"

/* Adds the plugin in the file `path` to the catalog. `asker` starts any message. */
lehr_status library_load(catalog *all, const char *path, const char *asker);

#endif
