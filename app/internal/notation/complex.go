package notation

import (
	"errors"
	"math/big"

	"horocycle/algorithms/precise"
)

// quantity is a complex number, of which either part may be exact.
type quantity struct{ re, im part }

func (z quantity) neg() quantity { return quantity{z.re.neg(), z.im.neg()} }
func (z quantity) isZero() bool  { return z.re.is(0) && z.im.is(0) }

// limited holds both parts to the limit on digits.
func (z quantity) limited() (quantity, int, error) {
	re, reBits, err := limited(z.re)
	if err != nil {
		return z, 0, err
	}
	im, imBits, err := limited(z.im)
	return quantity{re, im}, max(reBits, imBits), err
}

func (a arithmetic) real(x part) quantity { return quantity{x, a.integer(0)} }

func (a arithmetic) sum(z, w quantity) quantity {
	return quantity{a.add(z.re, w.re), a.add(z.im, w.im)}
}

func (a arithmetic) product(z, w quantity) quantity {
	return quantity{
		a.add(a.mul(z.re, w.re), a.mul(z.im, w.im).neg()),
		a.add(a.mul(z.re, w.im), a.mul(z.im, w.re)),
	}
}

// norm returns |z|².
func (a arithmetic) norm(z quantity) part { return a.add(a.mul(z.re, z.re), a.mul(z.im, z.im)) }

func (a arithmetic) reciprocal(z quantity) (quantity, error) {
	switch {
	case z.im.is(0):
		x, err := a.inverse(z.re)
		return a.real(x), err
	case z.re.is(0):
		y, err := a.inverse(z.im)
		return quantity{z.re, y.neg()}, err
	}
	scale, err := a.inverse(a.norm(z))
	if err != nil {
		return z, err
	}
	return quantity{a.mul(z.re, scale), a.mul(z.im, scale).neg()}, nil
}

// onOneSide reports whether z is surely neither 0 nor astride the negative
// axis, where the root and the logarithm jump.
func (z quantity) onOneSide() bool {
	return z.re.sign() > 0 || z.im.sign() != 0 || z.im.is(0) && z.re.sign() < 0
}

// squareRoot returns the principal root.
func (a arithmetic) squareRoot(z quantity) (quantity, error) {
	switch {
	case z.isZero():
		return z, nil
	case !z.onOneSide():
		return z, errUnsettled
	case z.im.is(0) && z.re.sign() > 0:
		return a.real(a.sqrt(z.re)), nil
	case z.im.is(0):
		return quantity{z.im, a.sqrt(z.re.neg())}, nil
	}
	// The parts are √((|z| ± x)/2). Take the one without cancellation, and get
	// the other from their product, which is y/2.
	x, left := z.re, z.re.sign() < 0
	if left {
		x = x.neg()
	}
	long := a.sqrt(a.half(a.add(a.sqrt(a.norm(z)), x)))
	inverse, err := a.inverse(long)
	if err != nil {
		return z, err
	}
	short := a.mul(a.half(z.im), inverse)
	switch {
	case !left:
		return quantity{long, short}, nil
	case z.im.sign() < 0:
		return quantity{short, long}.neg(), nil
	}
	return quantity{short, long}, nil
}

func (a arithmetic) exponential(z quantity) (quantity, error) {
	size, err := a.exp(z.re)
	if err != nil {
		return z, err
	}
	cos, sin := a.cosSin(z.im)
	return quantity{a.mul(size, cos), a.mul(size, sin)}, nil
}

// logarithm returns the principal logarithm.
func (a arithmetic) logarithm(z quantity) (quantity, error) {
	if z.isZero() {
		return z, errors.New("0 has no logarithm")
	}
	norm := a.norm(z)
	if !z.onOneSide() || norm.sign() == 0 {
		return z, errUnsettled
	}
	log := a.real(a.integer(0))
	if !norm.is(1) {
		log.re = a.half(within(a.interval(norm).Log()))
	}
	if !z.im.is(0) {
		log.im = within(precise.Angle(a.interval(z.re), a.interval(z.im)))
	} else if z.re.sign() < 0 {
		log.im = a.pi()
	}
	return log, nil
}

// cosineSine uses cos(x+iy) = cos x cosh y − i sin x sinh y and its companion.
func (a arithmetic) cosineSine(z quantity) (cos, sin quantity, err error) {
	up, err := a.exp(z.im)
	if err != nil {
		return z, z, err
	}
	down, err := a.inverse(up)
	if err != nil {
		return z, z, err
	}
	cosh, sinh := a.half(a.add(up, down)), a.half(a.add(up, down.neg()))
	c, s := a.cosSin(z.re)
	return quantity{a.mul(c, cosh), a.mul(s, sinh).neg()}, quantity{a.mul(s, cosh), a.mul(c, sinh)}, nil
}

// raise returns the principal value of z^w, exactly where it can if 2w is an integer.
func (a arithmetic) raise(z, w quantity) (quantity, error) {
	if exponent, ok := w.re.number(); ok && w.im.is(0) {
		if n, ok := exponent.BigInt(); ok {
			return a.integerPower(z, n)
		}
		if n, ok := exponent.Add(exponent).BigInt(); ok {
			root, err := a.squareRoot(z)
			if err != nil {
				return z, err
			}
			return a.integerPower(root, n)
		}
	}
	switch {
	case !z.isZero():
		return a.powerByLogarithm(z, w)
	case w.re.sign() > 0:
		return z, nil
	}
	return z, errDivisionByZero
}

func (a arithmetic) powerByLogarithm(z, w quantity) (quantity, error) {
	log, err := a.logarithm(z)
	if err != nil {
		return z, err
	}
	return a.exponential(a.product(w, log))
}

// integerPower squares and multiplies, and stops as soon as the limit is passed.
func (a arithmetic) integerPower(z quantity, n *big.Int) (quantity, error) {
	const inexactSquarings = 64 // more would cost more than a logarithm
	var err error
	if n.Sign() < 0 {
		if z, err = a.reciprocal(z); err != nil {
			return z, err
		}
		n = new(big.Int).Neg(n)
	}
	result := a.real(a.integer(1))
	for bit := n.BitLen() - 1; bit >= 0 && err == nil; bit-- {
		if bit > inexactSquarings && !(result.re.exact && result.im.exact) {
			return a.powerByLogarithm(z, a.real(exactly(a.field.BigInt(n).Surd())))
		}
		if result = a.product(result, result); n.Bit(bit) == 1 {
			result = a.product(result, z)
		}
		result, _, err = result.limited()
	}
	return result, err
}
