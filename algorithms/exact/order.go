package exact

import (
	"math"
	"math/big"

	"horocycle/algorithms/precise"
)

// Sign returns −1, 0 or +1. It is tried in floats with an error bound, and
// then at whatever precision settles it.
func (x Number) Sign() int {
	if x.field == nil {
		return 0
	}
	if x.IsRational() {
		return x.num[0].Sign()
	}
	if x.BitLen() < 64 {
		var sum, size float64
		for k := len(x.num) - 1; k >= 0; k-- {
			c := float64(x.num[k].Int64())
			sum, size = sum*x.field.lambda+c, size*x.field.lambda+math.Abs(c)
		}
		// Each of Horner's steps rounds twice and uses a λ that is off by 2⁻⁵².
		if math.Abs(sum) > size*float64(len(x.num))*0x1p-49 {
			return int(math.Copysign(1, sum))
		}
	}
	return x.Approx(8).Sign()
}

// Cmp returns the sign of x − y.
func (x Number) Cmp(y Number) int {
	if x.isPlain() && y.isPlain() {
		return x.num[0].Cmp(&y.num[0])
	}
	return x.Sub(y).Sign()
}

// Abs returns |x|.
func (x Number) Abs() Number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Approx returns x to a relative precision of prec bits, however much its
// terms cancel.
func (x Number) Approx(prec uint) precise.Real {
	x = x.orZero()
	work := prec + 8
	value := precise.FromInt(&x.num[0], work)
	if !x.IsRational() {
		// With each scaled power within 2, the sum is within 2^noise.
		noise := x.BitLen() + 8
		for bits := work + 64; ; bits = max(2*bits, uint(noise)+work+64) {
			powers, have := x.field.scaledPowers(bits)
			var sum, power, term big.Int
			for k := range x.num {
				sum.Add(&sum, term.Mul(&x.num[k], power.Rsh(powers[k], have-bits)))
			}
			if sum.BitLen() > noise+int(work) {
				value = precise.FromInt(&sum, work).Shift(-int(bits))
				break
			}
		}
	}
	if x.den != nil {
		value = value.Quo(precise.FromInt(x.den, work))
	}
	return value.WithPrec(prec)
}

// Float returns the nearest float64, which may be 0 or infinite.
func (x Number) Float() float64 {
	if x.isPlain() {
		return nearestFloat(x.integer())
	}
	return x.Approx(64).Float()
}

// FloorQuo returns ⌊x/y⌋, for y ≠ 0, without dividing in the field.
func (x Number) FloorQuo(y Number) *big.Int {
	if y.IsZero() {
		panic("exact: division by zero")
	}
	if needsUnifying(x, y) {
		x, y = unified(x, y)
	}

	if x.IsRational() && y.IsRational() {
		num := new(big.Int).Mul(&x.num[0], y.Denominator())
		den := new(big.Int).Mul(&y.num[0], x.Denominator())
		if den.Sign() < 0 {
			num.Neg(num)
		}
		return new(big.Int).Div(num, den.Abs(den)) // in num a small quotient would keep all its room
	}
	ratio := x.Approx(64).Quo(y.Approx(64))
	if size := ratio.Exponent(); size > 24 {
		ratio = x.Approx(uint(size) + 64).Quo(y.Approx(uint(size) + 64))
	}
	n := ratio.Round()
	side := ratio.Sub(precise.FromInt(n, ratio.Prec()))
	below := side.Sign() < 0
	if side.Exponent() < -24 {
		below = x.Sub(y.Times(n)).Sign()*y.Sign() < 0
	}
	if below {
		n.Sub(n, bigOne)
	}
	return n
}
