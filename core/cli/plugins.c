#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/fields.h"
#include "core/cli/guard.h"

#include <stdlib.h>
#include <strings.h>

enum { PAGE_WIDTH = 100 };

static void print_wrapped(int indent, const char *text) {
    const size_t room = (size_t)(PAGE_WIDTH - indent);
    while (*text) {
        const char *placeholder = strlen(text) > room ? memrchr(text, ' ', room) : NULL;
        const size_t length = placeholder ? (size_t)(placeholder - text) : strlen(text);
        console_print("%*s%.*s", indent, "", (int)length, text);
        text += length + (placeholder != NULL);
    }
}

/* `configured` has the section's resolved values, or is NULL. */
static void print_options(int indent, const json_t *owner, const json_t *configured) {
    FOR_EACH_AT (option, owner, "options") {
        const char *name = text_at(option, "name");
        const char *fallback = json_string_value(json_object_get(option, "default"));
        const json_t *value = json_object_get(configured, name);
        char *now = json_is_null(value)
                        ? NULL
                        : json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
        console_print("%*s%s%s%s  (%s; %s%s)", indent, "", name, now ? " = " : "", now ? now : "",
                      text_at(option, "allowed"), fallback ? "default: " : "unset by default",
                      fallback ? fallback : "");
        print_wrapped(indent + 4, text_at(option, "help"));
        free(now);
    }
}

static void print_part(const char *kind, const char *name, const json_t *part,
                       const json_t *configured) {
    const json_t *state = configured ? configured : part;
    char traits[128] = "";
    if (says(state, "type", "hard")) {
        (void)snprintf(traits, sizeof traits, "  hard");
    } else if (json_is_null(json_object_get(state, "weight"))) {
        (void)snprintf(traits, sizeof traits, "  soft, weight from the input");
    } else if (json_object_get(part, "weight")) {
        (void)snprintf(traits, sizeof traits, "  %sweight %g",
                       says(state, "type", "soft") ? "soft, " : "", number_at(state, "weight"));
    }
    const char *rung = text_at(part, "rung");
    const bool slow = json_is_false(json_object_get(part, "incremental"));
    console_print("  [%s:%s]%s%s%s%s%s", kind, name, traits, *rung ? ", on the rung " : "", rung,
                  slow ? ", whole state (slow)" : "",
                  json_is_false(json_object_get(state, "enabled")) ? "  (off)" : "");
    print_wrapped(6, text_at(part, "help"));
    print_options(6, part, configured);
}

/* The sections that say `rule = NAME`. */
static void print_instances(const json_t *listing, const json_t *rule) {
    const size_t kind_length = strlen("constraint:");
    json_t *settings = json_object_get(listing, "settings");
    for (void *at = json_object_iter(settings); at; at = json_object_iter_next(settings, at)) {
        const char *section = json_object_iter_key(at);
        const json_t *values = json_object_iter_value(at);
        if (strncmp(section, "constraint:", kind_length) == 0 &&
            strcasecmp(text_at(values, "rule"), text_at(rule, "name")) == 0) {
            print_part("constraint", section + kind_length, rule, values);
        }
    }
}

static void print_plugin(const json_t *listing, const json_t *plugin) {
    const char *name = text_at(plugin, "name");
    console_print("%s %s (ABI %s)  %s", name, text_at(plugin, "version"), text_at(plugin, "abi"),
                  text_at(plugin, "path"));
    print_wrapped(2, text_at(plugin, "help"));
    FOR_EACH_AT (model, plugin, "models") {
        console_print("  model %s", text_at(model, "name"));
        print_wrapped(6, text_at(model, "help"));
    }
    if (json_array_size(json_object_get(plugin, "options")) > 0) {
        console_print("  [plugin:%s]", name);
        print_options(6, plugin, section_of(listing, "plugin", name));
    }
    for (const char *const *kind = LEHR_WORDS("constraint", "move", "signature", "exporter"); *kind;
         kind++) {
        char key[16];
        (void)snprintf(key, sizeof key, "%ss", *kind);
        FOR_EACH_AT (part, plugin, key) {
            const char *part_name = text_at(part, "name");
            print_part(*kind, part_name, part, section_of(listing, *kind, part_name));
            if (json_object_get(part, "type")) {
                print_instances(listing, part);
            }
        }
    }
    FOR_EACH_AT (rung, plugin, "rungs") {
        console_print("  rung %s, whose options every rule on it has", text_at(rung, "name"));
        print_wrapped(6, text_at(rung, "help"));
        print_options(6, rung, NULL);
    }
    (void)putchar('\n');
}

static int show(const char *json, bool as_json) {
    json_t *listing = json_loads(json, 0, NULL);
    if (!listing) {
        console_error("out of memory");
        return EXIT_BAD_REQUEST;
    }
    int code = EXIT_DONE;
    if (as_json) {
        (void)fputs(json, stdout);
    }
    FOR_EACH_AT (plugin, listing, "plugins") {
        if (json_object_get(plugin, "error")) {
            console_error("%s", text_at(plugin, "error"));
            code = EXIT_BAD_PLUGIN;
        } else if (!as_json) {
            print_plugin(listing, plugin);
        }
    }
    json_decref(listing);
    return code;
}

static int run(lehr_solver *solver, const arguments *given) {
    const bool is_configured = given->operand_count > 0 || given->override_count > 0;
    const char *json = NULL;
    lehr_status status = command_configure(solver, given);
    if (status == LEHR_OK) {
        guard_begin(solver, NULL);
        status = lehr_list_plugins(solver, is_configured ? LEHR_CONFIGURED : LEHR_INSTALLED, &json);
        guard_end();
    }
    return status == LEHR_OK ? guard_exit_code(show(json, given->given & OPTION_JSON))
                             : command_fail(solver, status);
}

const command plugins_command = {
    .name = "plugins",
    .operands = "[CONFIG]",
    .summary = "list constraints, moves, signatures and options",
    .details =
        "Shows each plugin's path, version and ABI, and its models, constraints, moves,\n"
        "signatures, exporters and options, with their help. With CONFIG: the plugins that it\n"
        "loads, as it sets them. Without: all in LEHR_PLUGIN_PATH and the installed folder.",
    .max_operands = 1,
    .options = OPTION_SET | OPTION_JSON,
    .run = run,
};
