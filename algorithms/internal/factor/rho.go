package factor

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"horocycle/algorithms/progress"
)

// pollard is the rho method in Brent's form. It returns a proper divisor of an odd composite n.
func pollard(ctx context.Context, n *big.Int) (*big.Int, error) {
	m, words := newMontgomery(n), len(n.Bits())
	budget := (1 << 30) / (28 + words*words) // a few seconds, at any length

	var common, held big.Int
	batch, spent := 512, 0
	for c := big.Word(1); spent < budget; c++ {
		x, y, gap, product := m.small(0), m.small(2), m.small(0), m.small(1)
		shift := m.small(c)

		for step := 1; spent < budget; step, spent = step+1, spent+1 {
			if step&(step-1) == 0 {
				copy(x, y)
			}

			m.mul(y, y, y)
			m.sub(y, y, shift)
			m.sub(gap, x, y)
			m.mul(product, product, gap)

			if step%batch != 0 {
				continue
			}

			progress.Report(ctx, float64(spent)/float64(budget))
			if err := ctx.Err(); err != nil {
				return nil, err
			}

			common.GCD(nil, nil, held.SetBits(slices.Clone(product)), n)
			if common.Cmp(n) == 0 {
				batch = 1 // after an overshoot, step by step
				break
			}
			if common.Cmp(one) > 0 {
				return &common, nil
			}
		}
	}
	return nil, ErrHard
}

// montgomery multiplies modulo an odd n without dividing. A product comes out divided by a power of 2, which changes
// no common factor with n. Residues have as many words as n, the lowest first.
type montgomery struct {
	n, sum  []big.Word
	inverse uint // of −n, modulo the size of a word
}

func newMontgomery(n *big.Int) *montgomery {
	words := n.Bits()

	// Newton's step doubles the right bits, and an odd number is its own inverse modulo 8.
	inverse := uint(words[0])
	for range 5 {
		inverse *= 2 - uint(words[0])*inverse
	}
	return &montgomery{n: words, sum: make([]big.Word, len(words)), inverse: -inverse}
}

func (m *montgomery) small(value big.Word) []big.Word {
	z := make([]big.Word, len(m.n))
	z[0] = value
	return z
}

// mulAdd returns the two words of ab + c + d.
func mulAdd(a, b, c, d uint) (high, low uint) {
	high, low = bits.Mul(a, b)
	low, carry := bits.Add(low, c, 0)
	high += carry
	low, carry = bits.Add(low, d, 0)
	return high + carry, low
}

// mul sets z to xy, over the size of a word to the power of their length.
func (m *montgomery) mul(z, x, y []big.Word) {
	n := m.n
	sum, x := m.sum[:len(n)], x[:len(n)]
	clear(sum)

	var top uint
	for _, digit := range y {
		// Add x times the digit, and the multiple of n that clears the lowest word, which is dropped.
		carry, low := mulAdd(uint(x[0]), uint(digit), uint(sum[0]), 0)
		times := low * m.inverse
		other, _ := mulAdd(uint(n[0]), times, low, 0)

		for k := 1; k < len(n); k++ {
			carry, low = mulAdd(uint(x[k]), uint(digit), uint(sum[k]), carry)
			other, low = mulAdd(uint(n[k]), times, low, other)
			sum[k-1] = big.Word(low)
		}

		low, top = bits.Add(carry, other, top)
		sum[len(n)-1] = big.Word(low)
	}

	if subtract(z, sum, n) > top {
		copy(z, sum)
	}
}

// sub sets z to x − y.
func (m *montgomery) sub(z, x, y []big.Word) {
	if subtract(z, x, y) == 0 {
		return
	}

	var word, carry uint
	for k := range z {
		word, carry = bits.Add(uint(z[k]), uint(m.n[k]), carry)
		z[k] = big.Word(word)
	}
}

func subtract(z, x, y []big.Word) (borrow uint) {
	var word uint
	for k := range z {
		word, borrow = bits.Sub(uint(x[k]), uint(y[k]), borrow)
		z[k] = big.Word(word)
	}
	return borrow
}
