/* Cutting a line into fields. */
#include <ctype.h>
#include <string.h>

#include "model/common/choices.h"
#include "trace/csv.h"

char lcdsim_csv_separator(const char *line)
{
    char best = ',';
    int most = 0;
    for (const char *separator = "\t;|,"; *separator; separator++) {
        int count = 0;
        for (const char *c = line; *c; c++)
            count += *c == *separator;
        if (count > most) {
            most = count;
            best = *separator;
        }
    }
    return best;
}

int lcdsim_csv_split(char *line, char separator, int expected, char *fields[MAX_COLUMNS])
{
    int count = 0, filled = 0;
    for (bool more = true; more && count < MAX_COLUMNS;) {
        char *out = fields[count++] = line, *start = line;
        for (bool quoted = false; *line && (quoted || *line != separator); line++) {
            if (*line == '"')
                quoted = !quoted;
            else if (out > start || !isspace((unsigned char)*line))
                *out++ = *line;
        }
        more = *line++ != '\0';
        while (out > start && isspace((unsigned char)out[-1]))
            out--;
        *out = '\0';
        filled = *start || count <= expected ? count : filled;
    }
    return filled;
}

bool lcdsim_csv_is_remark(const char *line)
{
    static const char *const spreadsheet_errors[] = {"#VALUE!", "#N/A",  "#REF!",
                                                     "#DIV/0!", "#NUM!", "#NAME?"};
    for (size_t i = 0; *line == '#' && i < COUNT(spreadsheet_errors); i++)
        if (strncmp(line, spreadsheet_errors[i], strlen(spreadsheet_errors[i])) == 0)
            return false;
    return *line == ';' || *line == '#' || strncmp(line, "META ", 5) == 0 ||
           !line[strspn(line, ",;|\t \"")];
}
