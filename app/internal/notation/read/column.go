package read

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var plainNumberPattern = regexp.MustCompile(`^[-+]?[\d.]+(?:[eE][-+]?\d+|/\d+)?$`)

// Listed returns a table of coefficients as a list, after its comments, and any other text as it is. A table is
// numbers with white space or commas between them, or lines of n and aₙ. Typed, 1 -2 -1 is a difference.
func Listed(text string) string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)

	var comments strings.Builder
	var rows [][]string

	isSeparator := func(r rune) bool { return strings.ContainsRune(", \t\r\n", r) }
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		if strings.HasPrefix(trimmed, "#") || strings.HasPrefix(trimmed, "//") || strings.HasPrefix(trimmed, `\\`) {
			comments.WriteString(trimmed + "\n")
			continue
		}

		row := strings.FieldsFunc(line, isSeparator)
		if slices.ContainsFunc(row, func(cell string) bool { return !plainNumberPattern.MatchString(cell) }) {
			return text
		}
		if len(row) > 0 {
			rows = append(rows, row)
		}
	}

	if values, first, ok := indexed(rows); ok {
		series := "Ser([" + strings.Join(values, ",") + "])"
		if first == 1 {
			series = "Ser([0," + strings.Join(values, ",") + "])"
		} else if first != 0 {
			series = "q^" + strconv.Itoa(first) + "*" + series
		}
		return comments.String() + series
	}

	if numbers := slices.Concat(rows...); len(numbers) > 1 {
		return comments.String() + "[" + strings.Join(numbers, ",") + "]"
	}
	return text
}

// indexed returns the second of two columns, if the first counts up in steps of 1.
func indexed(rows [][]string) (values []string, first int, ok bool) {
	for k, row := range rows {
		index, err := strconv.Atoi(row[0])
		if k == 0 {
			first = index
		}
		if err != nil || len(row) != 2 || index != first+k {
			return nil, 0, false
		}
		values = append(values, row[1])
	}
	return values, first, len(values) > 1
}
