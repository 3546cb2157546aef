package read

import (
	"maps"
	"slices"
	"strings"

	"horocycle/algorithms/modfunc"
)

// vocabulary maps each spelling to the token that it stands for.
type vocabulary map[string]token

// longestSpelling is in bytes.
const longestSpelling = 24

// add returns the vocabulary with more groups of spellings, of which the first in each is the standard one.
func (v vocabulary) add(kind tokenKind, groups ...string) vocabulary {
	v = maps.Clone(v)
	for _, group := range groups {
		spellings := strings.Fields(group)
		for _, spelling := range spellings {
			v[spelling] = token{kind: kind, text: spellings[0]}
		}
	}
	return v
}

// reach returns how much of a text a spelling might take up, if none goes on with certain characters. That saves most
// of the looking up in a long series.
func reach(text, stops string) int {
	text = text[:min(len(text), longestSpelling)]
	if stop := strings.IndexAny(text[min(1, len(text)):], stops); stop >= 0 {
		return 1 + stop
	}
	return len(text)
}

// longestPrefix returns the longest spelling that a text begins with, or "" if there is none.
func (v vocabulary) longestPrefix(text string) string {
	for length := reach(text, " ,+0123456789"); length > 0; length-- {
		if _, ok := v[text[:length]]; ok {
			return text[:length]
		}
	}
	return ""
}

// longestName returns the name that a text begins with, and its length there, or 0. Its digits may be a subscript.
func (v vocabulary) longestName(text string) (token, int) {
	for length := reach(text, " ,+^*()"); length > 0; length-- {
		digits, more := subscript(text[length:])
		if name, ok := v[text[:length]+digits]; ok {
			return name, length + more
		}
	}
	return token{}, 0
}

// String lists our own standard spellings.
func (v vocabulary) String() string {
	var names []string
	for _, name := range v {
		switch weight := eisensteinWeight(name.text); {
		case weight == modfunc.MaxWeight:
			names = append(names, "E8, …, "+name.text)
		case weight <= 6 && name.kind != foreignToken:
			names = append(names, name.text)
		}
	}

	slices.Sort(names)
	return strings.Join(slices.Compact(names), ", ")
}
