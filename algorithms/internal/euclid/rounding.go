package euclid

import (
	"context"
	"math/big"
)

// Nearest returns the digits of x = b₀ + 1/(b₁ + …), each the integer nearest to what is left, as far as they follow
// from some regular quotients after which x does not end. No tie can occur so early.
func Nearest(quotients []*big.Int) []*big.Int {
	one := big.NewInt(1)

	// What is left is ±y or ±(y + 1), where y begins with the k'th quotient.
	t := tape{quotients: make([]*big.Int, 0, len(quotients))}
	negative, carry := false, uint(0)
	for k := 0; k+1 < len(quotients); k++ {
		roundsUp := quotients[k+1].Cmp(one) == 0
		if roundsUp {
			carry++
		}

		digit := t.writeSum(quotients[k], carry)
		if negative {
			digit.Neg(digit)
		}

		// a + 1/(1 + 1/y) = (a + 1) − 1/(y + 1)
		carry = 0
		if roundsUp {
			negative, carry = !negative, 1
			k++
		}
	}
	return t.quotients
}

// Minus is [Nearest] for up to limit digits of x = b₀ − 1/(b₁ − …), each rounded up. The fraction [a₀; a₁, a₂, a₃, …]
// has the digits a₀ + 1, then a₁ − 1 twos, then a₂ + 2, then a₃ − 1 twos, and so on.
func Minus(ctx context.Context, quotients []*big.Int, limit int) ([]*big.Int, error) {
	t := tape{limit: limit}
	for k := 0; k < len(quotients) && !t.isFull(); k++ {
		q := quotients[k]
		if k%2 == 0 {
			t.writeSum(q, uint(min(2, k+1)))
			continue
		}

		for twos := int64(1); (!q.IsInt64() || twos < q.Int64()) && !t.isFull() && ctx.Err() == nil; twos++ {
			t.write(2)
		}
	}
	return t.quotients, ctx.Err()
}
