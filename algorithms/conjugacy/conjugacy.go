// Package conjugacy classifies matrices up to conjugation: in GL₂(Z) as in
// Karpenkov's paper, with the sails of lattice angles, and in the Hecke groups.
package conjugacy

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/euclid"
	"horocycle/algorithms/internal/plain"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/quadform"
)

// Setting is a group in which to conjugate.
type Setting struct {
	Reflections bool // the conjugator may have the determinant −1
	UpToSign    bool
}

var errWrongConjugator = errors.New("internal error: a conjugator does not do its work")

// conjugate returns by·m·by⁻¹, for a by of determinant ±1.
func conjugate(by, m exact.Matrix) exact.Matrix {
	m = by.Mul(m).Mul(by.Adjugate())
	if by.Det().Sign() < 0 {
		return m.Neg()
	}
	return m
}

// Test looks for a by with by·m·by⁻¹ = n. For the modular group m and n may have the
// determinant −1; for another Hecke group they are members, and so is by. A matrix
// is its trace and its form, so this is a question about forms.
func Test(ctx context.Context, g hecke.Group, m, n exact.Matrix, in Setting) (by exact.Matrix, ok bool, err error) {
	m, err = invertible(g, m)
	n, otherErr := invertible(g, n)
	if err := cmp.Or(err, otherErr); err != nil {
		return by, false, err
	}

	mirrors, goals := []exact.Matrix{g.Identity()}, []exact.Matrix{n}
	if in.Reflections {
		mirrors = append(mirrors, g.Matrix(1, 0, 0, -1))
	}
	if in.UpToSign {
		goals = append(goals, n.Neg())
	}

	for _, mirror := range mirrors {
		for _, goal := range goals {
			if !goal.Trace().Equal(m.Trace()) || !goal.Det().Equal(m.Det()) {
				continue
			}

			var verdict quadform.Verdict
			by, verdict, err = equivalent(ctx, g, goal, conjugate(mirror, m))
			if err != nil {
				return by, false, err
			}
			if verdict != quadform.Yes {
				continue
			}

			by = by.Mul(mirror)
			if !conjugate(by, m).Equal(goal) {
				return by, false, errWrongConjugator
			}
			return by, true, nil
		}
	}
	return by, false, nil
}

// equivalent compares the forms of two matrices with one trace and one determinant.
func equivalent(ctx context.Context, g hecke.Group, m, n exact.Matrix) (exact.Matrix, quadform.Verdict, error) {
	from, to := quadform.Of(m), quadform.Of(n)

	switch {
	case g.IsModular() && spectrumOf(m) == Irrational:
		return alongCycles(ctx, m, n)
	case g.IsModular():
		return quadform.Equivalent(ctx, from, to, 1) // there is no cycle to walk
	case m.Trace().Sign() < 0:
		return quadform.EquivalentIn(ctx, g, from.Neg(), to.Neg())
	}
	return quadform.EquivalentIn(ctx, g, from, to)
}

// Spectrum is the kind of a matrix's eigenvalues.
type Spectrum uint8

// Karpenkov's three cases.
const (
	Complex Spectrum = iota
	Rational
	Irrational
)

// String returns the spectrum's name.
func (s Spectrum) String() string { return plain.Name(s, "complex", "rational", "irrational") }

// SpectrumOf classifies a matrix of determinant ±1.
func SpectrumOf(m exact.Matrix) Spectrum {
	validate.Must(checkUnitDet(m))
	return spectrumOf(m)
}

func spectrumOf(m exact.Matrix) Spectrum {
	switch disc := quadform.Of(m).Disc(); {
	case disc.Sign() < 0:
		return Complex
	case disc.IsZero() || m.Trace().IsZero():
		return Rational
	}
	return Irrational
}

// Class is the reduced matrices that are conjugate to one, up to sign.
type Class struct {
	Period []*big.Int // of the sails, if the spectrum is irrational
	Count  int

	matrix, by exact.Matrix    // the first conjugator
	first      exact.Matrix    // what it makes of the matrix
	further    *exact.Products // whose inverses lead on from it
}

