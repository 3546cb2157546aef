package binform

import (
	"context"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
)

// search looks for the least form about a reduced one.
type search struct {
	Minimum
	ctx        context.Context
	ring       bianchi.Ring
	measure    Measure
	start      Form
	covariants Covariants
	z          space.Point
	factors    []factor
	scale      float64 // the logarithm of the constant before their product, squared

	spent, budget int
	nextCheck     int     // of the context
	logSize       float64 // that a better form cannot exceed
	perSize       float64 // what each factor is multiplied by, so that a product of 1 means that size
	perEnd        float64 // the same for what its first or its last coefficient cannot exceed
}

func newSearch(ctx context.Context, ring bianchi.Ring, r Reduction, measure Measure, budget int) *search {
	s := &search{ctx: ctx, ring: ring, measure: measure, start: r.Reduced, budget: budget}
	s.Minimum = Minimum{Form: r.Reduced, Step: bianchi.Identity()}

	s.covariants = r.Of.After(ring, r.Matrix)
	s.z = s.covariants.Z.Float()
	s.scale = s.covariants.product(bianchi.Point{H: unity}).LogAbs()
	for _, zero := range s.covariants.Zeros {
		s.factors = append(s.factors, slices.Repeat([]factor{newFactor(zero, s.z)}, zero.Multiplicity)...)
	}

	s.tighten()
	s.noteTie(s.Step, s.Form, true)
	return s
}

// slack widens each bound by this share. A bound is a product of n factors, each out by a few times 2⁻⁵³, or a distance
// from z, whose floats are out by at most 2⁻⁴⁸ of its height. That is far less at any degree below 10⁵.
const slack = 1e-9

// logAbove returns more than log n, by enough to cover its rounding and that of a like logarithm taken from it.
func logAbove(n *big.Int) float64 {
	return precise.FromInt(n, 64).LogAbs()*(1+0x1p-48) + slack
}

func (s *search) tighten() {
	n := float64(len(s.factors))

	s.logSize = logAbove(s.Form.Size())
	logEnd := s.logSize
	if s.measure == Height {
		logEnd = logAbove(s.Form.HeightSquared())
		s.logSize = logEnd + math.Log(n+1)
	}

	s.perSize = math.Exp((s.scale - s.logSize) / n)
	s.perEnd = math.Exp((s.scale - logEnd) / n)
}

// radius uses 2^(1−n)·R(F, γj) ≤ ‖F∘γ‖.
func (s *search) radius() float64 {
	level := s.logSize + float64(len(s.factors)-1)*math.Ln2 - s.covariants.Theta.LogAbs()
	return reach(s.covariants.directions(), level, s.start.Ring == bianchi.Integers)
}

func (s *search) try(m bianchi.Matrix) {
	const mostPoints = 300

	if len(s.Points) < mostPoints {
		s.Points = append(s.Points, space.Point{H: 1}.Under(s.ring.Mobius(m, 53).Float()))
	}
	s.spent += 20 * len(s.factors) * len(s.factors)

	f := s.start.After(m)
	isBest := s.measure.compare(f, s.Form) < 0
	if isBest {
		s.Form, s.Step = f, m
		s.tighten()
	}
	s.noteTie(m, f, isBest)
}

// tryTowardZeros shrinks the ball before it is searched. R grows most slowly toward
// the zeros, so when z is high in the cusp the small forms lie that way.
func (s *search) tryTowardZeros() {
	for _, zero := range s.covariants.Zeros {
		if zero.Z.IsZero() || s.z.H < 3 {
			continue
		}

		foot := zero.X.Quo(zero.Z)
		for depth := 0; depth < 4 && foot.Exponent() < int(foot.Prec())-16; depth++ {
			reduced, err := s.ring.Reduce(s.ctx, bianchi.Point{Z: foot, H: unity.Shift(-2 * depth)})
			if err != nil { // the context has ended
				return
			}
			s.try(reduced.Matrix.Inverse())
		}
	}
}

