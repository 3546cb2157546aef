package ball

import (
	"math"
	"math/big"
)

// guardBits are carried within a function, so that it widens a ball by little more than its last place.
const guardBits = 32

// Exp returns e^x.
func (x Real) Exp() Real {
	const greatest = widest * math.Ln2

	if x.IsZero() {
		return Int(1).WithPrec(x.Prec())
	}
	if x.Add(Int(int64(math.Ceil(greatest)))).Sign() < 0 {
		return Real{mid: newFloat(x.Prec()), radius: powerOfTwo(-widest)}
	}
	if x.RadiusExponent() > 0 {
		return x.expOfWide()
	}
	if x.Exponent() > 30 {
		return Whole()
	}

	// For r ≤ 1, |e^(m ± r) − e^m| ≤ 2r·e^m.
	power := expOfExact(Complex{Re: x.Center()}).Re
	return power.widened(power.upper().mul(x.radius).shift(1))
}

// expOfWide bounds e^x by its value at the upper end.
func (x Real) expOfWide() Real {
	_, hi, finite := x.Bounds()
	if !finite {
		return Whole()
	}

	top := Exactly(hi).WithPrec(leastPrec)
	if top.RadiusExponent() > 0 {
		return Whole()
	}
	return ranged(newFloat(x.Prec()), top.Exp().upper())
}

// Cis returns cos x + i·sin x.
func (x Real) Cis() Complex {
	prec := x.Prec()
	if x.IsZero() {
		return Complex{Re: Int(1).WithPrec(prec)}
	}
	if x.RadiusExponent() > 0 || x.Exponent() > 1<<24 {
		return Complex{}.widened(powerOfTwo(0))
	}

	if x.Exponent() > 3 {
		turn := Pi(prec + uint(x.Exponent()) + guardBits).Shift(1)
		turns := x.Mid().Quo(turn.Mid()).Round()
		x = x.Sub(turn.Mul(FromInt(turns, turn.Prec()))).WithPrec(prec)
	}

	// Neither part has a slope above 1.
	return expOfExact(Complex{Im: x.Center()}).widened(x.radius)
}

// CisPi returns cos πx + i·sin πx, exactly if x is exactly a multiple of ½.
func (x Real) CisPi() Complex {
	quarters, isWhole := x.Shift(1).Integer()
	if !isWhole || !x.IsExact() {
		return x.Mul(Pi(x.Prec())).Cis()
	}

	i := Complex{Im: Int(1)}
	return i.Pow(int(quarters.Mod(quarters, big.NewInt(4)).Int64())).WithPrec(x.Prec())
}

// Exp returns e^z.
func (z Complex) Exp() Complex {
	if !z.IsFinite() {
		return WholePlane()
	}

	z = z.WithPrec(z.Prec())
	return z.Im.Cis().Scale(z.Re.Exp())
}

// expOfExact returns e^z = (e^(z/2ᵏ))^(2ᵏ), for a real or an imaginary z. A k near the cube root of the precision
// balances the squarings against the series. Each squaring of a rectangle costs less than two bits.
func expOfExact(z Complex) Complex {
	prec := z.Prec()

	series, halvings := expSeries, max(0, z.Exponent()+2*int(math.Cbrt(float64(prec))))
	if isBetterSplit(z) {
		series, halvings = expBitBurst, max(0, z.Exponent()+1)
	}

	power := series(z.WithPrec(prec + 2*uint(halvings) + guardBits).Shift(-halvings))
	for range halvings {
		power = power.Mul(power)
	}
	return power.WithPrec(prec)
}

// expSeries sums zᵏ/k! for |z| < ½, in blocks, so that only about twice the square root of the
// number of terms are full products (Smith's method).
func expSeries(z Complex) Complex {
	terms, tail := expTerms(z.upper(), z.Prec())

	block := int(math.Sqrt(float64(terms)))
	powers := []Complex{{Re: Int(1).WithPrec(z.Prec())}}
	for k := range block {
		powers = append(powers, powers[k].Mul(z))
	}

	var sum Complex
	for k := terms - 1; k >= 0; k-- {
		sum = sum.Over(Int(int64(k + 1)))
		if k%block == block-1 {
			sum = sum.Mul(powers[block])
		}
		sum = sum.Add(powers[k%block])
	}
	return sum.widenedLike(z, tail)
}

// expTerms returns how many terms of Σ xᵏ/k! give so many binary places for x < ½, and a bound on the rest.
func expTerms(x bound, places uint) (terms int, tail bound) {
	// The tail is at most twice its first term.
	terms, tail = 1, x.shift(1)
	for enough := powerOfTwo(-int(places)); !tail.less(enough); {
		terms++
		tail = tail.mul(x).over(scaled(float64(terms), 0))
	}
	return terms, tail
}
