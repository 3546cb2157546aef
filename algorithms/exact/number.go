package exact

import (
	"math/big"
	"slices"
	"strconv"

	"horocycle/algorithms/internal/arith"
)

// Number is an element of a [Field]. The zero value is 0.
type Number struct {
	field *Field
	num   []big.Int // one coefficient for each power of λ below the degree
	den   *big.Int  // nil for 1; otherwise above 1 and prime to the coefficients
}

var bigOne = big.NewInt(1)

// Int returns the integer n.
func (f *Field) Int(n int64) Number { return f.BigInt(big.NewInt(n)) }

// BigInt returns the integer n.
func (f *Field) BigInt(n *big.Int) Number {
	f.mustExist()
	mustNotBeNil(n)

	x := f.withRoom(len(n.Bits()))
	x.num[0].Set(n)
	return x
}

// Rat returns the rational number r.
func (f *Field) Rat(r *big.Rat) Number {
	if r == nil {
		panic("exact: the rational number is nil")
	}

	x := f.BigInt(r.Num())
	if !r.IsInt() {
		x.den = new(big.Int).Set(r.Denom())
	}
	return x
}

// Lambda returns λ.
func (f *Field) Lambda() Number { return f.Int(1).TimesLambda() }

// blank returns a 0 to be filled in. The field must exist.
func (f *Field) blank() Number { return Number{field: f, num: make([]big.Int, len(f.minimal)-1)} }

// Field returns the field that x belongs to, or nil for the zero value.
func (x Number) Field() *Field { return x.field }

// Coefficients returns the numerator's coefficients of 1, λ, λ², …. The caller
// must not change them.
func (x Number) Coefficients() []big.Int { return x.orZero().num }

// Denominator returns the least positive integer whose product with x is in
// Z[λ]. The caller must not change it.
func (x Number) Denominator() *big.Int {
	if x.den == nil {
		return bigOne
	}
	return x.den
}

// IsIntegral reports whether x is in Z[λ].
func (x Number) IsIntegral() bool { return x.den == nil }

// IsZero reports whether x is 0.
func (x Number) IsZero() bool { return allZero(x.num) }

// IsRational reports whether x is in Q.
func (x Number) IsRational() bool { return len(x.num) < 2 || allZero(x.num[1:]) }

func allZero(coefficients []big.Int) bool {
	return !slices.ContainsFunc(coefficients, func(c big.Int) bool { return c.Sign() != 0 })
}

// Rat returns x as a rational number, if it is one.
func (x Number) Rat() (*big.Rat, bool) {
	if !x.IsRational() {
		return nil, false
	}
	return new(big.Rat).SetFrac(&x.orZero().num[0], x.Denominator()), true
}

// BigInt returns x as an integer, if it is one.
func (x Number) BigInt() (*big.Int, bool) {
	if !x.IsRational() || x.den != nil {
		return nil, false
	}
	return new(big.Int).Set(&x.orZero().num[0]), true
}

// BitLen returns the length of the longest integer that x is written with.
func (x Number) BitLen() int {
	bits := x.Denominator().BitLen()
	for k := range x.num {
		bits = max(bits, x.num[k].BitLen())
	}
	return bits
}

// Equal reports whether x = y.
func (x Number) Equal(y Number) bool {
	if needsUnifying(x, y) {
		x, y = unified(x, y)
	}

	return x.Denominator().Cmp(y.Denominator()) == 0 &&
		slices.EqualFunc(x.num, y.num, func(a, b big.Int) bool { return a.Cmp(&b) == 0 })
}

// Is reports whether x = n.
func (x Number) Is(n int64) bool {
	if x.field == nil {
		return n == 0
	}

	return x.den == nil && x.IsRational() && x.num[0].IsInt64() && x.num[0].Int64() == n
}

// Neg returns −x.
func (x Number) Neg() Number {
	if x.field == nil {
		return x
	}

	y := x.field.withRoom(x.words())
	for k := range y.num {
		y.num[k].Neg(&x.num[k])
	}
	y.den = x.den
	return y
}

// Add returns x + y.
func (x Number) Add(y Number) Number { return x.combine(y, (*big.Int).Add) }

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.combine(y, (*big.Int).Sub) }

func (x Number) combine(y Number, op func(z, a, b *big.Int) *big.Int) Number {
	if needsUnifying(x, y) {
		x, y = unified(x, y)
	}

	z := x.field.withRoom(max(x.words(), y.words()) + 1)
	if x.den == nil && y.den == nil {
		for k := range z.num {
			op(&z.num[k], &x.num[k], &y.num[k])
		}
		return z
	}

	// Only a factor that the denominators share can cancel (Knuth, Seminumerical Algorithms, 4.5.1).
	shared := gcd(x.Denominator(), y.Denominator())
	ofX, ofY := quo(x.Denominator(), shared), quo(y.Denominator(), shared)

	var a, b big.Int
	for k := range z.num {
		op(&z.num[k], a.Mul(&x.num[k], ofY), b.Mul(&y.num[k], ofX))
	}
	return z.over(shared).overCoprime(new(big.Int).Mul(ofX, ofY))
}

