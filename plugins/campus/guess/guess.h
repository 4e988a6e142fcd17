/* For `lehr init --from`: the settings that read an office's own files. */
#ifndef CAMPUS_GUESS_H
#define CAMPUS_GUESS_H

#include <lehr/model.h>

lehr_status campus_guess(lehr_context *context, const lehr_samples *samples, lehr_guess *guess);

#endif
