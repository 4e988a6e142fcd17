#!/bin/sh
# Prints C source that holds FOLDER/report.html, with its style sheets and modules inside it.
# The modules become one script, so their top-level names must differ.
set -eu
cd "$1"

page=$(awk -F '"' '
    function include(file,    line, status, quoted) {
        if (seen[file]++) return
        while ((status = (getline line <file)) > 0) {
            if (line ~ /^import /) importing = 1
            if (!importing) {
                print line
            } else if (split(line, quoted, "\"") == 3) {
                importing = 0
                include(quoted[2])
            }
        }
        if (status < 0) {
            print "embed.sh: cannot read " file >"/dev/stderr"
            exit 1
        }
    }

    /<link rel="stylesheet"/ { print "<style>"; include($4); print "</style>"; next }
    /<script type="module" src=/ { print "<script type=\"module\">"; include($4); print "</script>"; next }
    { print }
' report.html)

echo '#include "plugins/report/page.h"'
echo 'const unsigned char report_page[] = {'
printf '%s\n' "$page" | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
echo '0};'
