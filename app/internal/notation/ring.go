package notation

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// RingName returns Z, or the discriminant.
func RingName(r bianchi.Ring) string {
	if r == bianchi.Integers {
		return "Z"
	}
	return fmt.Sprint(int(r))
}

// generator writes out w, which Z has not.
func generator(r bianchi.Ring) string {
	if r == bianchi.Integers {
		return ""
	}
	return fmt.Sprintf("(%d+sqrt(%d))/2", r.Trace(), r)
}

// RingDefinitions returns the lines of GP or Sage that give w its meaning.
func RingDefinitions(r bianchi.Ring, d Dialect) []string {
	switch {
	case r == bianchi.Integers:
		return nil
	case d == GP:
		return []string{fmt.Sprintf("w = quadgen(%d)", r)}
	}
	return []string{"w = " + generator(r)}
}

// ParseBinary reads a binary form over a ring.
func ParseBinary(ctx context.Context, r bianchi.Ring, text string) (binform.Form, error) {
	f, q := binform.Form{Ring: r}, exact.Rationals()
	list, err := formCoefficients(ctx, hecke.Modular(), text, generator(r))
	if err != nil {
		return f, err
	}
	for k, c := range list {
		// With Im w = √|D|/2, the coefficient of w is Im c/Im w.
		b, ok := c.im.surd, c.im.is(0)
		if r != bianchi.Integers {
			b, ok = b.Mul(q.Int(int64(-r)).Sqrt().Scale(q.Int(1).Half()).Inverse())
		}
		var x bianchi.Element
		if re, rational := c.re.number(); ok && rational && b.B.IsZero() {
			x.A, _ = re.Sub(b.A.Mul(q.Int(r.Trace())).Half()).BigInt()
			x.B, _ = b.A.BigInt()
		}
		if x.A == nil || x.B == nil {
			ring := "Z; choose another ring if it is complex"
			if r != bianchi.Integers {
				ring = "Z[w], where w = " + strings.Replace(generator(r), "(0+", "(", 1)
			}
			return f, Refuse(text, fmt.Sprintf("coefficient %d of %d lies outside the ring %s", k+1, len(list), ring))
		}
		f.Coefficients = append(f.Coefficients, x)
	}
	return f, nil
}

// Element is an element of Z[w].
type Element struct{ bianchi.Element }

// Format implements [Value].
func (x Element) Format(d Dialect) string {
	if d == JSON {
		return `"` + x.Format(GP) + `"`
	} else if x.B.Sign() == 0 {
		return monomial(x.A, d)
	}
	return sum(monomial(x.A, d), monomial(x.B, d, "w"))
}

// ParseSpacePoint reads a point of upper half-space, in which j is the vertical unit.
func ParseSpacePoint(ctx context.Context, r bianchi.Ring, text string) (p bianchi.Point, err error) {
	with := func(j string) (Expression, error) {
		return ParseNumber(hecke.Modular(), strings.NewReplacer("j", j, "w", "("+cmp.Or(generator(r), "w")+")").Replace(text))
	}
	// With i in its place a fault is found where it was typed.
	if _, err := ParseNumber(hecke.Modular(), strings.ReplaceAll(text, "j", "i")); err != nil {
		if fault, ok := errors.AsType[*Error](err); ok {
			fault.Input = text
		}
		return p, err
	}
	var at [3]Expression
	for k := range at {
		if at[k], err = with(fmt.Sprintf("(%d)", k)); err != nil {
			return p, err
		}
	}
	bend, err := at[2].with("-", at[1]).with("-", at[1].with("-", at[0])).Approximate(ctx, 8)
	var height precise.Complex
	// The first pass finds how deep the point is, and so the precision that it needs.
	for pass, prec := 0, uint(128); err == nil && pass < 2; pass, prec = pass+1, p.Need()+64 {
		if p.Z, err = at[0].Approximate(ctx, prec); err == nil {
			height, err = at[1].with("-", at[0]).Approximate(ctx, prec)
		}
		if p.H = height.Re; err == nil && (!bend.IsZero() || height.Im.Sign() != 0 || p.H.Sign() <= 0) {
			return p, Refuse(text, "a point of upper half-space is a complex number plus a positive multiple of j, such as 0.3+0.2i+0.1j")
		}
	}
	if fault, ok := errors.AsType[*Error](err); ok {
		return p, Refuse(text, fault.Reason)
	}
	return p, err
}

// SpacePoint is an approximate point of upper half-space.
type SpacePoint struct {
	bianchi.Point
	Digits int // significant digits for people
}

// Format implements [Value]. Programs are given [re, im, height].
func (p SpacePoint) Format(d Dialect) string {
	const floatDigits, knownBits = 17, 56
	for _, part := range []*precise.Real{&p.Z.Re, &p.Z.Im} {
		if part.Exponent() < p.H.Exponent()-knownBits {
			*part = precise.Real{}
		}
	}
	if d == JSON || d.isCode() {
		return "[" + toDigits(p.Z.Re, floatDigits).format(d) + "," + toDigits(p.Z.Im, floatDigits).format(d) + "," + toDigits(p.H, floatDigits).format(d) + "]"
	}
	height := toDigits(p.H, p.Digits).format(d)
	if height == "1" {
		height = ""
	}
	return sum(Approx{p.Z, p.Digits}.Format(d), height+"j")
}
