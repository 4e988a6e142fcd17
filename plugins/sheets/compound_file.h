/* An .xls file is a small file system, in which one stream holds the workbook. */
#ifndef SHEETS_COMPOUND_FILE_H
#define SHEETS_COMPOUND_FILE_H

#include "text.h"

static inline uint16_t read_u16(const uint8_t *at) {
    return (uint16_t)(at[0] | at[1] << 8U);
}

static inline uint32_t read_u32(const uint8_t *at) {
    return read_u16(at) | (uint32_t)read_u16(at + 2) << 16U;
}

/* The workbook's stream, which the caller frees. */
uint8_t *compound_file_read_workbook(loading *load, const char *path, size_t *size);

/* These give false. */
bool xls_refuse_damaged(loading *load, const char *where, const char *cause);
bool xls_refuse_password(loading *load, const char *path);

#endif
