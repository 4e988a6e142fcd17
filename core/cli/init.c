#include "core/cli/command.h"
#include "core/cli/console.h"
#include "core/cli/scaffold.h"

static int run(lehr_solver *solver, const arguments *given) {
    const char *starter = NULL;
    const lehr_status status = lehr_find_data(solver, "starter", &starter);
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    const char *folder = *given->operands[0] ? given->operands[0] : ".";
    scaffold work = {0};
    if (!scaffold_write(&work, starter, folder)) {
        return EXIT_BAD_REQUEST;
    }
    console_print("Put your own data in the spreadsheets, or try them as they are:");
    console_print("    lehr solve %s", work.ini);
    return EXIT_DONE;
}

const command init_command = {
    .name = "init",
    .operands = "DIR",
    .summary = "write a starter INI file and example spreadsheets",
    .details =
        "Writes a commented INI file and example spreadsheets into DIR, ready to solve. If any\n"
        "of those files is there already, it writes nothing.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
