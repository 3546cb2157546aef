package exact

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
)

// Most numbers are integers of a few words in the field Q, and their arithmetic costs less than finding memory for
// them. So each takes one allocation, and a sum of products makes no numbers on the way.

// isPlain reports whether x is an integer of the field Q.
func (x *Number) isPlain() bool { return len(x.num) == 1 && x.den == nil }

// integer returns a plain number itself.
func (x *Number) integer() *big.Int { return &x.num[0] }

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

// workspace is integers to work in.
type workspace struct {
	total, term big.Int
	row         [2]big.Int
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// dot sets z to ab + cd, and returns it.
func (work *workspace) dot(z, a, b, c, d *big.Int) *big.Int {
	return z.Add(z.Mul(a, b), work.term.Mul(c, d))
}

// minor returns ab − cd, in an integer that lasts until the next call.
func (work *workspace) minor(a, b, c, d *big.Int) *big.Int {
	return work.total.Sub(work.total.Mul(a, b), work.term.Mul(c, d))
}

// sumOfProducts returns ab + cd.
func sumOfProducts(a, b, c, d *Number) Number {
	if !allPlain(a, b, c, d) {
		return a.Mul(*b).Add(c.Mul(*d))
	}

	work := workspaces.Get().(*workspace)
	defer workspaces.Put(work)
	return a.field.BigInt(work.dot(&work.total, a.integer(), b.integer(), c.integer(), d.integer()))
}

// differenceOfProducts returns ab − cd.
func differenceOfProducts(a, b, c, d *Number) Number {
	if !allPlain(a, b, c, d) {
		return a.Mul(*b).Sub(c.Mul(*d))
	}

	work := workspaces.Get().(*workspace)
	defer workspaces.Put(work)
	return a.field.BigInt(work.minor(a.integer(), b.integer(), c.integer(), d.integer()))
}

// equalProducts reports whether ab = cd.
func equalProducts(a, b, c, d *Number) bool {
	if !allPlain(a, b, c, d) {
		return a.Mul(*b).Equal(c.Mul(*d))
	}

	work := workspaces.Get().(*workspace)
	defer workspaces.Put(work)
	return work.minor(a.integer(), b.integer(), c.integer(), d.integer()).Sign() == 0
}

// applyPlain is [Matrix.Apply] for a matrix of SL₂(Z) and a point over Z. It reports false for any others.
func applyPlain(m *Matrix, p *Point) (Point, bool) {
	if !allPlain(&m.A, &m.B, &m.C, &m.D, &p.n, &p.x, &p.w) {
		return Point{}, false
	}

	work := workspaces.Get().(*workspace)
	defer workspaces.Put(work)

	a, b, c, d := m.A.integer(), m.B.integer(), m.C.integer(), m.D.integer()
	if work.minor(a, d, b, c).Cmp(bigOne) != 0 {
		return Point{}, false
	}

	n, x, w := p.n.integer(), p.x.integer(), p.w.integer()
	image, field := Point{disc: p.disc}, p.n.field

	left, right := work.dot(&work.row[0], a, n, b, x), work.dot(&work.row[1], a, x, b, w)
	image.n = field.BigInt(work.dot(&work.total, left, a, right, b))
	image.x = field.BigInt(work.dot(&work.total, left, c, right, d))

	left, right = work.dot(left, c, n, d, x), work.dot(right, c, x, d, w)
	image.w = field.BigInt(work.dot(&work.total, left, c, right, d))
	return image, true
}

// nearestFloat returns the float64 that is nearest to an integer, which may be infinite.
func nearestFloat(n *big.Int) float64 {
	// The leading 64 bits decide, if the last of them tells whether any after it is set.
	dropped := max(0, n.BitLen()-64)

	var leading uint64
	for k := dropped / bits.UintSize; k < len(n.Bits()); k++ {
		if word, shift := uint64(n.Bits()[k]), k*bits.UintSize-dropped; shift < 0 {
			leading |= word >> -shift
		} else {
			leading |= word << shift
		}
	}
	if n.TrailingZeroBits() < uint(dropped) {
		leading |= 1
	}
	return float64(n.Sign()) * math.Ldexp(float64(leading), dropped)
}

func allPlain(numbers ...*Number) bool {
	for _, x := range numbers {
		if !x.isPlain() {
			return false
		}
	}
	return true
}
