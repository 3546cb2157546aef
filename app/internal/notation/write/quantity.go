package write

import "strings"

// Both is an exact value with its digits. People see both, GP and Sage are given the value, and JSON the digits.
type Both struct {
	Exact, Digits Value
	Alone         bool // people too see only the exact value
}

// Format implements [Value].
func (b Both) Format(d Dialect) string {
	if d == JSON {
		return b.Digits.Format(d)
	}

	// The lengths of exact values that need no digits beside them, and of those that no row of the window holds.
	const evident, tooWide = 7, 44

	whole, plain := b.Exact.Format(d), b.Exact.Format(Plain)
	switch {
	case d == Display && len(plain) > tooWide:
		return b.Digits.Format(d)
	case d.isCode() || b.Alone || len(plain) <= evident || plain == b.Digits.Format(Plain):
		return whole
	case d.isTeX():
		return whole + `\approx ` + b.Digits.Format(d)
	}
	return whole + " ≈ " + b.Digits.Format(d)
}

// Arguments is values with commas between them.
type Arguments []Value

// Format implements [Value].
func (a Arguments) Format(d Dialect) string {
	var texts []string
	for _, v := range a {
		texts = append(texts, v.Format(d))
	}

	if d.isTeX() {
		return strings.Join(texts, `,\ `)
	}
	return strings.Join(texts, ", ")
}

// Applied is a name with a value in parentheses, for people.
type Applied struct {
	Name string
	To   Value
}

// Format implements [Value].
func (a Applied) Format(d Dialect) string {
	if d.isTeX() {
		return Text(a.Name).Format(d) + "(" + a.To.Format(d) + ")"
	}
	return Text(a.Name + "(" + a.To.Format(Plain) + ")").Format(d)
}
