package figure

import (
	"slices"
	"strings"
)

// nearest returns the name that takes the fewest edits, whole or by its last part.
func nearest(text string, names []string) string {
	text = strings.ToLower(text[:min(len(text), 60)])
	last := func(s string) string { return s[strings.LastIndex(s, ".")+1:] }
	distance := func(name string) int { return min(2*edits(text, name), 2*edits(last(text), last(name))+1) }
	return slices.MinFunc(names, func(a, b string) int { return distance(a) - distance(b) })
}

// edits is Levenshtein's distance.
func edits(a, b string) int {
	row := make([]int, len(b)+1)
	for k := range row {
		row[k] = k
	}

	for j := range len(a) {
		diagonal := row[0]
		row[0]++
		for k := range len(b) {
			if a[j] != b[k] {
				diagonal++
			}

			least := min(diagonal, row[k]+1, row[k+1]+1)
			diagonal = row[k+1]
			row[k+1] = least
		}
	}
	return row[len(b)]
}
