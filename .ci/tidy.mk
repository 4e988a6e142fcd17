# Read after a build's own Makefile, for its preprocessor flags: clang-tidy, a job for each file.
tidy: $(FILES:%=%.tidy)

%.tidy: $(BUILT_SOURCES)
	clang-tidy --quiet $(srcdir)/$* -- -std=c11 -fno-caret-diagnostics $(DEFS) -I. $(AM_CPPFLAGS)

.PHONY: tidy
