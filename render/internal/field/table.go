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
	t := &table{
		formula: formula, coding: coding, group: g,
		perX: tableColumns / g.LambdaFloat(), perInverseY: tableRows * imag(g.Rho()),
		entries: make([]packed, stride*(tableRows+2)),
	}
	ctx = progress.Part(ctx, 0, 0)

	err := t.eachCell(ctx, func(s *modfunc.Sampler, column, row int) {
		t.entries[row*stride+column] = t.outright(s, float64(column), float64(row))
	})
	if err != nil {
		return nil, err
	}

	// The marks wait until no goroutine reads the entries.
	wrong := make([]bool, len(t.entries))
	err = t.eachCell(ctx, func(s *modfunc.Sampler, column, row int) {
		if column <= tableColumns && row <= tableRows {
			at := row*stride + column
			q := t.quad(uint(at))
			wrong[at] = q.steep() || !q.predicts(t.outright(s, float64(column)+0.5, float64(row)+0.5))
		}
	})
	if err != nil {
		return nil, err
	}

	for at, bad := range wrong {
		if bad {
			t.entries[at] |= rough
		}
	}
	return t, nil
}

// outright computes the colour at a place in the grid.
func (t *table) outright(s *modfunc.Sampler, column, row float64) packed {
	log, err := s.Log(complex((column-tableColumns/2)/t.perX, t.perInverseY/max(row, 1e-6)))
	return colorOf(t.coding, log, err)
}

// eachCell visits the cells in parallel, but for those wholly below the unit circle, which are never looked up.
func (t *table) eachCell(ctx context.Context, visit func(s *modfunc.Sampler, column, row int)) error {
	return rows.Each(ctx, tableRows+2, func() func(int) {
		s := t.formula.Sampler()
		return func(row int) {
			y := t.perInverseY / max(float64(row-2), 1e-6)
			for column := range stride {
				if x := (math.Abs(float64(column-tableColumns/2)) + 2) / t.perX; x*x+y*y >= 1 {
					visit(s, column, row)
				}
			}
		}
	})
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
