#include "core/config/resolver.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>

enum { TEXT, FLAG, COUNT, RATE, MODE, NAMES, FILE_PATH, START, TOKEN };

static const lehr_option options[] = {
    {.name = "text"},
    {"flag", LEHR_FLAG, .fallback = "false"},
    {"count", LEHR_INTEGER, "3", .min = 1, .max = INFINITY, .words = LEHR_WORDS("unlimited")},
    {"rate", LEHR_NUMBER, .max = 1, .open_ends = LEHR_ABOVE_MIN | LEHR_BELOW_MAX},
    {"mode", LEHR_CHOICE, "calm", .words = LEHR_WORDS("calm", "wild")},
    {"names", .type = LEHR_ITEMS},
    {"file", .type = LEHR_PATH},
    {"start", .type = LEHR_CLOCK},
    {"api_token", .type = LEHR_INTEGER},
    {.name = NULL}};

static config source;
static fault error;

static void forget(void) {
    config_clear(&source);
    fault_clear(&error);
}

TestSuite(config, .fini = forget);

static const lehr_setting *resolve(const char *section) {
    resolver work = {.source = &source, .memory = &source.memory, .error = &error};
    const lehr_setting *settings = resolve_section(&work, section, options);
    return settings && resolver_refuse_unknown(&work, true) == LEHR_OK ? settings : NULL;
}

static const lehr_setting *read_as(const char *section, const char *text) {
    forget();
    return config_add_text(&source, text, &error) == LEHR_OK ? resolve(section) : NULL;
}

static const lehr_setting *accepted(const char *text) {
    const lehr_setting *settings = read_as("part", text);
    cr_assert_not_null(settings, "%s", error.message);
    return settings;
}

static void refused(const char *text, const char *message) {
    cr_expect_null(read_as("part", text), "%s", text);
    cr_expect_eq(fault_status(&error), LEHR_BAD_SETTINGS);
    cr_expect_str_eq(error.message, message);
}

Test(config, defaults_apply_and_say_so) {
    const lehr_setting *settings = accepted("");
    cr_expect_eq(settings[COUNT].integer, 3);
    cr_expect_str_eq(settings[COUNT].origin, "default");
    cr_expect(!settings[RATE].is_set);
    cr_expect_str_eq(settings[TEXT].text, "");
}

Test(config, every_type_is_read) {
    const lehr_setting *settings = accepted("[part]\nflag = on\ncount = 2e6\nrate = .25\n"
                                            "mode = wild\nnames = a, \"b, c\",,d \nstart = 7:30\n");
    cr_expect(settings[FLAG].flag);
    cr_expect_eq(settings[COUNT].integer, 2000000);
    cr_expect_eq(settings[RATE].number, 0.25);
    cr_expect_eq(settings[MODE].word, 1);
    cr_assert_eq(settings[NAMES].item_count, 3);
    cr_expect_str_eq(settings[NAMES].items[1], "b, c");
    cr_expect_str_eq(settings[NAMES].items[2], "d");
    cr_expect_eq(settings[START].integer, 450);
    cr_expect_eq(accepted("[part]\ncount = 9223372036854775807")[COUNT].integer, INT64_MAX);
}

Test(config, case_indentation_and_line_ends_do_not_matter) {
    const lehr_setting *settings =
        accepted("  [ PART ] \r\n\tText = Kept\r\n    MODE: WILD\r  Count\xc2\xa0= Unlimited");
    cr_expect_str_eq(settings[TEXT].text, "Kept");
    cr_expect_str_eq(settings[MODE].text, "wild");
    cr_expect_eq(settings[COUNT].word, 0);
    cr_expect_str_eq(settings[COUNT].origin, "text:4");
}

Test(config, comments_end_a_value_unless_quoted_or_attached) {
    cr_expect_str_eq(accepted("# a\n[part];b\ntext = c # d ; e")[TEXT].text, "c");
    cr_expect_str_eq(accepted("[part] # [x]\ntext = C#;x ; e")[TEXT].text, "C#;x");
    cr_expect_str_eq(accepted("[part]\ntext = \"a ; #b\" ; c")[TEXT].text, "a ; #b");
    cr_expect_str_eq(accepted("[part]\ntext = 5\" disk ; c")[TEXT].text, "5\" disk");
    cr_expect(!accepted("[part]\ntext = ; caf\xe9")[TEXT].is_set);
}

