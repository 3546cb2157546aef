package contfrac

import (
	"cmp"
	"context"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// Encloser is a real number that can be bounded as closely as needed, such as a computable.Number.
type Encloser interface {
	// Enclose offers ever narrower bounds, from prec bits on, until accept takes them or fails. It reports false if
	// it gives up first.
	Enclose(ctx context.Context, prec uint, accept func(lo, hi precise.Real) (bool, error)) (bool, error)
}

// CertainDigits returns up to so many digits of a number that is known by its bounds. Each is certain. The precision
// rises for as long as that gains digits, so there are fewer if x cannot be told from a number whose fraction ends.
func CertainDigits(ctx context.Context, g hecke.Group, kind Kind, x Encloser, terms int) (Expansion, error) {
	const (
		spareBits    = 128
		greatestPrec = 1 << 21
	)

	best := Expansion{Fraction: Fraction{Group: g, Kind: kind}}
	if err := cmp.Or(best.checkRule(), validate.Given("number", x != nil)); err != nil {
		return Expansion{}, err
	}
	if terms <= 0 {
		return best, nil
	}

	isFinished := func(e Expansion) bool { return len(e.Preperiod) == terms && e.IsSharp() }
	improve := func(lo, hi precise.Real) (bool, error) {
		shared, err := Shared(ctx, g, kind, precise.Interval{Lo: lo, Hi: hi}, terms)
		if err != nil {
			return false, err
		}

		better := len(shared.Preperiod) > len(best.Preperiod) || isFinished(shared)
		if better {
			best = shared
		}
		return better, nil
	}

	// Lévy's constant gives 3.42 for almost every number, and 4.93 with the nearest integers.
	bitsPerDigit := 3.6
	if kind == Nearest {
		bitsPerDigit = 5.1
	}

	for prec := uint(spareBits + bitsPerDigit*float64(terms)); prec < greatestPrec; prec *= 2 {
		gained, err := x.Enclose(ctx, prec, improve)
		if err != nil {
			return Expansion{}, err
		}
		if !gained || isFinished(best) {
			break
		}
	}
	return best, nil
}
