ACLOCAL_AMFLAGS = -I m4

plugindir = $(pkglibdir)
presetdir = $(pkgdatadir)

# No per-target compiler flags, so that each source is compiled once.
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/include -I$(srcdir) \
	-DLEHR_LIBRARY_DIR='"$(libdir)"' -DLEHR_INCLUDE_DIR='"$(includedir)"' \
	-DLEHR_PLUGIN_DIR='"$(plugindir)"' -DLEHR_PRESET_DIR='"$(presetdir)"' \
	$(INIH_CFLAGS) $(JANSSON_CFLAGS) $(EXPAT_CFLAGS) $(ZIP_CFLAGS) $(UTF8PROC_CFLAGS) \
	$(ICU_CFLAGS) $(FREEXL_CFLAGS) $(XLSXWRITER_CFLAGS) $(ICAL_CFLAGS) $(CRITERION_CFLAGS)
# Fused multiply-add would make a seed's result depend on the processor.
AM_CFLAGS = -std=c11 -pthread -fvisibility=hidden -ffp-contract=off $(WARNING_CFLAGS)

# Each plugin is plugins/NAME.la, so that all of them are built into one folder.
PLUGIN_LINK = -module -avoid-version -shared -export-symbols-regex '^lehr_plugin_descriptor$$'
# For plugins that only the tests load: without an rpath libtool makes no shared object.
TEST_PLUGIN_LINK = $(PLUGIN_LINK) -rpath /nowhere

bin_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
plugin_LTLIBRARIES =
pkginclude_HEADERS =
dist_preset_DATA =
check_PROGRAMS =
check_LTLIBRARIES =
SUITES =
THREAD_SUITES =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = bootstrap

include include/include.am
include core/core.am
include plugins/plugins.am
include conf/conf.am
include docs/docs.am
include tests/tests.am
