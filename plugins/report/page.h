#ifndef REPORT_PAGE_H
#define REPORT_PAGE_H

/* The files of page/ as one NUL-terminated text, which embed.sh makes at build time. */
extern const unsigned char report_page[];

/* What stands in it where the data goes. */
#define REPORT_DATA_MARK "\"DATA\""

#endif
