package render

import (
	"image/color"

	"horocycle/algorithms/modfunc"
	"horocycle/render/internal/field"
	"horocycle/render/palette"
)

// Portrait is what the layer [Function] shows. Drawing is quicker if Formula is
// the same pointer from one picture to the next.
type Portrait struct {
	Formula *modfunc.Expr
	Coding  palette.Coding

	// Typical, unless it is nil, decides an automatic ratio in place of Formula. It keeps the ratio steady in a film
	// whose formula changes.
	Typical *modfunc.Expr
}

// SuitedPalette returns Ponweiser's palette, unless the function would be mostly near black or white in it, or is real
// and so would have only one or two of its hues.
func (p Portrait) SuitedPalette() palette.Palette {
	const washedOut = 3 // the |ln|f|| at which it has a fifth of its saturation or its value left

	if p.Formula == nil {
		return palette.Ponweiser
	}

	survey, parted := field.TakeSurvey(p.Formula), !p.Formula.Holomorphic()
	switch {
	case parted && survey.Positive:
		return palette.Relief
	case parted && survey.Real, survey.Size > washedOut:
		return palette.Dusk
	}
	return palette.Ponweiser
}

func (p Picture) hasPortrait() bool { return p.Layers.Has(Function) && p.Portrait.Formula != nil }

// over returns a layer's colour where it lies over the portrait, which must show through it and has every hue of its
// own. Grey shows on black and on white, but is lost in the middle tones of a palette that has neither.
func (p Portrait) over(l Layer, c color.NRGBA) color.NRGBA {
	switch {
	case l == Tiles:
		return color.NRGBA{A: 36}
	case l == Edges && p.Coding.Palette.Cyclic():
		return color.NRGBA{14, 10, 30, 230}
	case l == Edges:
		return color.NRGBA{96, 96, 96, 220}
	}
	return c
}
