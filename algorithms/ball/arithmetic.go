package ball

import "math/big"

// Neg returns −x.
func (x Real) Neg() Real { return Real{mid: new(big.Float).Neg(x.center()), radius: x.radius} }

// Abs returns a ball that holds |x|.
func (x Real) Abs() Real { return Real{mid: new(big.Float).Abs(x.center()), radius: x.radius} }

// Shift returns x·2ⁿ.
func (x Real) Shift(n int) Real {
	const farthest = 2*widest + 2 // which takes any number out of the range

	n = max(-farthest, min(n, farthest))
	return ranged(new(big.Float).SetMantExp(x.center(), n), x.radius.shift(n))
}

// Add returns x + y.
func (x Real) Add(y Real) Real {
	prec := max(x.Prec(), y.Prec())
	switch {
	case x.swamps(y, prec):
		return x.WithPrec(prec).widened(y.upper())
	case y.swamps(x, prec):
		return y.WithPrec(prec).widened(x.upper())
	}
	return rounded(newFloat(prec).Add(x.mid, y.mid), x.radius.add(y.radius))
}

// swamps reports whether the midpoint of y is lost in a sum with x. math/big would align
// the two bit by bit, however far apart they are.
func (x Real) swamps(y Real, prec uint) bool {
	if y.center().Sign() == 0 {
		return true
	}
	return x.center().Sign() != 0 && x.mid.MantExp(nil)-y.mid.MantExp(nil) > int(prec)+2
}

// Sub returns x − y.
func (x Real) Sub(y Real) Real { return x.Add(y.Neg()) }

// Mul returns x·y. The whole line may stand for no number at all, so 0 times it is the whole line.
func (x Real) Mul(y Real) Real {
	if !x.IsFinite() || !y.IsFinite() {
		return Whole()
	}

	var radius bound
	if !y.IsExact() {
		radius = x.upper().mul(y.radius)
	}
	if !x.IsExact() {
		radius = radius.add(above(y.center()).mul(x.radius))
	}
	return rounded(newFloat(max(x.Prec(), y.Prec())).Mul(x.center(), y.center()), radius)
}

// Quo returns x/y.
func (x Real) Quo(y Real) Real {
	least := y.lower()
	if least.isZero() || !x.IsFinite() {
		return Whole()
	}

	// |(a+r)/(b+s) − a/b| ≤ (|r| + |s|·|a/b|)/|b+s|
	quotient := rounded(newFloat(max(x.Prec(), y.Prec())).Quo(x.center(), y.mid), bound{})
	return quotient.widened(x.radius.add(y.radius.mul(quotient.upper())).over(least))
}

// Sqrt returns the square root of the part of x that is not negative.
func (x Real) Sqrt() Real {
	switch {
	case x.Sign() < 0:
		return Whole()
	case x.Sign() == 0:
		return ranged(newFloat(x.Prec()), x.upper().sqrt())
	}

	// For any s > 0, |√x − s| = |x − s²|/(√x + s) ≤ |x − s²|/s.
	root := Real{mid: newFloat(x.Prec()).Sqrt(x.mid)}
	return root.widened(x.Sub(root.Mul(root)).upper().over(root.lower()))
}
