package notation

import (
	"context"
	"errors"
	"regexp"
	"strings"
	"unicode"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/flow"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// TypedMatrix is a matrix as it was typed: by its entries, or as a word.
type TypedMatrix struct {
	input   string
	entries [4]Expression
}

var (
	wordPattern  = regexp.MustCompile(`^[\s(]*[STRU]|^\s*1\s*$`)
	matrixFrames = regexp.MustCompile(`\\(?:begin|end)\{\w*(?:matrix|array)\}(?:\{[lcr]+\})?|\\(?:left|right)[()\[\]]|\$`)
	matrixCall   = regexp.MustCompile(`(?s)^\s*(?:[Mm]atrix|Mat)\s*\((?:\s*[A-Z]{2}\s*,)?(.*)\)\s*$`)
	texFraction  = regexp.MustCompile(`\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}`)
	texGroup     = regexp.MustCompile(`(\^|sqrt)\{([^{}]*)\}`)
)

// fromTeX rewrites what LaTeX and Sage put round and between entries.
func fromTeX(text string) string {
	text = matrixCall.ReplaceAllString(matrixFrames.ReplaceAllString(text, " "), "$1")
	text = texFraction.ReplaceAllString(texGroup.ReplaceAllString(text, "$1($2)"), "(($1)/($2))")
	return strings.NewReplacer(`\\`, ";", "&", ",", `\lambda`, "λ", `\cdot`, "*", `\times`, "*", `\varphi`, "φ", `\,`, " ", `\`, "").Replace(text)
}

// ParseMatrix reads [a,b;c,d], [[a,b],[c,d]], {{a,b},{c,d}}, a b c d, two printed
// rows, a pmatrix, or a word in the given letters.
func ParseMatrix(ctx context.Context, g hecke.Group, letters Letters, text string) (TypedMatrix, error) {
	m := TypedMatrix{input: text}
	if len(text) > maxLength {
		return m, Refuse(text, tooLongInput)
	}
	if wordPattern.MatchString(text) {
		product, err := multiplyOut(ctx, g, letters, text)
		if err != nil {
			return m, err
		}
		for k, x := range []exact.Number{product.A, product.B, product.C, product.D} {
			m.entries[k] = Expression{g, text, known{value: x}}
		}
		return m, nil
	}
	rows := splitRows(fromTeX(text))
	if len(rows) == 1 && len(rows[0]) == 4 {
		rows = [][]string{rows[0][:2], rows[0][2:]}
	}
	if len(rows) != 2 || len(rows[0]) != 2 || len(rows[1]) != 2 {
		return m, Refuse(text, "a matrix has two rows of two entries, as in [13,5;-8,-3], or is a word such as S T^-2 S; decimals take a point")
	}
	for k := range m.entries {
		var err error
		if m.entries[k], err = ParseNumber(g, rows[k/2][k%2]); err != nil {
			return m, err
		}
	}
	return m, nil
}

// splitRows cuts at brackets, semicolons and line ends, and then each row into entries.
func splitRows(text string) (rows [][]string) {
	if inner := strings.TrimSpace(text); strings.HasPrefix(inner, "(") && strings.HasSuffix(inner, ")") && len(splitList(inner)) == 1 {
		text = inner[1 : len(inner)-1]
	}
	for _, row := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[]{};\n", r) }) {
		if row = strings.TrimFunc(row, func(r rune) bool { return r == ',' || unicode.IsSpace(r) }); row != "" {
			rows = append(rows, splitList(row))
		}
	}
	return rows
}

// splitList cuts at the commas outside all brackets. If there are none it cuts at
// spaces, except beside an operator: "a -b" is two entries and "a - b" is one.
func splitList(text string) []string {
	if items := SplitOutside(text, func(r rune) bool { return r == ',' }); len(items) != 1 {
		return items
	}
	var items []string
	joined := false
	for _, word := range SplitOutside(text, unicode.IsSpace) {
		runes := []rune(word)
		if len(runes) == 0 {
			continue
		}
		if first := symbols[runes[0]]; len(items) > 0 && (joined || first != "" && strings.Contains("*/^", first) || len(runes) == 1 && (first == "+" || first == "-")) {
			items[len(items)-1] += " " + word
		} else {
			items = append(items, word)
		}
		last := symbols[runes[len(runes)-1]]
		joined = last != "" && last != ")"
	}
	return items
}

// SplitOutside cuts at the separators that lie outside all brackets, and trims the pieces.
func SplitOutside(text string, separates func(rune) bool) (items []string) {
	depth, start := 0, 0
	for at, r := range text {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case depth == 0 && separates(r):
			items, start = append(items, strings.TrimSpace(text[start:at])), at+len(string(r))
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

// ErrOutsideField says that a number is certainly not in Q(λ).
var ErrOutsideField = errors.New("not in the group's field")

// Exact returns the entries in Q(λ). It wraps [ErrOutsideField] if one is known not to be.
func (m TypedMatrix) Exact(ctx context.Context) (product exact.Matrix, err error) {
	for k, entry := range []*exact.Number{&product.A, &product.B, &product.C, &product.D} {
		if *entry, err = m.entries[k].Exact(ctx); err != nil {
			return product, err
		}
	}
	return product, nil
}

// det returns the determinant.
func (m TypedMatrix) det() Expression {
	e := m.entries
	return m.whole(e[0].with("*", e[3]).with("-", e[1].with("*", e[2])))
}

// whole makes an expression that is put together from the entries quote the whole input.
func (m TypedMatrix) whole(e Expression) Expression { return Expression{e.group, m.input, e.tree} }

// CheckUnimodular refuses a determinant other than 1.
func (m TypedMatrix) CheckUnimodular(ctx context.Context) error {
	// The products in a determinant may pass the limit on digits, though no entry does.
	if known, err := m.Exact(ctx); err == nil && known.Det().Is(1) {
		return nil
	}
	if err := m.checkEntries(ctx); err != nil {
		return err
	}
	det, err := m.det().Approximate(ctx, 64)
	if err != nil {
		return err
	} else if det.IsZero() {
		return Refuse(m.input, "the matrix is singular: its determinant is 0, and must be 1")
	}
	excess, err := m.det().with("-", Expression{tree: known{value: m.entries[0].group.Int(1)}}).Approximate(ctx, 64)
	if err != nil || excess.IsZero() {
		return err
	}
	shown := Approx{det, 10}.Format(Plain)
	if shown == "1" {
		shown = "1 + " + Approx{excess, 3}.Format(Plain)
	}
	return Refuse(m.input, "the determinant is "+shown+", and must be 1")
}

// checkEntries finds a fault where it can still be pointed at.
func (m TypedMatrix) checkEntries(ctx context.Context) error {
	for _, e := range m.entries {
		if _, err := e.Approximate(ctx, 8); err != nil {
			return err
		}
	}
	return nil
}

// Approximate returns the matrix with its invariants, each to prec bits.
func (m TypedMatrix) Approximate(ctx context.Context, prec uint) (result flow.Matrix, err error) {
	e := m.entries
	gap, product := e[0].with("-", e[3]), e[1].with("*", e[2])
	disc := m.whole(gap.with("*", gap).with("+", product.with("*", Expression{tree: known{value: e[0].group.Int(4)}})))
	wanted := []Expression{e[0], e[1], e[2], e[3], m.whole(e[0].with("+", e[3])), m.whole(gap), m.det(), disc, disc.with("/", m.det())}
	for k, z := range []*precise.Complex{&result.A, &result.B, &result.C, &result.D, &result.Trace, &result.Gap, &result.Det, &result.Disc, &result.Shape} {
		if *z, err = wanted[k].Approximate(ctx, prec); err != nil {
			return result, err
		} else if z == &result.Det && z.IsZero() {
			return result, Refuse(m.input, flow.ErrSingular.Error())
		}
	}
	return result, nil
}

// Format implements [Value].
func (m TypedMatrix) Format(d Dialect) string {
	return Square{m.entries[0], m.entries[1], m.entries[2], m.entries[3]}.Format(d)
}
