AC_INIT([Lehr], [1.0.0], [], [lehr])
AC_CONFIG_SRCDIR([include/lehr/plugin.h])
AC_CONFIG_AUX_DIR([m4/aux])
AC_CONFIG_MACRO_DIRS([m4])

# Autoconf tidies up with `rm -f core ...`, which fails where core is our folder.
rm () {
  if test "$1 $2" = "-f core" && test -d core; then shift 2; set -- -f "$@"; fi
  command rm "$@"
}

AM_INIT_AUTOMAKE([foreign subdir-objects tar-pax -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static dlopen])
LEHR_WARNINGS

PKG_PROG_PKG_CONFIG
PKG_CHECK_MODULES([INIH], [inih])
PKG_CHECK_MODULES([JANSSON], [jansson])
PKG_CHECK_MODULES([EXPAT], [expat])
PKG_CHECK_MODULES([ZIP], [libzip])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([ICU], [icu-i18n icu-uc])
PKG_CHECK_MODULES([FREEXL], [freexl])
PKG_CHECK_MODULES([XLSXWRITER], [xlsxwriter])
PKG_CHECK_MODULES([ICAL], [libical])
AC_CHECK_LIB([ltdl], [lt_dlopenadvise], [AC_SUBST([LTDL_LIBS], [-lltdl])],
             [AC_MSG_ERROR([libltdl is missing])])
AC_CHECK_LIB([csv], [csv_parse], [AC_SUBST([CSV_LIBS], [-lcsv])],
             [AC_MSG_ERROR([libcsv is missing])])

# Only `make check` needs these.
PKG_CHECK_MODULES([CRITERION], [criterion], [], [AC_MSG_WARN([make check needs Criterion])])
AC_ARG_VAR([PYTHON], [a Python 3 with pytest, for make check])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin$PATH_SEPARATOR$PATH])

AC_CONFIG_FILES([Makefile core/api/lehr.pc])
AC_CONFIG_FILES([tests/lehr], [chmod +x tests/lehr])
AC_OUTPUT
