package read

import "strings"

// splitOutside cuts at a separator where it lies outside all brackets, and trims the pieces.
func splitOutside(text string, separator rune) []string {
	var items []string
	depth, start := 0, 0
	for at, r := range text {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case depth == 0 && r == separator:
			items = append(items, strings.TrimSpace(text[start:at]))
			start = at + len(string(r))
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

// closingBracket returns the place of the bracket that closes the text's first, or −1.
func closingBracket(text string) int {
	depth := 0
	for at, r := range text {
		switch r {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			if depth == 0 {
				return at
			}
		}
	}
	return -1
}

// commaItems cuts at the commas outside all brackets. As in Python, a comma may follow the last item.
func commaItems(text string) []string {
	items := splitOutside(text, ',')
	if last := len(items) - 1; items[last] == "" {
		return items[:last]
	}
	return items
}

// listItems returns the items of a text that is one list in square brackets or braces.
func listItems(text string) (items []string, isList bool) {
	if text == "" || !strings.Contains("[{", text[:1]) || closingBracket(text) != len(text)-1 {
		return nil, false
	}
	return commaItems(text[1 : len(text)-1]), true
}

// callText writes a name with its arguments, as [commaItems] reads them.
func callText(name string, arguments ...string) string {
	return name + "(" + strings.Join(arguments, ", ") + ")"
}
