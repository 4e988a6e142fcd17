#ifndef WORKBOOK_VERIFY_H
#define WORKBOOK_VERIFY_H

#include <stdbool.h>

/* Whether every part of an .xlsx file is well-formed XML. libxlsxwriter does not check the writes
 * to its scratch files: on a full disk it packs sheets that are cut short, and reports no error. */
bool workbook_is_whole(const char *path);

#endif
