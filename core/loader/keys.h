/* The keys that a part takes, in its section or in an instance, and the part that they make. */
#ifndef LEHR_CORE_KEYS_H
#define LEHR_CORE_KEYS_H

#include "core/config/resolver.h"
#include "core/loader/catalog.h"

/* The keys that the host adds to a part's own: a kind has the first few. */
enum { KEY_ENABLED, KEY_WEIGHT, KEY_TYPE, KEY_COMBINE, KEY_RULE, KEY_COUNT };
extern const lehr_option host_keys[KEY_COUNT];

typedef struct part_keys {
    const catalog_entry *source;
    const catalog_entry *rung; /* the one that it names, or one that can wrap its scorer, or NULL */
    lehr_option *options; /* the host's, its own, then those of its rung whose names are free */
    int32_t host_count, own_count, count;
    int32_t main_option; /* the position that the key `value` sets, or -1 */
} part_keys;

/* `enabled` is the default of that key. */
lehr_status keys_list(const catalog *all, part_kind kind, const catalog_entry *source, bool enabled,
                      arena *memory, fault *error, part_keys *keys);

/* Makes the part from one setting for each key. Where those are all defaults, it shares the arrays
 * of `usual`, which may be NULL. */
lehr_status keys_make_part(const part_keys *keys, const lehr_setting *settings, const part *usual,
                           arena *memory, fault *error, part *made);

#endif
