package field

import (
	"context"
	"math"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/progress"
	"horocycle/render/internal/rows"
	"horocycle/render/palette"
)

const (
	tableColumns = 512
	tableRows    = 384
	stride       = tableColumns + 2
)

// table holds an invariant function's colours on a grid over the fundamental
// domain, in the coordinates Re z and 1/Im z. Between its points it
// interpolates, except in cells where a trial shows that to be wrong: at zeros,
// poles, branch cuts and contours.
type table struct {
	formula *modfunc.Expr
	coding  palette.Coding
	group   hecke.Group

	perX, perInverseY float64
	entries           []packed
}

func newTable(ctx context.Context, formula *modfunc.Expr, coding palette.Coding, g hecke.Group) (*table, error) {
	t := &table{formula, coding, g, tableColumns / g.LambdaFloat(), tableRows * imag(g.Rho()), make([]packed, stride*(tableRows+2))}
	ctx = progress.Part(ctx, 0, 0)
	exact := func(s *modfunc.Sampler, column, row float64) packed {
		log, err := s.Log(complex((column-tableColumns/2)/t.perX, t.perInverseY/max(row, 1e-6)))
		return colorOf(coding, log, err)
	}
	// Cells wholly below the unit circle are never looked up.
	each := func(do func(s *modfunc.Sampler, column, row int)) error {
		return rows.Each(ctx, tableRows+2, func() func(int) {
			s := formula.Sampler()
			return func(row int) {
				for column := range stride {
					x, y := (math.Abs(float64(column-tableColumns/2))+2)/t.perX, t.perInverseY/max(float64(row-2), 1e-6)
					if x*x+y*y >= 1 {
						do(s, column, row)
					}
				}
			}
		})
	}
	if err := each(func(s *modfunc.Sampler, column, row int) {
		t.entries[row*stride+column] = exact(s, float64(column), float64(row))
	}); err != nil {
		return nil, err
	}
	wrong := make([]bool, len(t.entries))
	if err := each(func(s *modfunc.Sampler, column, row int) {
		if at := row*stride + column; column <= tableColumns && row <= tableRows {
			q := t.quad(uint(at))
			wrong[at] = q.steep() || !q.predicts(exact(s, float64(column)+0.5, float64(row)+0.5))
		}
	}); err != nil {
		return nil, err
	}
	for at, bad := range wrong {
		if bad {
			t.entries[at] |= rough
		}
	}
	return t, nil
}

func (t *table) quad(at uint) quad {
	return quad{t.entries[at], t.entries[at+1] &^ rough, t.entries[at+stride] &^ rough, t.entries[at+stride+1] &^ rough}
}

// lookUp returns the colour at a point of the fundamental domain, or false if
// the table cannot tell.
func (t *table) lookUp(x, y float64) (packed, bool) {
	// Only the place within a cell is rounded, since a contour may run along the cell's side.
	const halves = 2 * blendSteps
	u, v := uint(int((x*t.perX+tableColumns/2)*halves)), uint(int(t.perInverseY*halves/y))
	at := v/halves*stride + u/halves
	if at >= uint(len(t.entries)-stride-1) || t.entries[at]&rough != 0 {
		return 0, false
	}
	return t.quad(at).blend(packed(u%halves+1)/2, packed(v%halves+1)/2) | t.entries[at]&zone, true
}
