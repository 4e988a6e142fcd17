# Builds the fuzzer with clang, apart from the usual build. Run from the top, by tests/fuzz/run.
PLUGINS = campus cbctt class-rules colouring guided-moves itc2019 moves rules timetable
PACKAGES = expat freexl icu-i18n icu-uc inih jansson libutf8proc libzip

# Of UBSan's checks, those left out are costly, and ASan sees their effects.
FLAGS = -std=c11 -pthread $(OPTIMISE) -gline-tables-only -fsanitize=address,undefined \
	-fno-sanitize=pointer-overflow,null,alignment -fno-sanitize-recover=all
CPPFLAGS := -D_GNU_SOURCE -DPACKAGE_VERSION='"fuzz"' -Iinclude -I. \
	-DLEHR_PLUGIN_DIR='"$(abspath $(OUT))"' -DLEHR_PRESET_DIR='"$(abspath conf)"' \
	-DLEHR_LIBRARY_DIR='"$(abspath $(OUT))"' \
	$(shell pkg-config --cflags $(PACKAGES))
LIBS := $(shell pkg-config --libs $(PACKAGES)) -lcsv -lxlsxwriter -lltdl -ldl -lm

objects = $(patsubst %.c,$(OUT)/%.o,$(shell find $(1) -name '*.c' ! -path 'core/cli/*'))

all: $(OUT)/fuzzer $(PLUGINS:%=$(OUT)/%.so)

# Coverage is slow to collect, so only the parsers have it.
PARSERS = core/config/ini.c core/config/value.c core/search/checkpoint.c core/search/codec.c \
	core/search/identity.c core/search/snapshot.c plugins/campus plugins/cbctt plugins/colouring plugins/itc2019/files \
	plugins/sheets
$(call objects,$(PARSERS)): COVERAGE = -fsanitize=fuzzer-no-link

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	clang $(FLAGS) $(CPPFLAGS) $(COVERAGE) -fPIC -fvisibility=hidden -MMD -MP -c $< -o $@

$(OUT)/fuzzer: $(call objects,core tests/fuzz)
	clang $(FLAGS) -fsanitize=fuzzer -rdynamic $^ $(LIBS) -o $@

$(OUT)/campus.so $(OUT)/cbctt.so: $(call objects,plugins/sheets)
$(OUT)/campus.so $(OUT)/cbctt.so $(OUT)/itc2019.so: $(call objects,plugins/formats)
$(OUT)/campus.so: $(patsubst %,$(OUT)/plugins/workbook/%.o,book book_file verify)
$(PLUGINS:%=$(OUT)/%.so): $(call objects,plugins/collections)

.SECONDEXPANSION:
.SECONDARY:
$(OUT)/%.so: $$(call objects,plugins/$$*)
	clang $(FLAGS) -shared $^ $(LIBS) -o $@

-include $(patsubst %.o,%.d,$(call objects,core plugins tests/fuzz))
