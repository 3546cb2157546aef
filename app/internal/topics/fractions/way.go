package fractions

import (
	"context"
	"math"
	"math/big"
	"sort"

	"horocycle/algorithms/cutting"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// way is the runs of triangles that lead to a number. More of them are drawn than are listed.
type way struct {
	cutting.Way
	listed int
	end    *boundaryPoint
}

// wayEffort finds enough digits of a number like π for the narrowest view.
func wayEffort(terms, limit int) cutting.Effort {
	const drawnDigits = 1000

	return cutting.Effort{Exact: max(limit, terms), Certain: max(drawnDigits, min(terms, cutting.MostRuns))}
}

func (r fractionRequest) newWay(found cutting.Way, end *boundaryPoint) way {
	listed := shownTerms(found.Digits, found.Digits.Complete, r.terms, cfTerms.Given(r.question))
	return way{Way: found, listed: min(listed, len(found.Runs)), end: end}
}

// isWhole reports whether the listed runs reach the end.
func (w way) isWhole() bool { return w.Ends() && w.listed == len(w.Runs) }

// isLast reports whether a run reaches the end.
func (w way) isLast(k int) bool { return w.Ends() && k == len(w.Runs)-1 }

// fraction returns the digits that the first runs give, or all of them if they repeat.
func (w way) fraction(runs int) write.Fraction {
	f := w.Digits.Fraction
	if len(f.Period) > 0 && len(f.Preperiod)+len(f.Period) <= runs {
		return write.Fraction{Fraction: f}
	}

	f.Preperiod, f.Period = nil, nil
	for _, run := range w.Runs[:runs] {
		f.Preperiod = append(f.Preperiod, run.Length)
	}
	return write.Fraction{Fraction: f, Cut: !w.Ends() || runs < len(w.Runs)}
}

// steps returns how many of the listed runs a view can follow.
func (w way) steps() int {
	const deepestBits = 1500 // of a denominator

	return sort.Search(w.listed, func(k int) bool { return w.Runs[k].Pivot.Q.BitLen() > deepestBits })
}

// columns returns the matrix that takes ∞ and 0 to two vertices.
func columns(first, second cutting.Vertex) exact.Matrix {
	one := hecke.Modular().Int(1)
	return exact.Matrix{A: one.Times(first.P), B: one.Times(second.P), C: one.Times(first.Q), D: one.Times(second.Q)}
}

func cusp(v cutting.Vertex) write.Value { return show.Cusp(columns(v, v)) }

func vertexBits(v cutting.Vertex) uint { return uint(max(v.P.BitLen(), v.Q.BitLen())) }

// fan is a run as it is seen from one of its lines. Its frame takes ∞ to the pivot, and n·direction to the n'th
// mediant after that line.
type fan struct {
	frame     *precise.Mobius
	direction float64
	prec      uint
}

// fanAt returns the fan from the line that follows so many triangles of a run.
func fanAt(run cutting.Run, triangles *big.Int, view camera.View) fan {
	mediant := run.Mediant(triangles)
	m, direction := columns(run.Pivot, mediant), 1.0
	if !run.Left {
		m.A, m.C, direction = m.A.Neg(), m.C.Neg(), -1
	}

	prec := view.Prec() + 64 + 2*max(vertexBits(run.Pivot), vertexBits(mediant))
	frame := m.Approx(prec)
	return fan{frame: &frame, direction: direction, prec: prec}
}

// point returns the point of the frame that lies so many triangles along, at a height.
func (f fan) point(along, height float64) complex128 { return complex(f.direction*along, height) }

func (f fan) place(along, height float64) scene.Place {
	return scene.Place{Frame: f.frame, Z: f.point(along, height)}
}

// along returns how many triangles along a point lies, or false if it is the pivot.
func (f fan) along(p scene.Place) (precise.Real, bool) {
	z, finite := p.Under(f.frame.Inverse())
	return z.Re.Times(f.direction), finite
}

// triangleAt returns which triangle of a run is nearest to a point, from 0, and whether the point is past them all.
func triangleAt(run cutting.Run, p scene.Place, view camera.View) (triangle *big.Int, past bool) {
	along, finite := fanAt(run, run.Length, view).along(p)
	if finite && along.Sign() >= 0 {
		return new(big.Int).Sub(run.Length, big.NewInt(1)), true
	}

	triangle = new(big.Int)
	if finite {
		triangle.Add(run.Length, along.Floor())
	}
	if triangle.Sign() < 0 {
		triangle.SetInt64(0)
	}
	return triangle, false
}

// runAt returns the first run that a point is not past. The half-planes past the runs are nested.
func (w way) runAt(p scene.Place, view camera.View) int {
	// A point of the view is past no line that is far smaller than a pixel.
	reach := sort.Search(len(w.Runs), func(k int) bool { return uint(w.Runs[k].Other.Q.BitLen()) > view.Prec() })

	return sort.Search(reach, func(k int) bool {
		_, past := triangleAt(w.Runs[k], p, view)
		return !past
	})
}

// progress returns how far a part of a step goes along a run, as whole triangles and a share of the next.
// A long run is taken by its logarithm, as the camera takes it.
func progress(length *big.Int, part float64) (*big.Int, float64) {
	if part >= 1 {
		return length, 0
	}

	log2 := part * precise.FromInt(length, 64).Plus(1).LogAbs() / math.Ln2
	along := precise.FromFloat(math.Exp2(log2-math.Floor(log2)), 64).Shift(int(log2)).Plus(-1)
	whole := along.Floor()
	if whole.Cmp(length) >= 0 {
		return length, 0
	}
	return whole, along.Sub(precise.FromInt(whole, 64+uint(whole.BitLen()))).Float()
}

// position returns the run that is being played, and how far along it the time has come.
func (w way) position(now topic.Moment) (k int, triangles *big.Int, share float64) {
	k, part := now.Progress(w.steps())
	if k == w.steps() {
		k, part = k-1, 1
	}

	triangles, share = progress(w.Runs[k].Length, part)
	return k, triangles, share
}

// clickAxis picks the real number beneath the pointer.
func clickAxis(_ context.Context, p topic.Pointer) topic.Texts {
	p.Z.Im = precise.Real{}
	return topic.Texts{topic.MainKey: p.Text()}
}

// litVertex shows the j'th mediant of a run.
func litVertex(run cutting.Run, j *big.Int, view camera.View) []scene.Dot {
	return sketch.LitPoint(fanAt(run, j, view).place(0, 0), "")
}
