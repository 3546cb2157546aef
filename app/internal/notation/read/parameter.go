package read

import (
	"context"
	"math"
	"regexp"
	"slices"
	"strings"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// Value is a value of the parameter t.
type Value struct {
	Text   string
	Number Expression
	Rough  float64
}

// Range is the values between which t runs, upwards or downwards.
type Range struct{ From, To Value }

// Real reads a value of t.
func Real(ctx context.Context, g hecke.Group, text string) (Value, error) {
	const greatest = 1e100

	e, err := Number(g, text)
	if err != nil {
		return Value{}, err
	}

	z, err := e.Approximate(ctx, 64)
	if err != nil {
		return Value{}, err
	}

	rough := z.Re.Float()
	if z.Im.Sign() != 0 || math.Abs(rough) > greatest {
		return Value{}, Refuse(text, "t is a real number from -1e100 to 1e100; for a complex one write, say, exp(i t)")
	}
	return Value{Text: strings.TrimSpace(text), Rough: rough, Number: e}, nil
}

// RealRange reads two values of t, as in "0, 2pi", "[0, 1]" or "0..1".
func RealRange(ctx context.Context, g hecke.Group, text string) (Result[Range], error) {
	const finest = 1e-10 // of its ends, for floats to tell 10,000 values apart

	inner := strings.TrimSpace(text)
	if strings.HasPrefix(inner, "[") && strings.HasSuffix(inner, "]") {
		inner = inner[1 : len(inner)-1]
	}

	items := splitOutside(strings.Replace(inner, "..", ",", 1), ',')
	if len(items) != 2 || slices.Contains(items, "") {
		return Result[Range]{}, Refuse(text, "a range is two numbers with a comma between them, as in 0, 2pi")
	}

	from, err := Real(ctx, g, items[0])
	if err != nil {
		return Result[Range]{}, err
	}

	to, err := Real(ctx, g, items[1])
	if err != nil {
		return Result[Range]{}, err
	}

	if math.Abs(to.Rough-from.Rough) <= finest*math.Abs(from.Rough) {
		return Result[Range]{}, Refuse(text, "the ends of the range must differ within their first ten digits")
	}

	reading := Reading{Shown: write.Arguments{from.Number, to.Number}}
	return Result[Range]{Value: Range{From: from, To: to}, Reading: reading}, nil
}

var wordWithT = regexp.MustCompile(`\\?\pL*t\pL*\d?`)

// MentionsParameter reports whether a formula names t. It reads only the words with that letter, and so is quick
// enough to be asked at each key.
func MentionsParameter(text string) bool {
	const around = 2000 // bytes at each end of a long formula; between them are coefficients

	if len(text) > shortFormula {
		text = text[:around] + "\n" + text[len(text)-around:]
	}

	return slices.ContainsFunc(wordWithT.FindAllString(withoutSession(text), -1), func(word string) bool {
		tokens, _ := (&source{input: word}).tokenize(formulaNames) // what is no name is not t
		return slices.ContainsFunc(tokens, func(t token) bool { return t.kind == nameToken && t.text == "t" })
	})
}
