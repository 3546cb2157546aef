package quadform

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
)

// This file compares forms with real zeros that do not belong to a Hecke group. The steps g_k toward a zero are a
// path in the tree that is dual to the Farey tessellation. Two paths to one end of a tree merge, so the walks of two
// equivalent forms meet, unless they stop at a cusp. A walk need neither stop nor come round, and so has limits.

// The limits of a walk.
const (
	mostRuns      = 50_000
	mostKeyBytes  = 1 << 26
	roomForGrowth = 512 // bits, beyond twice the length of the longer form
)

type walkState uint8

const (
	walking walkState = iota
	cameRound
	reachedCusp
	gaveUp
)

// walk follows a form's first zero, a whole run at a time.
type walk struct {
	group hecke.Group
	zero  zero
	state walkState

	first exact.Matrix // makes the zero positive
	runs  []hecke.Branch

	seen     map[string]int // the number of runs that lead to each form, from the first that is reduced
	keyBytes int
	mostBits int
}

func newWalk(g hecke.Group, f Form, mostBits int) *walk {
	w := &walk{group: g, zero: zero{f, f.Disc()}, first: g.Identity(), seen: map[string]int{}, mostBits: mostBits}

	switch {
	case w.zero.atCusp():
		w.state = reachedCusp
	case w.zero.sign() < 0:
		w.first = g.Matrix(0, -1, 1, 0)
		w.zero.Form = f.After(w.first)
	}
	return w
}

// advance takes one run. It returns the key under which it has recorded the new form, or "".
func (w *walk) advance() string {
	run := w.zero.branch(w.group)
	w.runs = append(w.runs, run)
	w.zero.Form = w.zero.After(w.group.Branch(run))

	switch {
	case w.zero.atCusp():
		w.state = reachedCusp
		return ""
	case w.zero.bitLen() > w.mostBits || len(w.seen) >= mostRuns || w.keyBytes > mostKeyBytes:
		w.state = gaveUp
		return ""
	case w.zero.disc.Sign() > 0 && w.zero.A.Sign() == w.zero.C.Sign(): // not yet reduced
		return ""
	}

	key := exact.Key(w.zero.A, w.zero.B, w.zero.C)
	if _, again := w.seen[key]; again {
		w.state = cameRound
		return ""
	}

	w.seen[key] = len(w.runs)
	w.keyBytes += len(key)
	return key
}

// matrixTo returns the product of the steps that lead to a recorded form.
func (w *walk) matrixTo(key string) exact.Matrix {
	m := w.first
	for _, run := range w.runs[:w.seen[key]] {
		m = m.Mul(w.group.Branch(run))
	}
	return m
}

// excludes reports whether two walks that have not met never will. One that came round has seen every reduced form of
// its class at which a run ends, and its zeros are no cusps.
func (w *walk) excludes(other *walk) bool {
	return w.state == cameRound && (len(other.seen) > 0 || other.state == reachedCusp)
}

// compareByWalks compares two forms of one discriminant, which is not negative, by the walks toward their first zeros.
func compareByWalks(ctx context.Context, g hecke.Group, from, to Form) (exact.Matrix, Verdict, error) {
	mostBits := 2*max(from.bitLen(), to.bitLen()) + roomForGrowth
	walks := [2]*walk{newWalk(g, from, mostBits), newWalk(g, to, mostBits)}

	for k := 0; walks[0].state == walking || walks[1].state == walking; k = 1 - k {
		if err := ctx.Err(); err != nil {
			return exact.Matrix{}, No, err
		}

		this, other := walks[k], walks[1-k]
		if this.state != walking {
			continue
		}

		key := this.advance()
		if _, met := other.seen[key]; met {
			return witness(from, to, walks[0].matrixTo(key).Mul(walks[1].matrixTo(key).Adjugate()))
		}
		if this.excludes(other) || other.excludes(this) {
			return exact.Matrix{}, No, nil
		}
	}

	for _, w := range walks {
		if w.state == reachedCusp { // where AC = 0, so B is a root of the discriminant
			return compareAtCusps(ctx, g, from, to, w.zero.B)
		}
	}
	return exact.Matrix{}, Undecided, nil
}

// compareStrangers compares two forms of one positive discriminant.
func compareStrangers(ctx context.Context, g hecke.Group, from, to Form) (exact.Matrix, Verdict, error) {
	m, verdict, err := compareByWalks(ctx, g, from, to)
	if verdict != Undecided {
		return m, verdict, err
	}
	return compareByWalks(ctx, g, from.Neg(), to.Neg()) // the other zeros may be cusps
}

// compareAtCusps compares two forms whose discriminant is root², by a zero that is a cusp.
func compareAtCusps(
	ctx context.Context, g hecke.Group, from, to Form, root exact.Number,
) (exact.Matrix, Verdict, error) {
	roots := []exact.Number{root, root.Neg()}
	if root.IsZero() {
		roots = roots[:1]
	}

	for _, root := range roots {
		first, firstErr := toInfinity(ctx, g, from, root)
		second, secondErr := toInfinity(ctx, g, to, root)
		for _, err := range []error{firstErr, secondErr} {
			if err != nil && !errors.Is(err, hecke.ErrNotCusp) {
				return exact.Matrix{}, No, err
			}
		}

		switch {
		case firstErr == nil && secondErr == nil && from.After(first).Equal(to.After(second)):
			return witness(from, to, first.Mul(second.Adjugate()))
		case firstErr == nil && secondErr == nil,
			firstErr == nil && errors.Is(secondErr, hecke.ErrHyperbolicPoint),
			secondErr == nil && errors.Is(firstErr, hecke.ErrHyperbolicPoint):
			return exact.Matrix{}, No, nil
		}
	}
	return exact.Matrix{}, Undecided, nil
}

// toInfinity returns the member that takes f, of discriminant root², to the one form [0, root, C] in its class with
// 0 ≤ C/(root·λ) < 1, or to [0, 0, C]. There is one just if the zero (−B − root)/2A is a cusp.
func toInfinity(ctx context.Context, g hecke.Group, f Form, root exact.Number) (exact.Matrix, error) {
	p, q := f.secondZero(root)
	square := Form{A: q.Mul(q), B: p.Mul(q).Times(big.NewInt(-2)), C: p.Mul(p)} // (qx − py)²
	moved, err := ByPoint(ctx, g, square)
	if err != nil || root.IsZero() {
		return moved.Matrix, err
	}

	shift := f.After(moved.Matrix).C.FloorQuo(root.TimesLambda())
	return g.Times(moved.Matrix, hecke.Translation(new(big.Int).Neg(shift))), nil
}

// rationalContent returns the greatest rational r for which f/r lies over Z[λ], or 0. Equivalent forms share it.
func (f Form) rationalContent() *big.Rat {
	numerator, denominator := new(big.Int), big.NewInt(1)
	for _, x := range []exact.Number{f.A, f.B, f.C} {
		coefficients := x.Coefficients()
		for k := range coefficients {
			numerator.GCD(nil, nil, numerator, &coefficients[k])
		}
		denominator = arith.LCM(denominator, x.Denominator())
	}
	return new(big.Rat).SetFrac(numerator, denominator)
}