Test(config, long_lines_and_long_headings_come_through_whole) {
    char text[9000];
    char section[400];
    (void)snprintf(section, sizeof section, "constraint:%0300d", 7);
    (void)snprintf(text, sizeof text, "; %03000d count = 8\n[%s]\ntext = %05000d count = 9\n", 0,
                   section, 0);
    const lehr_setting *settings = read_as(section, text);
    cr_assert_not_null(settings, "%s", error.message);
    cr_expect_eq(strlen(settings[TEXT].text), 5010);
    cr_expect_eq(settings[COUNT].integer, 3);
    (void)snprintf(text, sizeof text, "[part]\ncount%300s=%300s", "", "5");
    cr_expect_eq(accepted(text)[COUNT].integer, 5);
}

Test(config, later_values_override_and_an_empty_one_unsets) {
    accepted("[part]\nrate = 0.5\ncount = 4");
    cr_assert_eq(config_set(&source, " Part", "rate", "", &error), LEHR_OK);
    cr_assert_eq(config_set(&source, "part", "COUNT", " 5 ", &error), LEHR_OK);
    const lehr_setting *settings = resolve("part");
    cr_expect(!settings[RATE].is_set);
    cr_expect_eq(settings[COUNT].integer, 5);
    cr_expect_str_eq(settings[COUNT].origin, "--set");
}

Test(config, a_bad_value_names_its_place_and_range) {
    refused("[part]\n\nrate = 1",
            "text:3: [part] rate must be a number above 0 and below 1, not '1'");
    refused("[part]\ncount = 1.5",
            "text:2: [part] count must be a whole number of at least 1, or unlimited, not '1.5'");
    refused("[part]\nmode = mild", "text:2: [part] mode must be one of calm, wild, not 'mild'");
    refused("[part]\napi_token = hunter2",
            "text:2: [part] api_token must be a whole number, not '***'");
    for (const char *const *line =
             LEHR_WORDS("rate = 0", "rate = nan", "rate = 0x.8", "rate = 0,5", "rate = 0.5s",
                        "count = 1e999", "count = 9223372036854775808", "count =", "flag = maybe",
                        "start = 24:01", "start = 7:5");
         *line; line++) {
        char text[64];
        (void)snprintf(text, sizeof text, "[part]\n%s", *line);
        cr_expect_null(read_as("part", text), "%s", *line);
    }
}

Test(config, an_unknown_name_gets_the_nearest_valid_one) {
    refused("[part]\ncuont = 1",
            "text:2: unknown key 'cuont' in [part]; the nearest valid name is 'count'");
    refused("\n[prat]", "text:2: unknown section [prat]; the nearest valid name is [part]");
}

Test(config, bad_syntax_names_its_line) {
    refused("[part]\ntext = a\nwords alone\nmore", "text:3: expected 'key = value' or '[section]'");
    refused("[part]\nlast", "text:2: expected 'key = value' or '[section]'");
    refused("count = 1", "text:1: this key comes before any [section]");
    refused("[part",
            "text:1: a section's heading must end with ']', and stand on a line of its own");
    refused("[part]\ntext = caf\xe9", "text:2: this is not UTF-8 text; save the file as UTF-8");
}

Test(config, a_refused_text_leaves_the_settings_as_they_were) {
    accepted("[part]\ncount = 4");
    cr_expect_eq(config_add_text(&source, "[lehr]\nextends = colouring, absent.ini", &error),
                 LEHR_BAD_SETTINGS);
    fault_clear(&error);
    cr_expect_eq(resolve("part")[COUNT].integer, 4);
}

Test(config, each_of_many_sections_finds_its_own_entries_after_a_refused_text_too) {
    enum { SECTIONS = 500 };
    char name[16];
    for (int i = 0; i < 2 * SECTIONS; i++) {
        (void)snprintf(name, sizeof name, "%s%d", i < SECTIONS ? "part" : "PART", i % SECTIONS);
        cr_assert_eq(config_set(&source, name, "text", name, &error), LEHR_OK);
    }
    cr_assert_neq(config_add_text(&source, "[part1]\ntext = x\n[lehr]\nextends = ./none\n", &error),
                  LEHR_OK);
    cr_expect_eq(source.section_count, SECTIONS);
    cr_expect_null(config_section(&source, "lehr"));
    for (int i = 0; i < SECTIONS; i++) {
        (void)snprintf(name, sizeof name, "PART%d", i);
        const config_entry *later = config_overrider(config_section(&source, name));
        cr_assert_str_eq(later->value, name);
        cr_expect_null(later->next_in_section);
    }
}
