package modfunc

import (
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/internal/arith"
)

// wide is m·e^scale: a ball that may be far beyond the range of any float.
type wide struct {
	m     ball.Complex
	scale ball.Real
}

// moderateBits is the size of a binary exponent up to which a value needs no scale.
const moderateBits = 1 << 16

var (
	one     = ball.Complex{Re: ball.Int(1)}
	unknown = wide{m: ball.WholePlane()}
)

// exponentialOf returns m·e^scale, without a scale if that is moderate.
func exponentialOf(m ball.Complex, scale ball.Real) wide {
	if scale.Exponent() < 15 {
		return wide{m: m.Scale(scale.Exp())}
	}
	return wide{m: m, scale: scale}
}

func (w wide) plain() ball.Complex {
	if w.scale.IsZero() || w.m.IsZero() {
		return w.m
	}
	return w.m.Scale(w.scale.Exp())
}

func (w wide) isFinite() bool { return w.m.IsFinite() && w.scale.IsFinite() }

// accuracy returns how many bits of the value are certain, counted from the first of its modulus.
func (w wide) accuracy() int {
	if w.m.IsZero() || w.scale.IsExact() {
		return w.m.Accuracy()
	}
	return max(0, min(w.m.Accuracy(), -w.scale.RadiusExponent())-2)
}

// isNarrowerThan reports whether w is clearly better known than an earlier ball for the same value.
func (w wide) isNarrowerThan(earlier wide) bool {
	const clearBits = 4

	if !w.isFinite() || !earlier.isFinite() {
		return w.isFinite()
	}
	if w.m.MayBeZero() {
		return w.m.Exponent() < earlier.m.Exponent()-clearBits
	}
	return w.accuracy() > earlier.accuracy()+clearBits
}

func (w wide) add(o wide) wide {
	switch {
	case !w.isFinite() || !o.isFinite():
		return unknown
	case w.m.IsZero():
		return o
	case o.m.IsZero():
		return w
	case o.scale.Mid().Cmp(w.scale.Mid()) > 0:
		w, o = o, w
	}

	smaller := wide{m: o.m, scale: o.scale.Sub(w.scale)}
	return wide{m: w.m.Add(smaller.plain()), scale: w.scale}
}

// mul keeps the size of m moderate, whatever powers are taken.
func (w wide) mul(o wide) wide {
	product := wide{m: w.m.Mul(o.m), scale: w.scale.Add(o.scale)}
	if product.m.IsZero() {
		return wide{}
	}

	size := product.m.Exponent()
	if !product.m.IsFinite() || max(size, -size) < moderateBits {
		return product
	}

	logTwo := ball.Int(2).WithPrec(product.m.Prec()).Log()
	return wide{m: product.m.Shift(-size), scale: product.scale.Add(logTwo.Mul(ball.Int(int64(size))))}
}

func (w wide) power(n int) wide {
	if n < 0 {
		w = wide{m: one.Quo(w.m), scale: w.scale.Neg()}
	}
	if !w.isFinite() {
		return unknown
	}
	return arith.Power(w, n, wide{m: one}, wide.mul)
}

// log returns the principal logarithm. A ball astride the negative axis is taken to lie on it or
// above, so that the argument is near π, and is right up to a whole turn.
func (w wide) log() ball.Complex {
	log := w.m.Log()
	if w.m.CrossesCut() {
		log = w.m.Neg().Log()
		log.Im = log.Im.Add(ball.Pi(w.m.Prec()))
	}

	log.Re = log.Re.Add(w.scale)
	return log
}

// decimal returns the value as mantissa·10^tens.
func (w wide) decimal() (mantissa ball.Complex, tens *big.Int) {
	if w.scale.IsZero() || !w.isFinite() {
		return w.m, new(big.Int)
	}

	prec := max(w.m.Prec(), w.scale.Prec())
	logTen := ball.Int(10).WithPrec(prec + 32).Log()
	tens = w.scale.Mid().Quo(logTen.Mid()).Floor()
	rest := w.scale.Sub(logTen.Mul(ball.FromInt(tens, logTen.Prec())))
	return w.m.Scale(rest.Exp()), tens
}
