package figure

import (
	"context"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// Readout describes a point in one line: what the answer has there, or else z, its tile, and
// the value of the function if its portrait is shown. What ctx leaves no time for is left out.
func (f Figure) Readout(ctx context.Context, cache *Cache, answer *topic.Answer, p topic.Pointer) string {
	if answer != nil && answer.Hover != nil {
		if line := answer.Hover(ctx, p); line != "" {
			return line
		}
	}

	g, err := f.HeckeGroup()
	if err != nil || !p.Inside() || isFlat(answer) {
		return ""
	}

	line := "z = " + write.ShortDecimal(p.Z, p.Places())
	if reduction, err := g.Reduce(ctx, g.Point(p.Z)); err == nil {
		line += "    tile " + write.Word{Word: reduction.Tile(), Letters: f.Letters}.Short()
	}

	if f.Layers.Has(render.Function) {
		if value, err := f.valueAt(ctx, cache, g, answer, p.Text()); err == nil {
			line += "    f(z) ≈ " + value.Format(write.Plain)
		}
	}
	return line
}

// valueAt takes the point as it is written, so that the value is the one that a click there gives.
func (f Figure) valueAt(
	ctx context.Context, cache *Cache, g hecke.Group, answer *topic.Answer, point string,
) (write.Value, error) {
	const digits = 6

	formula, err := f.formula(ctx, cache, g, answer)
	if err != nil {
		return nil, err
	}

	z, err := read.Number(g, point)
	if err != nil {
		return nil, err
	}

	value, err := formula.Evaluate(ctx, z.Value(), digits)
	return write.FunctionValue{Result: value, Digits: digits}, err
}
