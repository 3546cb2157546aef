package hecke

import (
	"context"
	"math"
	"math/big"
	"slices"
	"sort"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Branch is g_K^−Count, for one of Pohl and Spratte's elements g_1 … g_(q−1).
// The inverse of g_k is −(TS)ᵏS. It has no negative entry, and takes the positive
// axis to the k'th interval beneath the ideal q-gon, counted from ∞. Only the
// parabolic g_1 and g_(q−1) come in runs.
type Branch struct {
	K     int
	Count *big.Int
}

var sineTables [exact.MaxQ + 1]struct {
	once  sync.Once
	sines []exact.Number
}

// sine returns sin(kπ/q)/sin(π/q), for k from 0 to q.
func (g Group) sine(k int) exact.Number {
	table := &sineTables[g.Q()]
	table.once.Do(func() {
		table.sines = []exact.Number{g.Int(0), g.Int(1)}
		for k := 1; k < g.Q(); k++ {
			table.sines = append(table.sines, table.sines[k].TimesLambda().Sub(table.sines[k-1]))
		}
	})
	return table.sines[k]
}

func (g Group) mustHave(b Branch) {
	validate.Must(validate.Range("branch", b.K, 1, g.Q()-1))
	if b.Count == nil {
		panic("hecke: the count of a branch is nil")
	}
}

// Branch returns the matrix of b.
func (g Group) Branch(b Branch) exact.Matrix {
	g.mustHave(b)
	if b.K != 1 && b.K != g.Q()-1 && !isOne(b.Count) {
		return g.Branch(Branch{b.K, big.NewInt(1)}).Power(b.Count)
	}

	diagonal := g.sine(b.K)
	return exact.Matrix{A: diagonal, B: g.sine(b.K + 1).Times(b.Count), C: g.sine(b.K - 1).Times(b.Count), D: diagonal}
}

// IntervalEnd returns the left end g_k⁻¹·0 of the k'th interval, for k from 1 to q−1.
func (g Group) IntervalEnd(k int) float64 {
	validate.Must(validate.Range("interval", k, 1, g.Q()-1))

	angle := math.Pi / float64(g.Q())
	return math.Sin(float64(g.Q()-k-1)*angle) / math.Sin(float64(k)*angle)
}

// Interval returns the k with g_k⁻¹·0 ≤ x < g_k⁻¹·∞, for an x ≥ 0 that is known
// roughly, and exactly through the sign of x − num/den.
func (g Group) Interval(rough float64, compare func(num, den exact.Number) int) int {
	if compare == nil {
		panic("hecke: the function that compares is nil")
	}

	return 1 + sort.Search(g.Q()-2, func(n int) bool {
		if gap := rough - g.IntervalEnd(n+1); math.Abs(gap) > 1e-9 {
			return gap > 0
		}
		return compare(g.sine(n+2), g.sine(n+1)) >= 0
	})
}

// spell writes a branch in S and T, the shorter way round the q-gon.
func (g Group) spell(b Branch) Word {
	g.mustHave(b)

	switch {
	case b.K == 1:
		return Word{Translation(b.Count)}
	case b.K == g.Q()-1:
		return Word{Inversion(), Translation(neg(b.Count)), Inversion()}
	case 2*b.K > g.Q():
		return append(slices.Repeat(Word{Inversion(), Translation(big.NewInt(-1))}, g.Q()-b.K), Inversion())
	}
	return append(slices.Repeat(Word{Translation(big.NewInt(1)), Inversion()}, b.K-1), Translation(b.Count))
}

// Decision is a run of Pohl and Spratte's Algorithm 2 on a matrix m:
//
//	m = ±T^Shift · Branches · Rest · S (if Flipped)
//
// Rest is the identity for a member, and otherwise has entries of both signs.
type Decision struct {
	Member   bool
	Shift    *big.Int
	Branches []Branch
	Rest     exact.Matrix
	Flipped  bool
}

// Decide tells whether a matrix of determinant 1 lies in the group.
func (g Group) Decide(ctx context.Context, m exact.Matrix) (Decision, error) {
	m, err := validate.Unimodular(g.Field, m)
	if err != nil {
		return Decision{}, err
	}

	d, h := g.startDecision(m)
	leaps := g.branchLeaper(func(b Branch) { d.Branches = append(d.Branches, b) })
	for !h.Equal(g.Identity()) && min(h.A.Sign(), h.B.Sign(), h.C.Sign(), h.D.Sign()) >= 0 {
		if err := ctx.Err(); err != nil {
			return d, err
		}
		progress.Report(ctx, max(0, 1-float64(h.BitLen())/float64(m.BitLen())))

		if rest, ok := leaps.leapBranches(ctx, h); ok {
			h = rest
			continue
		}

		b := g.firstBranch(h)
		d.Branches = append(d.Branches, b)
		h = g.Branch(b).Adjugate().Mul(h)
	}

	d.Rest, d.Member = h, h.Equal(g.Identity())
	if !d.Member {
		return d, nil
	}
	return d, g.checkWord(ctx, g.SpellDecision(d), m)
}

// startDecision finds the shift and the flip. What is left of m after those takes 0 and ∞ to points in that order,
// neither of which is negative.
func (g Group) startDecision(m exact.Matrix) (d Decision, rest exact.Matrix) {
	d.Shift = new(big.Int)
	for _, end := range [][2]exact.Number{{m.A, m.C}, {m.B, m.D}} {
		if end[0].Sign()*end[1].Sign() < 0 {
			d.Shift = slices.MinFunc([]*big.Int{d.Shift, end[0].FloorQuo(end[1].TimesLambda())}, (*big.Int).Cmp)
		}
	}
	rest = translateLeft(neg(d.Shift), m)

	d.Flipped = rest.D.IsZero() || rest.C.Sign()*rest.D.Sign() < 0 // rest·0 > rest·∞
	if d.Flipped {
		rest = g.Times(rest, Inversion())
	}
	if rest.D.Sign() < 0 {
		rest = rest.Neg()
	}
	return d, rest
}

// firstBranch returns the branch whose interval holds h·0, with the whole of its run.
func (g Group) firstBranch(h exact.Matrix) Branch {
	rough := h.B.Approx(64).Quo(h.D.Approx(64)).Float()
	k := g.Interval(rough, func(num, den exact.Number) int { return h.B.Mul(den).Cmp(h.D.Mul(num)) })

	switch {
	case k == 1:
		return Branch{k, h.B.FloorQuo(h.D.TimesLambda())}
	case k == g.Q()-1 && h.C.Cmp(h.A.TimesLambda()) > 0:
		return Branch{k, h.C.FloorQuo(h.A.TimesLambda())}
	}
	return Branch{k, big.NewInt(1)}
}

// SpellDecision writes a member's decision in S and T.
func (g Group) SpellDecision(d Decision) Word {
	if !d.Member && d.Rest.Field() != nil { // a decision made up of branches alone has no Rest
		panic("hecke: the decision is not that of a member, so it has no word")
	}

	w := append(make(Word, 0, 2*len(d.Branches)+2), Translation(d.Shift))
	for _, b := range d.Branches {
		w = append(w, g.spell(b)...)
	}
	if d.Flipped {
		w = append(w, Inversion())
	}
	return w.Merged()
}

// Sign returns the sign in m = ±T^Shift · Branches · S (if Flipped), for the member m whose decision this is.
func (d Decision) Sign(m exact.Matrix) int {
	// The branches multiply to a matrix whose D is positive. A translation in front leaves that entry alone, and S
	// behind moves it to C.
	if d.Flipped {
		return m.C.Sign()
	}
	return m.D.Sign()
}
