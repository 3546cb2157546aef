package write

import (
	"math/big"
	"slices"
	"strconv"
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
	if l == Schoeneberg {
		return "schoeneberg"
	}
	return "standard"
}

// names returns the names in the order of the generators.
func (l Letters) names() []string {
	if l == Schoeneberg {
		return []string{"T", "U", "R"}
	}
	return []string{"S", "T", "R"}
}

func (l Letters) name(g hecke.Generator) string { return l.names()[g] }

// Generator returns the generator that has a name, if one has.
func (l Letters) Generator(name string) (hecke.Generator, bool) {
	k := slices.Index(l.names(), name)
	if k < 0 {
		return 0, false
	}
	return hecke.Generator(k), true
}

// Word is a word in the generators. Programs are always given S, T and R.
type Word struct {
	Word    hecke.Word
	Letters Letters
}

// Format implements [Value].
func (w Word) Format(d Dialect) string {
	return Phrase{Phrase: hecke.Phrase{{Word: w.Word, Count: big.NewInt(1)}}, Letters: w.Letters}.Format(d)
}

var toSuperscript = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻",
)

// Short returns one short line of Unicode, such as "T⁻²ST³".
func (w Word) Short() string {
	const keptLetters, keptDigits = 6, 3
	if len(w.Word) == 0 {
		return "1"
	}

	if len(w.Word) > 2*keptLetters+1 {
		head := Word{Word: w.Word[:keptLetters], Letters: w.Letters}
		tail := Word{Word: w.Word[len(w.Word)-keptLetters:], Letters: w.Letters}
		return head.Short() + " … " + tail.Short()
	}

	var b strings.Builder
	for _, letter := range w.Word {
		b.WriteString(w.Letters.name(letter.Generator))
		if exponent := letter.Power.String(); exponent != "1" {
			b.WriteString(toSuperscript.Replace(elide(exponent, keptDigits)))
		}
	}
	return b.String()
}

// Phrase is a word with runs. A short run is written out.
type Phrase struct {
	Phrase  hecke.Phrase
	Letters Letters
}

// Format implements [Value].
func (p Phrase) Format(d Dialect) string {
	const longestWrittenOut = 3
	if d.forPrograms() {
		p.Letters = Standard
	}
	if d == JSON {
		return Quote(p.Format(Plain))
	}

	var factors []string
	for _, run := range p.Phrase {
		letters := make([]string, 0, len(run.Word))
		for _, letter := range run.Word {
			letters = append(letters, powerOf(p.Letters.name(letter.Generator), letter.Power, d))
		}

		if run.Count.IsInt64() && run.Count.Int64() <= longestWrittenOut {
			for range run.Count.Int64() {
				factors = append(factors, letters...)
			}
		} else {
			factors = append(factors, powerOf("("+product(letters, d)+")", run.Count, d))
		}
	}
	return product(factors, d)
}

func powerOf(base string, n *big.Int, d Dialect) string {
	switch {
	case !n.IsInt64():
		return raised(base, digits(n.String(), d), d)
	case n.Int64() == 1:
		return base
	}
	return raised(base, digits(strconv.FormatInt(n.Int64(), 10), d), d)
}

var (
	identitySymbol = spelling{plain: "1", tex: "1", gp: "matid(2)", sage: "identity_matrix(2)"}
	productSymbol  = spelling{gp: "vecprod", sage: "prod"}
)

// product writes a product of matrices.
func product(factors []string, d Dialect) string {
	const (
		shownFactors   = 24  // by Display
		longestProduct = 200 // GP and Python recurse once for each * in a product
	)

	switch n := len(factors); {
	case n == 0:
		return identitySymbol.in(d)
	case d == Display && n > shownFactors:
		return product(factors[:shownFactors/2], d) + ` \cdots ` + product(factors[n-shownFactors/2:], d)
	case d.isCode() && n > longestProduct:
		return productSymbol.in(d) + "([" + strings.Join(factors, ", ") + "])"
	case d.isCode():
		return strings.Join(factors, "*")
	}
	return strings.Join(factors, " ")
}
