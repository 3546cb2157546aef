package notation

import (
	"context"
	"errors"
	"math/big"
	"regexp"
	"strings"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// fractionPattern is [b0; b1, …] or [b0, b1, …], with a period in parentheses or under \overline.
var fractionPattern = regexp.MustCompile(`^\s*\[([^\[\];,]*(?:[;,][^\[\];]*)?)\]\s*$`)

var periodPattern = regexp.MustCompile(`(?:^|[;,])\s*(?:\(([^()]*)\)|\\overline\{([^{}]*)\})\s*$`)

// IsFraction reports whether a text is written as a continued fraction, and not as a matrix.
func IsFraction(text string) bool {
	match := fractionPattern.FindStringSubmatch(text)
	if match == nil {
		return false
	}
	first, _, parted := strings.Cut(match[1], ";")
	return !parted || len(splitList(first)) == 1
}

// IsMatrix reports whether a text can only be meant as a matrix.
func IsMatrix(text string) bool {
	return !IsFraction(text) && (strings.ContainsAny(text, "[{;&") || wordPattern.MatchString(text) && strings.TrimSpace(text) != "1")
}

// ParseFraction reads a continued fraction.
func ParseFraction(ctx context.Context, g hecke.Group, kind contfrac.Kind, text string) (f contfrac.Fraction, err error) {
	if len(text) > maxLength {
		return f, Refuse(text, tooLongInput)
	} else if !IsFraction(text) {
		return f, Refuse(text, "a continued fraction is written as [3;7,16]")
	} else if strings.Contains(text, "..") || strings.Contains(text, "…") {
		return f, Refuse(text, "dots do not say what repeats; put the period in parentheses, as in [1;(1,2)]")
	}
	f = contfrac.Fraction{Group: g, Kind: kind}
	inner, bits := fractionPattern.FindStringSubmatch(text)[1], 0
	read := func(list string) (digits []*big.Int) {
		for _, item := range strings.Split(strings.ReplaceAll(list, ";", ","), ",") {
			var digit *big.Int
			if err != nil {
				break
			} else if digit, err = ParseInteger(ctx, item); err == nil {
				if digits, bits = append(digits, digit), bits+digit.BitLen(); bits > maxBits {
					err = Refuse(text, tooManyDigits)
				}
			}
		}
		return digits
	}
	if match := periodPattern.FindStringSubmatch(inner); match != nil {
		inner, f.Period = strings.TrimSuffix(inner, match[0]), read(match[1]+match[2])
	}
	if inner = strings.TrimRight(inner, "; "); inner != "" || f.Period == nil {
		f.Preperiod = read(inner)
	}
	return f, err
}

// RealValue returns e if it is exact, and nil if it is not. It refuses an e that is not real.
func (e Expression) RealValue(ctx context.Context) (contfrac.Value, error) {
	var x contfrac.Value
	err := e.refine(ctx, 128, func(_ arithmetic, z quantity, last bool) error {
		switch {
		case z.im.sign() != 0:
			return Refuse(e.input, "this number is not real, and only a real one has a continued fraction")
		case !z.im.exact && last:
			return Refuse(e.input, "cannot tell whether this number is real; write it without i")
		case !z.im.exact:
			return errUnsettled
		case z.re.exact:
			x = contfrac.FromSurd(z.re.surd)
		}
		return nil
	})
	return x, err
}

// Enclose offers ever narrower bounds on a real e, from prec bits on, until accept
// takes them. It reports false if the limit on precision comes first.
func (e Expression) Enclose(ctx context.Context, prec uint, accept func(precise.Interval) (bool, error)) (bool, error) {
	err := e.refine(ctx, prec, func(a arithmetic, z quantity, _ bool) error {
		if ok, err := accept(a.interval(z.re)); ok || err != nil {
			return err
		}
		return errUnsettled
	})
	if errors.Is(err, errUnsettled) {
		return false, nil
	}
	return err == nil, err
}

// Fraction is a continued fraction.
type Fraction struct {
	contfrac.Fraction
	Cut bool // there are more digits
}

// Format implements [Value]. Programs are given its text.
func (f Fraction) Format(d Dialect) string {
	const shownDigits = 60
	if d == JSON || d.isCode() {
		return Quote(f.Format(Plain))
	}
	comma, dots := ", ", "…"
	if d.isTeX() {
		comma, dots = `,\ `, `\ldots`
	}
	join := func(list []*big.Int) (items []string) {
		for k, digit := range list {
			if d == Display && k == shownDigits {
				return append(items, dots)
			}
			items = append(items, Integer{digit}.Format(d))
		}
		return items
	}
	items := join(f.Preperiod)
	if period := strings.Join(join(f.Period), comma); d == LaTeX && period != "" {
		items = append(items, `\overline{`+period+"}")
	} else if period != "" {
		items = append(items, "("+period+")")
	} else if f.Cut && (len(items) == 0 || items[len(items)-1] != dots) {
		items = append(items, dots)
	}
	if len(items) < 2 {
		return "[" + strings.Join(items, "") + "]"
	}
	return "[" + items[0] + ";" + comma[1:] + strings.Join(items[1:], comma) + "]"
}

// Cusp is the image of ∞ under a matrix, written without dividing.
type Cusp struct{ exact.Matrix }

// Format implements [Value].
func (c Cusp) Format(d Dialect) string {
	m := c.Normal()
	switch {
	case m.C.IsZero():
		return Infinity{}.Format(d)
	case d == JSON:
		return Quote(c.Format(GP))
	case m.C.Is(1) || m.A.IsZero():
		return Number{m.A}.Format(d)
	}
	top, bottom := Number{m.A}.Format(d), Number{m.C}.Format(d)
	if size, negative := strings.CutPrefix(top, "-"); d.isTeX() && negative && m.A.IsRational() {
		return `-\frac{` + size + "}{" + bottom + "}"
	} else if d.isTeX() {
		return `\frac{` + top + "}{" + bottom + "}"
	}
	if !m.A.IsRational() {
		top = "(" + top + ")"
	}
	if !m.C.IsRational() {
		bottom = "(" + bottom + ")"
	}
	return top + "/" + bottom
}

// Surd is an exact real number with one square root.
type Surd struct{ exact.Surd }

// Format implements [Value].
func (s Surd) Format(d Dialect) string {
	if d == JSON {
		return Quote(s.Format(GP))
	}
	return sum(multiple(s.A, d), multiple(s.B, d, root(multiple(s.R, d), d)))
}
