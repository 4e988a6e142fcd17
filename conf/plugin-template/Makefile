# `make` builds the plugin, and `make test` tests it.

# It uses the Lehr that local.mk names, if that exists, and else the one on the PATH.
# For another: make LEHR=/opt/lehr/bin/lehr
-include local.mk
LEHR ?= $(if $(and $(LOCAL_LEHR),$(shell command -v $(LOCAL_LEHR))),$(LOCAL_LEHR),lehr)
LEHR_INCLUDE ?= '$(subst ','\'',$(shell $(LEHR) plugin headers))'

CFLAGS ?= -O2 -g -Wall -Wextra
SOURCES = PLUGIN_NAME.c

PLUGIN_NAME.so: $(SOURCES) $(wildcard *.h)
	$(CC) -std=gnu11 -shared -fPIC -fvisibility=hidden -Wl,-z,defs -I$(LEHR_INCLUDE) \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) $(LDLIBS) -lm

# First Lehr's conformance tests. Then each line of test/expected.txt must be in what Lehr says
# about test/timetable.csv, whose exit code is 1 if it breaks a hard rule.
test check: PLUGIN_NAME.so
	$(LEHR) plugin test PLUGIN_NAME.ini --only PLUGIN_NAME $(TEST_OPTIONS)
	$(LEHR) score PLUGIN_NAME.ini test test/timetable.csv --all > test/found.txt || test $$? = 1
	@while read -r line; do \
		grep -qF -- "$$line" test/found.txt || { echo "not in test/found.txt: $$line"; exit 1; }; \
	done < test/expected.txt
	@echo "All that test/expected.txt lists was found."

clean:
	rm -f PLUGIN_NAME.so test/found.txt

.PHONY: test check clean
