package ball

import "math/big"

// isBetterSplit reports whether [expBitBurst] is the quicker way to e^z, as measured.
func isBetterSplit(z Complex) bool {
	const (
		shortBits = 64      // of an argument that is one or two pieces
		shortFrom = 1 << 9  // the precision from which it is quicker for such an argument
		anyFrom   = 1 << 13 // and for any
	)

	isShort := max(z.Re.center().MinPrec(), z.Im.center().MinPrec()) <= shortBits
	return z.Prec() >= anyFrom || isShort && z.Prec() >= shortFrom
}

// expBitBurst returns e^z for an exact z that is real or imaginary, with |z| < ½ (Brent's method). It cuts z into
// pieces of doubling length. The longer a piece is the smaller, so each series is a short sum of fractions.
func expBitBurst(z Complex) Complex {
	const firstPlaces = 16

	prec := z.Prec()
	rest, expOfPiece := z.Re, expOfFraction
	if !z.IsReal() {
		rest, expOfPiece = z.Im, cisOfFraction
	}

	power := Complex{Re: Int(1).WithPrec(prec)}
	for places := firstPlaces; rest.center().Sign() != 0 && places < 2*int(prec); places *= 2 {
		numerator, _ := rest.Shift(places).center().Int(nil)
		if numerator.Sign() == 0 {
			continue
		}

		zeros := numerator.TrailingZeroBits()
		piece := dyadic{numerator: numerator.Rsh(numerator, zeros), places: uint(places) - zeros}
		power = power.Mul(expOfPiece(piece, prec))
		rest = rest.Sub(piece.ball(prec))
	}

	// For |r| ≤ 1, |e^r − 1| ≤ 2|r|.
	return power.widenedLike(z, power.upper().mul(rest.upper()).shift(1))
}

// dyadic is the fraction numerator/2^places.
type dyadic struct {
	numerator *big.Int
	places    uint
}

func (x dyadic) ball(prec uint) Real { return FromInt(x.numerator, prec).Shift(-int(x.places)) }

func expOfFraction(x dyadic, prec uint) Complex {
	terms, tail := expTerms(x.ball(prec).upper(), prec)
	exp := factorialSeries{x: x, divisor: func(k int64) int64 { return k }}
	return Complex{Re: exp.sum(terms, prec).widened(tail)}
}

func cisOfFraction(x dyadic, prec uint) Complex {
	terms, tail := expTerms(x.ball(prec).upper(), prec)

	square := new(big.Int).Mul(x.numerator, x.numerator)
	minusSquare := dyadic{numerator: square.Neg(square), places: 2 * x.places}
	cos := factorialSeries{x: minusSquare, divisor: func(k int64) int64 { return (2*k - 1) * 2 * k }}
	sin := factorialSeries{x: minusSquare, divisor: func(k int64) int64 { return 2 * k * (2*k + 1) }}

	pairs := (terms + 1) / 2
	return Complex{Re: cos.sum(pairs, prec), Im: sin.sum(pairs, prec).Mul(x.ball(prec))}.widened(tail)
}

// factorialSeries starts with 1, and its term k is the one before times x/divisor(k).
type factorialSeries struct {
	x       dyadic
	divisor func(k int64) int64
}

// sum adds up the first so many terms.
func (s factorialSeries) sum(terms int, prec uint) Real {
	if terms == 1 {
		return Int(1).WithPrec(prec)
	}

	q, t := s.split(0, int64(terms-1), map[int64]*big.Int{1: s.x.numerator})
	return FromInt(t, prec).Quo(FromInt(q, prec)).Shift(-int(s.x.places) * (terms - 1)).Add(Int(1))
}

// split is binary splitting. The terms after one index and up to another, over the term at the first, add up to
// t/(q·2^(places·their number)). It keeps the powers of the numerator that it finds.
func (s factorialSeries) split(from, to int64, powers map[int64]*big.Int) (q, t *big.Int) {
	if to == from+1 {
		return big.NewInt(s.divisor(to)), new(big.Int).Set(s.x.numerator)
	}

	middle := (from + to) / 2
	q1, t1 := s.split(from, middle, powers)
	q2, t2 := s.split(middle, to, powers)

	t1.Mul(t1, q2)
	t1.Lsh(t1, s.x.places*uint(to-middle))
	t2.Mul(t2, keptPower(powers, middle-from))
	return q1.Mul(q1, q2), t1.Add(t1, t2)
}

// keptPower returns the n'th of some powers, which it makes from the lower ones if need be.
func keptPower(powers map[int64]*big.Int, n int64) *big.Int {
	if powers[n] == nil {
		powers[n] = new(big.Int).Mul(keptPower(powers, n/2), keptPower(powers, n-n/2))
	}
	return powers[n]
}
