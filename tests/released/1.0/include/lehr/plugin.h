/* A plugin is a shared object that exports one constant descriptor and has no mutable global. */
#ifndef LEHR_PLUGIN_H
#define LEHR_PLUGIN_H

#include <lehr/constraint.h>
#include <lehr/exporter.h>
#include <lehr/generator.h>
#include <lehr/model.h>
#include <lehr/rung.h>
#include <lehr/signature.h>

/* Every list is NULL-terminated, or NULL. */
typedef struct lehr_plugin {
    uint16_t abi_major, abi_minor; /* first in every version of the ABI */
    uint32_t size;
    const char *name;
    const char *version;
    const char *help;
    const char *const *loads; /* other plugins that must be loaded with it */
    const lehr_option *options;

    const lehr_constraint *const *constraints;
    const lehr_generator *const *generators;
    const lehr_signature *const *signatures;
    const lehr_model *const *models;
    const lehr_exporter *const *exporters;
    const lehr_rung *const *rungs;
    const lehr_index *const *indexes;

    /* Versions that name the same one here continue each other's checkpoints. NULL means `version`.
     */
    const char *resumes_from;
} lehr_plugin;

#define LEHR_PLUGIN_SYMBOL "lehr_plugin_descriptor"

/* Opens the initialiser of a descriptor that a program registers in process. */
#define LEHR_PLUGIN_HEADER \
    .abi_major = LEHR_ABI_MAJOR, .abi_minor = LEHR_ABI_MINOR, .size = sizeof(lehr_plugin)

/* Defines the descriptor of a shared object. */
#define LEHR_PLUGIN(...) \
    LEHR_EXPORT const lehr_plugin lehr_plugin_descriptor = {LEHR_PLUGIN_HEADER, __VA_ARGS__}

#endif
