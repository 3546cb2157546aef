package exact

import (
	"math/big"
	"sync"
)

// Most numbers are integers of a few words in the field Q, and their arithmetic costs less than finding memory for
// them. So each takes one allocation, and a sum of products makes no numbers on the way.

// isPlain reports whether x is an integer of the field Q.
func (x *Number) isPlain() bool { return len(x.num) == 1 && x.den == nil }

// words returns the length of the first coefficient. The field must exist.
func (x *Number) words() int { return len(x.num[0].Bits()) }

// inline is an integer together with the memory for its digits.
type inline[Digits any] struct {
	num    [1]big.Int
	digits Digits
}

// withRoom returns a 0 to be filled in, which is expected to take so many words.
func (f *Field) withRoom(words int) Number {
	var num []big.Int
	var digits []big.Word

	switch {
	case f.q != 3 || words > 8:
		return f.blank()
	case words <= 2:
		x := new(inline[[2]big.Word])
		num, digits = x.num[:], x.digits[:0]
	case words <= 4:
		x := new(inline[[4]big.Word])
		num, digits = x.num[:], x.digits[:0]
	default:
		x := new(inline[[8]big.Word])
		num, digits = x.num[:], x.digits[:0]
	}

	num[0].SetBits(digits)
	return Number{field: f, num: num}
}

// scratch holds pairs of integers to work in.
var scratch = sync.Pool{New: func() any { return new([2]big.Int) }}

// sumOfProducts returns ab + cd + … for the factors a, b, c, d, ….
func sumOfProducts(factors ...*Number) Number {
	if allPlain(factors...) {
		return combineProducts((*big.Int).Add, factors...)
	}

	sum := factors[0].Mul(*factors[1])
	for k := 2; k < len(factors); k += 2 {
		sum = sum.Add(factors[k].Mul(*factors[k+1]))
	}
	return sum
}

// differenceOfProducts returns ab − cd.
func differenceOfProducts(a, b, c, d *Number) Number {
	if allPlain(a, b, c, d) {
		return combineProducts((*big.Int).Sub, a, b, c, d)
	}
	return a.Mul(*b).Sub(c.Mul(*d))
}

func allPlain(numbers ...*Number) bool {
	for _, x := range numbers {
		if !x.isPlain() {
			return false
		}
	}
	return true
}

// combineProducts adds to the product of the first two factors, or subtracts from it, that of each further pair.
func combineProducts(op func(z, a, b *big.Int) *big.Int, factors ...*Number) Number {
	work := scratch.Get().(*[2]big.Int)
	defer scratch.Put(work)

	total, term := &work[0], &work[1]
	total.Mul(&factors[0].num[0], &factors[1].num[0])
	for k := 2; k < len(factors); k += 2 {
		op(total, total, term.Mul(&factors[k].num[0], &factors[k+1].num[0]))
	}

	z := factors[0].field.withRoom(len(total.Bits()))
	z.num[0].Set(total)
	return z
}
