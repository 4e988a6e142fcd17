/* What the loader lets pass in a descriptor, but an author should hear of. */
#include "core/conformance/test_run.h"

#include <string.h>

static bool is_tested(const test_run *work, const catalog_entry *offered) {
    for (int32_t i = 0; i < work->all->case_count; i++) {
        const unit *source = work->all->cases[i].source;
        if (source && strcmp(source->part->kind, offered->part.kind) == 0 &&
            strcmp(unit_rule_name(source), offered->part.name) == 0) {
            return true;
        }
    }
    return false;
}

static void want_help(test_run *work, const char *kind, const char *name, const char *help,
                      const lehr_option *options) {
    char *remark = work->test->remark;
    if (!help || !help[0]) {
        test_run_append(remark, "%sthe %s '%s' has no help", remark[0] ? "\n" : "", kind, name);
    }
    for (const lehr_option *option = options; option && option->name; option++) {
        want_help(work, "option", option->name, option->help, NULL);
    }
}

static void check_entry(test_run *work, part_kind kind, const catalog_entry *offered) {
    const lehr_scorer *scorer =
        kind == KIND_CONSTRAINT ? offered->part.as.constraint->scorer : NULL;
    if (scorer && scorer->commit && !scorer->reset) {
        runtime_blame(work->run, &offered->part,
                      "it has `commit` but no `reset`, so its caches cannot follow the search back "
                      "to an earlier state");
    }
    if (kind != KIND_INDEX) {
        want_help(work, offered->part.kind, offered->part.name, offered->help, offered->options);
    }
}

void examine_descriptor(test_run *work) {
    const loaded_plugin *plugin = work->own->plugin;
    const lehr_plugin *descriptor = &plugin->descriptor;
    if (work->own->wrote_while_preparing) {
        fault_set(work->run->environment.error, LEHR_BAD_PLUGIN,
                  "plugin '%s': it wrote to a global or static variable while the problem was "
                  "prepared; keep such data in what `prepare` makes",
                  descriptor->name);
    }
    want_help(work, "plugin", descriptor->name, descriptor->help, descriptor->options);
    int32_t idle = 0;
    for (part_kind kind = 0; kind < KIND_COUNT; kind++) {
        const bool testable =
            kind == KIND_CONSTRAINT || kind == KIND_MOVE || kind == KIND_SIGNATURE;
        for (const catalog_entry *offered = work->all->loaded->entries[kind]; offered;
             offered = offered->next) {
            if (offered->plugin == plugin) {
                check_entry(work, kind, offered);
                idle += testable && !is_tested(work, offered);
            }
        }
    }
    if (idle > 0) {
        test_run_append(work->test->remark,
                        "%sswitched off or idle, so not tested: %d of its parts",
                        work->test->remark[0] ? "\n" : "", idle);
    }
}
