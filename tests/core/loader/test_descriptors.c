#include "core/loader/setup.h"

#include <criterion/criterion.h>

static config source;
static setup ready;
static fault error;
static activity doing;

static void forget(void) {
    setup_close(&ready);
    config_clear(&source);
    fault_clear(&error);
}

TestSuite(descriptors, .fini = forget);

static double perfect(void *self, const lehr_value *values, lehr_report *report) {
    (void)self, (void)values, (void)report;
    return 1;
}

static const lehr_constraint sound = {LEHR_SCORER(.score = perfect), .name = "Sound"};

static lehr_status load(const lehr_plugin *plugin, const char *ini) {
    forget();
    cr_assert_eq(config_add_text(&source, ini, &error), LEHR_OK);
    cr_assert_eq(setup_read_sections(&ready, &source, &error), LEHR_OK);
    return setup_load_plugins(&ready, &(registered_plugin){plugin, NULL}, &doing);
}

static lehr_status load_rule(const lehr_constraint *rule, const char *ini) {
    return load(&(lehr_plugin){LEHR_PLUGIN_HEADER, .name = "test",
                               .constraints = LEHR_LIST(lehr_constraint, rule)},
                ini);
}

static void expect_flaw(lehr_status status, const char *cause) {
    cr_expect_eq(status, LEHR_BAD_PLUGIN, "%s", cause);
    cr_expect(strstr(error.message, cause), "'%s' lacks '%s'", error.message, cause);
}

Test(descriptors, a_newer_minor_version_is_refused) {
    lehr_plugin plugin = {LEHR_PLUGIN_HEADER, .name = "test"};
    cr_expect_eq(load(&plugin, ""), LEHR_OK);
    plugin.abi_minor++;
    expect_flaw(load(&plugin, ""), "built for ABI version");
}

Test(descriptors, a_shorter_struct_is_padded_with_zeros) {
    lehr_scorer scorer = {.size = offsetof(lehr_scorer, evaluate), .score = perfect};
    memset(&scorer.evaluate, 0xff, sizeof scorer - scorer.size);
    lehr_constraint rule = sound;
    rule.scorer = &scorer;
    cr_assert_eq(load_rule(&rule, ""), LEHR_OK, "%s", error.message);
    const lehr_scorer *padded = ready.plan.constraints.at[0].as.constraint->scorer;
    cr_expect(padded->score == perfect && !padded->evaluate && !padded->check);
}

Test(descriptors, every_kind_needs_its_callback) {
    const lehr_plugin bare = {LEHR_PLUGIN_HEADER, .name = "test"};
    lehr_plugin plugin = bare;
    plugin.models = LEHR_LIST(lehr_model, &(lehr_model){.size = sizeof(lehr_model), .name = "M"});
    expect_flaw(load(&plugin, ""), "model 'M': the callback `load` is missing");
    plugin = bare;
    plugin.signatures =
        LEHR_LIST(lehr_signature, &(lehr_signature){.size = sizeof(lehr_signature), .name = "S"});
    expect_flaw(load(&plugin, ""), "signature 'S': the callback `compute` is missing");
    plugin = bare;
    plugin.exporters =
        LEHR_LIST(lehr_exporter, &(lehr_exporter){.size = sizeof(lehr_exporter), .name = "E"});
    expect_flaw(load(&plugin, ""), "exporter 'E': the callback `write` is missing");
    plugin = bare;
    plugin.rungs = LEHR_LIST(lehr_rung, &(lehr_rung){.size = sizeof(lehr_rung), .name = "r/1"});
    expect_flaw(load(&plugin, ""), "rung 'r/1': its scorer is missing");
    expect_flaw(load_rule(&(lehr_constraint){LEHR_SCORER(.scale = 1), .name = "C"}, ""),
                "needs `score` or `evaluate`");
}

Test(descriptors, size_name_and_weight_are_checked) {
    lehr_constraint rule = sound;
    rule.size = 0;
    expect_flaw(load_rule(&rule, ""), "constraint number 1: its `size` is not set");
    rule = sound;
    rule.name = NULL;
    expect_flaw(load_rule(&rule, ""), "it has no name");
    rule = sound;
    rule.weight = -1;
    expect_flaw(load_rule(&rule, ""), "its weight is negative");
}

Test(descriptors, options_are_checked) {
    lehr_constraint rule = sound;
    rule.options = LEHR_OPTIONS({"most", LEHR_INTEGER, "9", .min = 1, .max = 5});
    expect_flaw(load_rule(&rule, ""),
                "has the default '9', but must be a whole number from 1 to 5");
    rule.options = LEHR_OPTIONS({"most", LEHR_INTEGER, .min = 1});
    expect_flaw(load_rule(&rule, ""), "has a `min` above its `max`");
    rule.options = LEHR_OPTIONS({"mode", .type = LEHR_CHOICE});
    expect_flaw(load_rule(&rule, ""), "is a choice without words");
    rule.options = LEHR_OPTIONS({.name = "Weight"});
    expect_flaw(load_rule(&rule, ""), "the option 'Weight' has a duplicate name");
}

Test(descriptors, a_section_switches_on_what_is_off_by_default) {
    lehr_constraint rule = sound;
    rule.flags = LEHR_OFF_BY_DEFAULT;
    cr_assert_eq(load_rule(&rule, ""), LEHR_OK);
    cr_expect_eq(ready.plan.constraints.count, 0);
    cr_assert_eq(load_rule(&rule, "[constraint:sound]\nenabled = no"), LEHR_OK);
    cr_expect_eq(ready.plan.constraints.count, 0);
    cr_assert_eq(load_rule(&rule, "[Constraint : sound]"), LEHR_OK);
    cr_assert_eq(ready.plan.constraints.count, 1);
    cr_expect_eq(ready.plan.constraints.at[0].weight, 10);
}

Test(descriptors, an_instance_has_its_own_settings) {
    lehr_constraint rule = sound;
    rule.options = LEHR_OPTIONS({"most", LEHR_INTEGER, .fallback = "2"});
    cr_assert_eq(load_rule(&rule, "[constraint:Sound]\nweight = 3\nmost = 4\n"
                                  "[constraint:Second]\nrule = Sound\ntype = hard"),
                 LEHR_OK);
    const part_list parts = ready.plan.constraints;
    cr_assert_eq(parts.count, 2);
    cr_expect(!parts.at[0].hard && parts.at[0].weight == 3 && parts.at[0].options[0].integer == 4);
    cr_expect(parts.at[1].hard && parts.at[1].weight == 10 && parts.at[1].options[0].integer == 2);
    cr_expect_str_eq(parts.at[1].name, "Second");
}