// goOn counts a piece of work, and reports whether the search may continue.
func (s *search) goOn() bool {
	const checkEvery = 4096

	// Other work is counted in larger pieces, which may step over any one number.
	s.spent++
	if s.spent >= s.nextCheck && s.spent < s.budget {
		s.nextCheck = s.spent + checkEvery
		progress.Report(s.ctx, float64(s.spent)/float64(s.budget))
		if s.ctx.Err() != nil {
			s.budget = 0
		}
	}
	return s.spent < s.budget
}

// widest is the greatest radius within which machine words and floats can list a ring's elements.
const widest = 1e15

// enumerate runs through the columns (a, c) with |a − cτ|² + |c|²h² ≤ h·exp(Reach), and reports whether it saw them
// all. They come in shells of growing |c|, so that a search cut short has seen the likeliest.
func (s *search) enumerate() bool {
	room := func() float64 { return s.z.H * math.Exp(s.Reach) * (1 + slack) }

	for shell := firstShell; float64(shell.inner)*s.z.H*s.z.H <= room(); shell = shell.next() {
		searched := min(room(), widest*widest)
		visit := func(c bianchi.Small) bool { return s.columns(c, searched) && s.goOn() }
		if shell.outer > greatestNorm || !shell.each(s.ring, math.Sqrt(searched)/s.z.H, visit) {
			return false
		}

		s.Reach = min(s.Reach, s.radius())
	}

	// A ball that was too wide to be searched in full may have shrunk enough since.
	return room() <= widest*widest && s.spent < s.budget
}

// columns tries the columns with one c that lie within the room. F(a, c) is the first coefficient, whatever the second
// column.
func (s *search) columns(c bianchi.Small, room float64) bool {
	below := s.ring.Float(c)

	worth := func(a complex128, radius float64) bool {
		first, at := 1.0, newColumn(a, below)
		for _, f := range s.factors {
			least, _ := f.sizes(at, radius)
			first = timesAtMost(first, least*least*s.perEnd)
		}
		return s.goOn() && first <= 1
	}

	radius := math.Sqrt(max(0, room-plane.Norm(below)*s.z.H*s.z.H))
	return s.ring.Within(below*s.z.Z, radius, worth, func(a bianchi.Small) bool { return s.translations(a, c) })
}

// translations tries the matrices with a first column. With the factors uX + vZ, the size is
// at least Π max(|u|², |v|²), and the last coefficient is Π v.
func (s *search) translations(a, c bianchi.Small) bool {
	s.spent += 40
	back, coprime := s.ring.Complete(c.Element().Neg(), a.Element())
	if !coprime {
		return s.goOn()
	}

	// Centred on z, the second column is as short as can be, and floats hold it.
	prec := uint(2*back.BitLen()) + 128
	nearest := s.ring.Nearest(s.covariants.Z.Under(s.ring.Mobius(back, prec)).Z)
	back = s.ring.Product(bianchi.Translation(nearest.Neg()), back)

	z := s.covariants.Z.Under(s.ring.Mobius(back, prec)).Float()
	radius := math.Sqrt(max(0, 2*math.Cosh(s.Reach)*z.H*(1+slack)-z.H*z.H-1))
	if radius > widest {
		return false
	}

	first := back.Inverse()
	m := s.ring.Mobius(first, 64).Float()
	left := newColumn(m.A, m.C)

	worth := func(k complex128, radius float64) bool {
		// The sums may cancel, so their rounding goes by the lengths of their terms.
		right := newColumn(m.B+k*m.A, m.D+k*m.C)
		right.aLength += 2 * length(k) * left.aLength
		right.cLength += 2 * length(k) * left.cLength

		size, last := 1.0, 1.0
		for _, f := range s.factors {
			u, uMost := f.sizes(left, 0)
			v, _ := f.sizes(right, 0)
			v = max(0, v-radius*uMost)

			size = timesAtMost(size, max(u, v)*max(u, v)*s.perSize)
			last = timesAtMost(last, v*v*s.perEnd)
		}
		return s.goOn() && size <= 1 && last <= 1
	}

	return s.ring.Within(z.Z, radius+slack, worth, func(k bianchi.Small) bool {
		s.try(s.ring.Product(first, bianchi.Translation(k.Element())))
		return s.goOn()
	})
}
