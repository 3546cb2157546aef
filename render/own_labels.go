package render

import (
	"cmp"
	"image/color"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// placeOwnLabel places a user's label at a position, or beside a run if there is one. It always finds a place.
func (s *sheet) placeOwnLabel(wanted scene.Label, at complex128, run path.Chain) inkedLabel {
	em := s.em(cmp.Or(wanted.Size, labelType))
	if wanted.FontSize > 0 {
		em = s.trueEm(wanted.FontSize)
	}
	l := s.sized(setLabel(wanted), em, at)

	var spots []spot
	if wanted.Inside != nil && wanted.Toward == 0 && s.motion() != scene.Sweeping {
		spots = s.spotsInside(l.rectangle, *wanted.Inside, wanted.Along == nil)
	}
	if spots != nil {
		at = spots[0].center
	} else {
		spots = s.spotsBeside(l.rectangle, wanted, run)
	}

	if !s.bounds().grown(s.point).meets(rectangle{center: at}) { // it leaves the image with what it names
		return s.settle(l, spots[0], free, color.NRGBA{})
	}

	best, v := s.chooseOwn(spots, run != nil)
	return s.settle(l, best, v, color.NRGBA{})
}

// spotsBeside lists the spots for a user's label, whose rectangle is centred on what it names.
func (s *sheet) spotsBeside(r rectangle, wanted scene.Label, run path.Chain) []spot {
	at, toward := r.center, cmplx.Conj(wanted.Toward)
	gap := (wanted.Clear*s.dotScale() + 4) * s.point

	switch {
	case wanted.Anchored:
		spots := s.around(r, at, []complex128{toward}, gap)
		if x, y := real(toward), imag(toward); x*y != 0 { // a corner may lean either way
			spots = append(spots, s.around(r, at, []complex128{complex(x/2, y), complex(x, y/2)}, gap)...)
		}
		return spots
	case run != nil:
		shares := []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82}
		return append(s.alongside(r, run, toward, gap, shares), s.alongside(r, run, toward, gap+5*s.point, shares)...)
	case toward == 0:
		spots := append([]spot{{rectangle: r}}, s.around(rectangle{}, at, compass, 3*s.point)...)
		for k := range spots {
			spots[k].half = r.half
		}
		return append(spots, s.around(r, at, compass, 3*s.point)[:len(compass)]...)
	}
	return s.around(r, at, compass, gap)
}

// chooseOwn is [sheet.choose] for a label that must be written. One along a curve has spots far apart, and so can
// keep away from the tiles' words.
func (s *sheet) chooseOwn(spots []spot, alongCurve bool) (spot, verdict) {
	first := spots[0]
	first.rectangle = s.drawnIn(first.rectangle)
	if s.motion() == scene.Sweeping {
		return first, free
	}

	avoided := allLines
	if s.motion() == scene.Stepping {
		avoided = steadyLines
	}

	if alongCurve && len(s.words) > 0 {
		nearWord := func(c spot) bool { return slices.ContainsFunc(s.words, c.meets) }
		if best, v := s.choose(slices.DeleteFunc(slices.Clone(spots), nearWord), avoided); v == free {
			return best, v
		}
	}

	best, v := s.choose(spots, avoided)
	if v == noRoom {
		for k := range spots {
			spots[k].rectangle = s.drawnIn(spots[k].rectangle)
		}
		best, v = s.choose(spots, avoided)
	}
	if v == noRoom { // a patch would hide the label beneath
		return first, free
	}
	return best, v
}
