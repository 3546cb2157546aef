package notation

import (
	"fmt"
	"strings"

	"horocycle/algorithms/hecke"
)

// Letters is a choice of names for the generators.
type Letters uint8

// The names of the inversion, the translation and their product.
const (
	Standard    Letters = iota // S, T, R
	Schoeneberg                // T, U, R
)

// String returns the name used in figure files.
func (l Letters) String() string {
	return [...]string{Standard: "standard", Schoeneberg: "schoeneberg"}[l]
}

func (l Letters) name(g hecke.Generator) string {
	return [...]string{Standard: "STR", Schoeneberg: "TUR"}[l][g : g+1]
}

// Word is a word in the generators. Programs are always given S, T and R.
type Word struct {
	Word    hecke.Word
	Letters Letters
}

const (
	shownLetters   = 24  // by Display
	longestProduct = 200 // GP and Python recurse once for each * in a product
)

// Format implements [Value].
func (w Word) Format(d Dialect) string {
	switch {
	case d == JSON:
		return Quote(Word{Word: w.Word}.Format(Plain))
	case len(w.Word) == 0:
		return spelling{"1", "1", "matid(2)", "identity_matrix(2)"}.in(d)
	case d == Display && len(w.Word) > shownLetters:
		head, tail := w.ends(shownLetters / 2)
		return head.Format(d) + ` \cdots ` + tail.Format(d)
	case d.isCode() && len(w.Word) > longestProduct:
		return spelling{gp: "vecprod", sage: "prod"}.in(d) + "([" + strings.Join(w.powers(d), ", ") + "])"
	case d.isCode():
		return strings.Join(w.powers(d), "*")
	}
	return strings.Join(w.powers(d), " ")
}

func (w Word) ends(n int) (head, tail Word) {
	return Word{w.Word[:n], w.Letters}, Word{w.Word[len(w.Word)-n:], w.Letters}
}

func (w Word) powers(d Dialect) []string {
	if d.isCode() {
		w.Letters = Standard
	}
	powers := make([]string, len(w.Word))
	for k, letter := range w.Word {
		powers[k] = w.Letters.name(letter.Generator)
		if n := letter.Power.String(); n != "1" {
			powers[k] = raised(powers[k], digits(n, d), d)
		}
	}
	return powers
}

// Short returns one short line of Unicode, such as "T⁻²ST³".
func (w Word) Short() string {
	const keptLetters = 6
	if len(w.Word) == 0 {
		return "1"
	}
	if len(w.Word) > 2*keptLetters+1 {
		head, tail := w.ends(keptLetters)
		return head.Short() + " … " + tail.Short()
	}
	var b strings.Builder
	for _, letter := range w.Word {
		b.WriteString(w.Letters.name(letter.Generator))
		if n := letter.Power.String(); n != "1" {
			b.WriteString(translate(elide(n, 3, "…"), onTheLine, superscripts))
		}
	}
	return b.String()
}

const onTheLine, superscripts = "0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"

// translate replaces each character of from by the one at its place in to.
func translate(text, from, to string) string {
	var pairs []string
	replacements := []rune(to)
	for k, r := range []rune(from) {
		pairs = append(pairs, string(r), string(replacements[k]))
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

// Definitions returns the lines of GP or Sage that give L and the generators
// their meanings in g.
func Definitions(g hecke.Group, d Dialect) []string {
	var lines []string
	if !g.IsModular() {
		lines = append(lines, fmt.Sprintf("L = 2*cos(%s/%d)", piSymbol.in(d), g.Q()))
	}
	translation := g.Identity()
	translation.B = g.Lambda()
	return append(lines, "S = "+Matrix{g.Matrix(0, -1, 1, 0)}.Format(d), "T = "+Matrix{translation}.Format(d))
}
