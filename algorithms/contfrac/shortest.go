package contfrac

import (
	"math/big"
	"slices"

	"horocycle/algorithms/internal/validate"
)

// fork is a rational with the shortest ways to expand it.
type fork struct {
	length int
	count  *big.Int
	ways   []way
}

type way struct {
	digit *big.Int
	rest  *fork // nil after the last digit
}

// Shortest returns up to limit of the shortest expansions b₀ + 1/(b₁ + …) of a
// rational, and how many there are (Corollary 3.15). They are the shortest paths
// from ∞ through tangent Ford disks. Such a path leaves each disk by one of the two
// neighbours that enclose its goal, so each digit is a floor or a ceiling.
func Shortest(x *big.Rat, limit int) (expansions [][]*big.Int, count *big.Int) {
	validate.Must(validate.Count("limit", limit))
	if x == nil {
		panic("contfrac: the rational number is nil")
	}

	top := forks{}.at(x.Num(), x.Denom())
	var walk func(f *fork, digits []*big.Int)
	walk = func(f *fork, digits []*big.Int) {
		if f == nil {
			expansions = append(expansions, slices.Clone(digits))
			return
		}
		for _, w := range f.ways {
			if len(expansions) < limit {
				walk(w.rest, append(digits, w.digit))
			}
		}
	}
	walk(top, nil)
	return expansions, top.count
}

// forks remembers the numbers met, which are few: the ways merge again at once.
type forks map[string]*fork

// at returns the fork at p/q, for q > 0.
func (known forks) at(p, q *big.Int) *fork {
	key := p.Text(62) + "/" + q.Text(62)
	if f, ok := known[key]; ok {
		return f
	}

	floor, rest := new(big.Int).DivMod(p, q, new(big.Int))
	if rest.Sign() == 0 {
		return &fork{length: 1, count: big.NewInt(1), ways: []way{{digit: floor}}}
	}

	f := new(fork)
	for _, option := range []struct{ digit, top, gap *big.Int }{
		{floor, q, rest},
		{new(big.Int).Add(floor, big.NewInt(1)), new(big.Int).Neg(q), new(big.Int).Sub(q, rest)},
	} {
		// A way that leaves more than ⅔ meets the other's disk after one more step, too late.
		if new(big.Int).Mul(option.gap, big.NewInt(3)).Cmp(new(big.Int).Lsh(q, 1)) <= 0 {
			f.offer(way{option.digit, known.at(option.top, option.gap)})
		}
	}

	known[key] = f
	return f
}

// offer adds a way unless a shorter one is known, and drops those that are longer.
func (f *fork) offer(w way) {
	length := w.rest.length + 1
	if f.ways == nil || length < f.length {
		*f = fork{length: length, count: new(big.Int)}
	}
	if length == f.length {
		f.ways = append(f.ways, w)
		f.count.Add(f.count, w.rest.count)
	}
}
