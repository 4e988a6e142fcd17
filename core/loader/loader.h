/* Loads the plugins that a configuration names, and makes a plan from its sections. */
#ifndef LEHR_CORE_LOADER_H
#define LEHR_CORE_LOADER_H

#include "core/config/resolver.h"
#include "core/loader/catalog.h"

/* Loads what [plugins] names, and makes its `settings` the totals over all files; then the plugin
 * called like `model`, if that is set and none has such a model; and all that these load in turn.
 */
lehr_status loader_load(catalog *all, resolver *work, lehr_setting *settings,
                        const lehr_setting *model);

/* Resolves the section of every plugin and part, and refuses any that is left over. `model` and
 * `signature` are the settings that name those; either may be unset. */
lehr_status plan_make(catalog *all, resolver *work, const lehr_setting *model,
                      const lehr_setting *signature, plan *made);

#endif