// Times returns n·x.
func (x Number) Times(n *big.Int) Number {
	mustNotBeNil(n)
	if x.field == nil {
		return x
	}

	shared := gcd(x.Denominator(), n)
	n = quo(n, shared)

	z := x.field.withRoom(x.words() + len(n.Bits()))
	for k := range z.num {
		z.num[k].Mul(&x.num[k], n)
	}
	return z.overCoprime(quo(x.Denominator(), shared))
}

// Half returns x/2.
func (x Number) Half() Number { return x.Mul(x.orZero().field.Rat(big.NewRat(1, 2))) }

// TimesLambda returns λ·x for the λ of its own field, in time linear in the degree.
func (x Number) TimesLambda() Number {
	d := len(x.num)
	if d <= 1 {
		return x
	}
	z := x.field.blank()
	for k := range z.num {
		z.num[k].Mul(&x.num[d-1], x.field.minimal[k])
		if k > 0 {
			z.num[k].Sub(&x.num[k-1], &z.num[k])
		} else {
			z.num[k].Neg(&z.num[k])
		}
	}
	return z.over(x.Denominator())
}

// Mul returns x·y.
func (x Number) Mul(y Number) Number {
	if needsUnifying(x, y) {
		x, y = unified(x, y)
	}

	if x.isPlain() && y.isPlain() {
		z := x.field.withRoom(x.words() + y.words())
		z.num[0].Mul(&x.num[0], &y.num[0])
		return z
	}

	d := len(x.num)
	if d == 1 {
		return x.timesRational(y)
	}

	product := make([]big.Int, 2*d-1)
	var term big.Int
	for j := range x.num {
		if x.num[j].Sign() == 0 {
			continue
		}
		for k := range y.num {
			product[j+k].Add(&product[j+k], term.Mul(&x.num[j], &y.num[k]))
		}
	}
	for top := 2*d - 2; top >= d; top-- {
		if product[top].Sign() == 0 {
			continue
		}
		for k, c := range x.field.minimal[:d] {
			product[top-d+k].Sub(&product[top-d+k], term.Mul(&product[top], c))
		}
		product[top] = big.Int{}
	}
	z := Number{field: x.field, num: product[:d:d]}
	if x.den == nil && y.den == nil {
		return z
	}
	return z.over(new(big.Int).Mul(x.Denominator(), y.Denominator()))
}

// Inverse returns 1/x, for x ≠ 0: the product of its other conjugates over its
// norm. The result is up to [Number.InverseBitLen] bits long.
func (x Number) Inverse() Number {
	if x.IsZero() {
		panic("exact: division by zero")
	}

	f := x.field
	whole := Number{field: f, num: x.num}
	others := f.Int(1)
	if !x.IsRational() {
		for k := 3; k < f.q; k += 2 {
			if arith.GCD(k, f.q) == 1 {
				others = others.Mul(whole.at(f.twiceCos(k)))
			}
		}
	}
	norm := &others.Mul(whole).num[0]
	sign := big.NewInt(int64(norm.Sign()))
	return others.Times(sign.Mul(sign, x.Denominator())).over(norm.Abs(norm))
}

// InverseBitLen estimates the [Number.BitLen] of 1/x without computing it.
func (x Number) InverseBitLen() int {
	if x.IsRational() {
		return x.BitLen()
	}
	return x.BitLen() * len(x.num)
}

// at evaluates the numerator of x, as a polynomial, at t.
func (x Number) at(t Number) Number {
	sum := x.field.Int(0)
	for k := len(x.num) - 1; k >= 0; k-- {
		sum = t.Mul(sum).Add(x.field.BigInt(&x.num[k]))
	}
	return sum
}

// Quo returns x/y, for y ≠ 0.
func (x Number) Quo(y Number) Number { return x.Mul(y.Inverse()) }

// Key returns a string that two lists of numbers share just if they are equal.
func Key(numbers ...Number) string {
	var key []byte
	for _, x := range numbers {
		coefficients := x.orZero().num
		if x.IsRational() { // it is the same number in every field
			coefficients = coefficients[:1]
		} else {
			key = append(strconv.AppendInt(key, int64(x.field.q), 32), ':')
		}

		for k := range coefficients {
			key = append(coefficients[k].Append(key, 32), ',')
		}
		if x.den != nil {
			key = append(x.den.Append(append(key, '/'), 32), ',')
		}
	}
	return string(key)
}