// Reduced returns the k'th reduced matrix, and the by with by·m·by⁻¹ = ±reduced.
func (c Class) Reduced(k int) (reduced, by exact.Matrix) {
	validate.Must(validate.Range("index of a reduced matrix", k, 0, c.Count-1))

	reduced, by = c.first, c.by
	if k > 0 {
		further := c.further.First(k).Adjugate()
		reduced, by = conjugate(further, reduced), further.Mul(by)
	}

	if trace := reduced.Trace(); trace.Sign() < 0 || trace.IsZero() && reduced.A.Add(reduced.B).Sign() < 0 {
		reduced = reduced.Neg()
	}
	return reduced, by.Normal()
}

// startingBy returns the class with its first conjugator.
func (c Class) startingBy(by exact.Matrix) Class {
	c.by, c.first = by, conjugate(by, c.matrix)
	return c
}

// Karpenkov classifies a matrix of GL₂(Z). If its spectrum is irrational, the reduced
// matrices are the products of [0,1;1,a] over the rotations of its period.
func Karpenkov(ctx context.Context, m exact.Matrix) (c Class, err error) {
	g := hecke.Modular()
	m, err = invertible(g, m)
	if err != nil {
		return Class{}, err
	}

	c = Class{Count: 1, matrix: m}
	var normal exact.Matrix
	content := func() exact.Number { return g.BigInt(quadform.Of(m).Content()) }

	switch spectrum := spectrumOf(m); {
	case spectrum == Complex:
		normal = exact.Matrix{A: m.Trace().Abs(), B: g.Int(1), C: g.Int(-1), D: g.Int(0)}
	case spectrum == Rational && m.Det().Sign() > 0:
		normal = exact.Matrix{A: g.Int(1), B: content(), C: g.Int(0), D: g.Int(1)}
	case spectrum == Rational:
		normal = exact.Matrix{A: g.Int(1), B: g.Int(2).Sub(content()), C: g.Int(0), D: g.Int(-1)}
	default:
		angles, err := NewTwoAngles(ctx, m, Vector{big.NewInt(1), big.NewInt(1)})
		if err != nil {
			return c, err
		}

		c.Period = slices.Clone(angles.Period()) // without the rest of the long sequence
		c.Count = euclid.ShortestPeriod(c.Period)
		c.further, err = Continuants(ctx, c.Period)
		if err != nil {
			return c, err
		}
		normal = c.further.First(len(c.Period))
	}

	by, ok, err := Test(ctx, g, m, normal, Setting{Reflections: true, UpToSign: true})
	if err != nil {
		return c, err
	}
	if !ok {
		return c, errWrongConjugator
	}
	return c.startingBy(by), nil
}

// InHecke classifies a member of a Hecke group. The reduced matrices of a hyperbolic
// one are those of Pohl and Spratte's reduced forms, up to a limit; Period lists their k.
func InHecke(ctx context.Context, g hecke.Group, m exact.Matrix, limit int) (c Class, complete bool, err error) {
	m, err = validate.Unimodular(g.Field, m)
	if err := cmp.Or(err, validate.Count("limit", limit)); err != nil {
		return Class{}, false, err
	}

	if m.Trace().Sign() < 0 {
		m = m.Neg()
	}
	c = Class{Count: 1, matrix: m}
	if spectrumOf(m) != Irrational {
		decision, err := g.Decide(ctx, m)
		if err != nil {
			return Class{}, false, err
		}
		if !decision.Member {
			return Class{}, false, validate.NotInGroup(g, m)
		}

		r, err := quadform.ByPoint(ctx, g, quadform.Of(m))
		if err == nil {
			c = c.startingBy(r.Matrix.Adjugate())
		}
		return c, true, err
	}

	o, err := quadform.PohlSpratte(ctx, g, quadform.Of(m))
	if err != nil {
		return c, false, err
	}
	if o.Stranger != "" {
		return Class{}, false, validate.NotInGroup(g, m)
	}

	letters, complete := quadform.Letters(o.Period, limit)
	for _, k := range letters {
		c.Period = append(c.Period, big.NewInt(int64(k)))
	}
	c = c.startingBy(o.Matrix.Adjugate())
	c.Count = len(letters)
	c.further, err = g.NewProducts(ctx, len(letters), func(m exact.Matrix, k int) exact.Matrix {
		return m.Mul(g.Branch(hecke.Branch{K: letters[k], Count: big.NewInt(1)}))
	})
	return c, complete, err
}
