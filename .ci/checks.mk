# The checks of .ci/run. They share one pool of jobs, so every core is busy and none is crowded.
# Those that end in a long serial test run come first, and the finely divided ones last.
all: address plain fuzz threads style tidy

BUILD = build-ci
files = $(shell git ls-files $(1))
PYTHON_FILES = $(call files,'*.py')
TYPED_PYTHON_FILES = $(filter-out tests/%,$(PYTHON_FILES)) \
	$(filter-out tests/bench/test_%,$(filter tests/bench/%,$(PYTHON_FILES)))
SHELL_FILES = $(shell git grep -IlE '^.(!/bin/sh|!.*bash| shellcheck shell=)' ':!*.md' ':!*.py')

SANITIZER_CFLAGS = -O1 -g1 -fno-omit-frame-pointer
address_CFLAGS = $(SANITIZER_CFLAGS) -fsanitize=address,undefined -fno-sanitize-recover=all
threads_CFLAGS = $(SANITIZER_CFLAGS) -fsanitize=thread

$(BUILD)/%/Makefile:
	mkdir -p $(@D)
	cd $(@D) && ../../configure --quiet CFLAGS='$($*_CFLAGS)'

plain:
	+BUILD_DIR=$(BUILD)/plain ./bootstrap check --enable-werror CFLAGS=-O2

# By a recipe, not a prerequisite, so that this lane keeps its place in the queue.
address:
	$(MAKE) -f .ci/checks.mk $(BUILD)/address/Makefile
	$(MAKE) -C $(BUILD)/address check

threads: $(BUILD)/threads/Makefile
	$(MAKE) -C $(BUILD)/threads check-threads

fuzz:
	tests/fuzz/run

style:
	clang-format --dry-run --Werror $(call files,'*.c' '*.h' '*.cpp')
	shellcheck $(SHELL_FILES)
	black --check --quiet --diff $(PYTHON_FILES)
	flake8 $(PYTHON_FILES)
	mypy --strict $(TYPED_PYTHON_FILES)
	tests/lint/javascript

tidy: $(BUILD)/tidy/Makefile
	$(MAKE) -C $(BUILD)/tidy -f Makefile -f ../../.ci/tidy.mk tidy FILES='$(call files,"*.c")'

.PHONY: all plain address threads fuzz style tidy
