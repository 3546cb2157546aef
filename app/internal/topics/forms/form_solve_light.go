package forms

import (
	"math/big"
	"slices"

	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// rows returns the solutions that the table lists.
func (e *equation) rows() []quadform.Vector { return slices.Concat(e.Orbits, e.next) }

// regionOf returns the region of which a solution is a multiple, and the factor. That is 0 for the vector 0.
func regionOf(v quadform.Vector) (topograph.Vector, *big.Int) {
	x, _ := v.X.BigInt()
	y, _ := v.Y.BigInt()

	times := new(big.Int).GCD(nil, nil, x, y)
	if times.Sign() == 0 {
		return topograph.Vector{X: x, Y: y}, times
	}
	return topograph.Vector{X: new(big.Int).Quo(x, times), Y: new(big.Int).Quo(y, times)}, times
}

// tables lists the solutions, if there are any.
func (e *equation) tables() []*topic.Table {
	rows := e.rows()
	if len(rows) == 0 {
		return nil
	}

	common := func(k int) *big.Int {
		_, times := regionOf(rows[k])
		return times
	}

	return []*topic.Table{{
		Title: "Solutions",
		Rows:  len(rows),
		Item:  func(k int) write.Value { return showSolution(rows[k]) },
		Columns: []topic.Column{
			{
				Title: "x", Share: 0.42,
				Cell:    func(k int) write.Value { return show.Number(rows[k].X) },
				Compare: func(a, b int) int { return rows[a].X.Cmp(rows[b].X) },
			},
			{
				Title: "y", Share: 0.42,
				Cell:    func(k int) write.Value { return show.Number(rows[k].Y) },
				Compare: func(a, b int) int { return rows[a].Y.Cmp(rows[b].Y) },
			},
			{
				Title: "gcd", Share: 0.16,
				Cell:    func(k int) write.Value { return show.Integer(common(k)) },
				Compare: func(a, b int) int { return common(a).Cmp(common(b)) },
			},
		},
	}}
}
