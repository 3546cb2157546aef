package topic

import (
	"context"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
)

// Readout describes the point under the pointer in one short line: z to some
// decimal places, and the word of its tile unless ctx ends first.
func Readout(ctx context.Context, g hecke.Group, letters notation.Letters, z precise.Complex, places int) string {
	line := "z = " + notation.ShortDecimal(z, places)
	if z.Im.Sign() <= 0 {
		return line
	}
	y := g.Rat(z.Im.Rat())
	r, err := g.Reduce(ctx, exact.NewPoint(g.Rat(z.Re.Rat()), y.Mul(y)))
	if err != nil {
		return line
	}
	return line + "    tile " + notation.Word{Word: r.Tile(), Letters: letters}.Short()
}
