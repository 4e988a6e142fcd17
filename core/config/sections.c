#include "core/config/sections.h"

#include <math.h>

#define SECONDS .max = INFINITY, .open_ends = LEHR_ABOVE_MIN

static const lehr_option general_options[] = {
    [GENERAL_EXTENDS] = {"extends", LEHR_ITEMS,
                         .help = "Presets or files that this file starts from, and overrides"},
    [GENERAL_HANG_SECONDS] = {"hang_seconds", LEHR_NUMBER, "30",
                              "A plugin's callback hangs once it takes this long; before and after "
                              "the search, ten times as long",
                              SECONDS},
    [GENERAL_OVERTIME_SECONDS] = {"overtime_seconds", LEHR_NUMBER, "5",
                                  "Past the time limit, a callback that reads, prepares or exports "
                                  "hangs once it takes this long",
                                  SECONDS},
    [GENERAL_EXPORT_SECONDS] = {"export_seconds", LEHR_NUMBER, "auto",
                                "How much of a time limit is kept for writing the results; auto "
                                "suits the problem's size",
                                .max = INFINITY, .words = LEHR_WORDS("auto")},
    [GENERAL_MAX_LISTED] =
        {"max_listed_violations", LEHR_INTEGER, "10000",
         "How many violations of one rule are listed, or 0 for all; the rest are "
         "only counted",
         .min = 0, .max = 1000000000},
    {.name = NULL}};

static const lehr_option problem_options[] = {
    [PROBLEM_MODEL] = {"model", LEHR_TEXT,
                       .help = "The model that reads the input; if no loaded plugin has it, the "
                               "plugin of this name is loaded"},
    [PROBLEM_INPUT] = {"input", LEHR_PATH, .help = "The input, unless the command names one"},
    {.name = NULL}};

static const lehr_option plugins_options[] = {
    [PLUGINS_PATH] = {"path", LEHR_ITEMS,
                      .help = "Folders to search before those of an extended file, "
                              "LEHR_PLUGIN_PATH and the installed folder"},
    [PLUGINS_LOAD] = {"load", LEHR_ITEMS,
                      .help = "Plugins to load beside those of an extended file: names, or paths "
                              "of .so files"},
    {.name = NULL}};

static const lehr_option logging_options[] = {
    [LOGGING_LEVEL] = {"level", LEHR_CHOICE, "info", "The least that is logged",
                       .words = LEHR_WORDS("debug", "info", "warn", "error", "none")},
    [LOGGING_INTERVAL] = {"log_interval", LEHR_INTEGER, "1000",
                          "Iterations between progress reports; unless this or log_seconds is set, "
                          "the log takes one report every two seconds",
                          .min = 1, .max = INFINITY},
    [LOGGING_SECONDS] = {"log_seconds", LEHR_NUMBER, NULL,
                         "Seconds between progress reports, in place of log_interval", SECONDS},
    [LOGGING_OUTPUT] = {"output", LEHR_CHOICE, "console", "Where the log goes",
                        .words = LEHR_WORDS("console", "file", "both")},
    [LOGGING_FILE] = {"file", LEHR_PATH,
                      .help = "The log file, which is added to; its folders are created"},
    [LOGGING_FORMAT] = {"format", LEHR_CHOICE, "text", "Lines of text, or a JSON object per line",
                        .words = LEHR_WORDS("text", "json")},
    [LOGGING_PROGRESS_MODE] = {"progress_mode", LEHR_CHOICE, "await",
                               "Whether the search waits for each progress report",
                               .words = LEHR_WORDS("await", "fire-and-forget")},
    {.name = NULL}};

static const lehr_option checkpoint_options[] = {
    [CHECKPOINT_SECONDS] = {"save_seconds", LEHR_NUMBER, "3",
                            "How often the best solution, result.json and the checkpoint are saved",
                            SECONDS},
    {.name = NULL}};

const option_section host_sections[HOST_SECTION_COUNT] = {
    {"lehr", "The file itself, and the limits on plugins and results", general_options},
    {"problem", "What is solved", problem_options},
    {"plugins", "Which plugins are loaded, and from where", plugins_options},
    {"logging", "The log and the progress reports", logging_options},
    {"checkpoint", "Saving during a solve", checkpoint_options},
};
