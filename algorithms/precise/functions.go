package precise

import (
	"math"
	"math/big"
	"sync"
)

// guardBits are carried beyond the precision asked for, so that each function
// here is right to within a unit in the last place of its result's modulus.
const guardBits = 64

var piCache struct {
	sync.Mutex
	value Real
}

// Pi returns π to prec bits, by the Gauss–Legendre iteration.
func Pi(prec uint) Real {
	piCache.Lock()
	defer piCache.Unlock()

	if piCache.value.Prec() < prec+guardBits {
		work := prec + prec/4 + 2*guardBits
		a, t := FromFloat(1, work), FromFloat(0.25, work)
		b := a.Shift(-1).Sqrt()
		for k := 0; a.Sub(b).Exponent() > -int(work)/2-4; k++ {
			mean := a.Add(b).Shift(-1)
			gap := a.Sub(mean)
			t = t.Sub(gap.Mul(gap).Shift(k))
			a, b = mean, a.Mul(b).Sqrt()
		}

		sum := a.Add(b)
		piCache.value = sum.Mul(sum).Quo(t).Shift(-2).WithPrec(work - guardBits)
	}
	return piCache.value.WithPrec(prec)
}

// Exp returns e^z. The real part of z must be below 10⁹ in size.
func Exp(z Complex) Complex {
	const greatestRe = big.MaxExp * math.Ln2 // beyond it the result is too large for a big.Float

	z.Re.mustBeFinite()
	z.Im.mustBeFinite()
	if z.Re.Exponent() > 30 && z.Re.Float() > greatestRe {
		panic("precise: the real part of the argument of Exp must be below 1e9")
	}

	prec := max(z.Prec(), 53)
	if size := z.Im.Exponent(); size > 3 {
		turn := Pi(prec + uint(size) + guardBits).Shift(1)
		z.Im = z.Im.Sub(turn.Mul(FromInt(z.Im.Quo(turn).Round(), turn.Prec())))
	}

	// e^z = (e^(z/2ᵏ))^(2ᵏ), and k near √prec balances squarings against terms.
	halvings := max(0, z.Exponent()+int(math.Sqrt(float64(prec))))
	work := prec + uint(halvings) + guardBits
	small := z.WithPrec(work).Shift(-halvings)

	term := FromComplex(1, work)
	sum := term
	for n := 1.0; term.Exponent() > -int(work); n++ {
		term = term.Mul(small)
		term = Complex{term.Re.Over(n), term.Im.Over(n)}
		sum = sum.Add(term)
	}

	for range halvings {
		sum = sum.Mul(sum)
	}
	return sum.WithPrec(prec)
}

// Log returns the principal logarithm of z ≠ 0, with an absolute error below
// 2^(−prec)·max(1, |log z|).
func Log(z Complex) Complex {
	if z.IsZero() {
		panic("precise: 0 has no logarithm")
	}
	z.Re.mustBeFinite()
	z.Im.mustBeFinite()

	prec := max(z.Prec(), 53)
	w := FromComplex(complex(z.Norm().LogAbs()/2, z.Phase()), 53)

	// Halley's step w + 2(z − e^w)/(z + e^w) triples the number of right bits.
	for right := uint(16); right < prec+guardBits; {
		right = min(3*right, prec+guardBits)
		w = w.WithPrec(right + guardBits)

		power := Exp(w)
		step := z.Sub(power).Quo(z.Add(power)).Shift(1)
		if z.Im.Sign() == 0 && z.Re.Sign() > 0 {
			step.Im = Real{}
		}
		w = w.Add(step)
	}
	return w.WithPrec(prec)
}

// PowerOfTen returns 10ⁿ to prec bits.
func PowerOfTen(n int, prec uint) Real {
	power := powerOfFive(max(n, -n), prec).Shift(max(n, -n))
	if n < 0 {
		return FromFloat(1, prec).Quo(power)
	}
	return power
}

// powerOfFive returns 5ⁿ to prec bits, for n ≥ 0. Of a power far longer than that it works out only the leading bits.
func powerOfFive(n int, prec uint) Real {
	const guardBits = 64 // each squaring doubles the relative error, and there are fewer than 32

	work := prec + guardBits
	halvings := 0
	for n>>halvings > 2*int(work) {
		halvings++
	}

	five := big.NewInt(5)
	exact := new(big.Int).Exp(five, big.NewInt(int64(n>>halvings)), nil)
	if halvings == 0 {
		return FromInt(exact, prec)
	}

	power := FromInt(exact, work)
	for halvings--; halvings >= 0; halvings-- {
		power = power.Mul(power)
		if n>>halvings%2 == 1 {
			power = power.Mul(FromInt(five, work))
		}
	}
	return power.WithPrec(prec)
}
