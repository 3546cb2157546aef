// Package classes lists conjugacy classes: those of the modular group with a trace
// (Fine), and the hyperbolic ones of any Hecke group up to a discriminant (Pohl and
// Spratte). It also solves Fine's generalized two-square problem.
package classes

import (
	"cmp"
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Class is a hyperbolic class, as a cyclic word in the inverses of the g_k. For the
// modular group those are Fine's blocks xy = T and xy² = [1,0;1,1].
type Class struct {
	Runs  []Run
	Trace float64
	Level int // it is this power of a primitive class
}

// Run is the K'th letter, Count times.
type Run struct{ K, Count int32 }

// Branches returns the word.
func (c Class) Branches() (word []hecke.Branch) {
	for _, r := range c.Runs {
		word = append(word, hecke.Branch{K: int(r.K), Count: big.NewInt(int64(r.Count))})
	}
	return word
}

// Matrix multiplies the word out. No entry is negative.
func (c Class) Matrix(g hecke.Group) exact.Matrix {
	m := g.Identity()
	for _, b := range c.Branches() {
		m = m.Mul(g.Branch(b))
	}
	return m
}

// Length returns the length of the closed geodesic.
func (c Class) Length() float64 { return 2 * math.Acosh(c.Trace/2) }

// UpTo returns the hyperbolic classes with trace² − 4 at most a bound, by their
// traces (Theorem 5.10). Of more than limit it returns the first, and reports false.
func UpTo(ctx context.Context, g hecke.Group, bound exact.Number, limit int) (found []Class, complete bool, err error) {
	if err := cmp.Or(validate.Numbers(g.Field, &bound), validate.Count("limit", limit)); err != nil {
		return nil, false, err
	}

	// There are about x/log x of them up to x, so a bound that is far too high is not tried.
	wanted := float64(limit) + 20
	for x := 2 * wanted * math.Log(wanted); ; x *= 2 {
		s := search{ctx: ctx, group: g, bound: bound}
		complete = bound.Float() <= x
		if !complete {
			s.bound = g.Int(int64(x))
		}

		s.run()
		if ctx.Err() != nil {
			return nil, false, ctx.Err()
		}

		if complete || len(s.found) > limit {
			sortByTrace(g, s.found, limit)
			return s.found[:min(limit, len(s.found))], complete && len(s.found) <= limit, nil
		}
	}
}

// search runs through the words that are least among their rotations, as
// Fredricksen, Kessler and Maiorana do. A further letter never lowers the trace.
type search struct {
	ctx   context.Context
	group hecke.Group
	bound exact.Number

	top     float64 // the greatest trace
	letters [][4]float64
	word    []int32
	found   []Class
}

func (s *search) run() {
	s.top = math.Sqrt(max(0, s.bound.Float()+4))

	s.letters = make([][4]float64, s.group.Q())
	for k := 1; k < s.group.Q(); k++ {
		m := s.group.Branch(hecke.Branch{K: k, Count: big.NewInt(1)})
		s.letters[k] = [4]float64{m.A.Float(), m.B.Float(), m.C.Float(), m.D.Float()}
	}

	for k := 1; k < s.group.Q()-1; k++ {
		s.extend(s.letters[k], int32(k), 1)
	}
}

// extend adds a letter, after which the word has the matrix m and repeats with a period.
func (s *search) extend(m [4]float64, letter int32, period int) {
	const slack = 1e-9 // more than [Class.traceError] for a word of a million letters

	least := m[0] + m[3]
	if m[2] == 0 { // a power of T must still take another letter
		least += m[1]
		progress.Report(s.ctx, math.Pow(m[1]/s.top, 0.1))
	}
	if least > s.top*(1+slack) || len(s.found)%256 == 0 && s.ctx.Err() != nil {
		return
	}

	s.word = append(s.word, letter)
	n := len(s.word)
	if n%period == 0 && m[2] != 0 {
		c := Class{Runs: s.runs(), Trace: least, Level: n / period}
		if least < s.top*(1-slack) || s.isWithinBound(c) {
			s.found = append(s.found, c)
		}
	}

	// The least letter that may come next keeps the period, and any greater one makes the whole word the period.
	for k := s.word[n-period]; int(k) < len(s.letters); k++ {
		l := &s.letters[k]
		product := [4]float64{
			m[0]*l[0] + m[1]*l[2], m[0]*l[1] + m[1]*l[3],
			m[2]*l[0] + m[3]*l[2], m[2]*l[1] + m[3]*l[3],
		}
		s.extend(product, k, period)
		period = n + 1
	}
	s.word = s.word[:n-1]
}

// isWithinBound decides exactly, for a class whose trace floats do not tell from the greatest.
func (s *search) isWithinBound(c Class) bool {
	trace := c.Matrix(s.group).Trace()
	return trace.Mul(trace).Sub(s.group.Int(4)).Cmp(s.bound) <= 0
}

func (s *search) runs() (runs []Run) {
	for n, k := range s.word {
		if n > 0 && s.word[n-1] == k && (k == 1 || int(k) == s.group.Q()-1) {
			runs[len(runs)-1].Count++
		} else {
			runs = append(runs, Run{k, 1})
		}
	}
	return runs
}
