package render

import (
	"image/color"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/path"
)

// tintedRegion is a shape's fill on the page.
type tintedRegion struct {
	region path.Path
	tint   color.NRGBA
}

// patch hides the lines beneath a label, in the colour of the regions that it stands in.
// It is opaque, since a trace of a line would read as part of a formula.
func (s *sheet) patch(r rectangle) {
	s.canvas.Fill(r.border(), s.Style.Color(BackgroundPart))
	for _, t := range s.tinted {
		if part := r.cut(t.region, s.point/8); part != nil {
			s.canvas.Fill(part, t.tint)
		}
	}
}

// cut returns the part of a region that lies in the rectangle, as polygons true to a tolerance in pixels.
func (r rectangle) cut(region path.Path, tolerance float64) (part path.Path) {
	for _, chain := range region {
		corners := []complex128{chain[0].From}
		for _, arc := range chain {
			pieces := arc.Pieces(tolerance)
			for k := 1; k <= pieces; k++ {
				corners = append(corners, arc.At(float64(k)/float64(pieces)))
			}
		}

		for _, outward := range []complex128{1, -1, 1i, -1i} {
			reach := math.Abs(real(r.half * cmplx.Conj(outward)))
			corners = clipPolygon(corners, func(at complex128) float64 {
				return real((at-r.center)*cmplx.Conj(outward)) - reach
			})
		}

		if corners = slices.Compact(corners); len(corners) > 2 {
			part = append(part, path.Polygon(corners...)...)
		}
	}
	return part
}

// clipPolygon returns a polygon without the half-plane in which a linear function is positive.
func clipPolygon(corners []complex128, beyond func(complex128) float64) (kept []complex128) {
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		a, b := beyond(from), beyond(to)
		if a <= 0 {
			kept = append(kept, from)
		}
		if a*b < 0 {
			kept = append(kept, from+(to-from)*complex(a/(a-b), 0))
		}
	}
	return kept
}

// groundAt returns the colour that the shapes' fills give to a position.
func (s *sheet) groundAt(at complex128) color.NRGBA {
	ground := s.Style.Color(BackgroundPart)
	for _, t := range s.tinted {
		if winding(t.region, at) != 0 {
			ground = overlaid(ground, t.tint)
		}
	}
	return ground
}

// legible returns an ink, or another if it would be lost on the fills at a position.
func (s *sheet) legible(ink color.NRGBA, at complex128) color.NRGBA {
	const leastContrast = 0.3

	ground, paper := s.groundAt(at), s.Style.Color(BackgroundPart)
	contrast := func(c color.NRGBA) float64 { return math.Abs(luma(c) - luma(ground)) }
	if ground == paper || contrast(ink) >= leastContrast {
		return ink
	}

	if text := s.Style.Color(LabelsPart); contrast(text) > contrast(paper) {
		return text
	}
	return paper
}

// luma returns how light a colour looks, from 0 to 1.
func luma(c color.NRGBA) float64 {
	return (0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)) / 255
}

// overlaid returns a colour with a tint laid on it.
func overlaid(ground, tint color.NRGBA) color.NRGBA {
	mix := func(under, over uint8) uint8 {
		return uint8((int(under)*(255-int(tint.A)) + int(over)*int(tint.A) + 127) / 255)
	}
	return color.NRGBA{mix(ground.R, tint.R), mix(ground.G, tint.G), mix(ground.B, tint.B), ground.A}
}

// winding returns how often a path, with its chains closed, goes round a position. It is true to about a pixel.
func winding(p path.Path, at complex128) (turns int) {
	count := func(from, to complex128) {
		from, to = from-at, to-at
		side := real(from)*imag(to) - imag(from)*real(to)

		if imag(from) <= 0 && imag(to) > 0 && side > 0 {
			turns++
		} else if imag(from) > 0 && imag(to) <= 0 && side < 0 {
			turns--
		}
	}

	for _, chain := range p {
		from := chain[0].From
		for _, arc := range chain {
			pieces := arc.Pieces(1)
			for k := 1; k < pieces; k++ {
				to := arc.At(float64(k) / float64(pieces))
				count(from, to)
				from = to
			}

			count(from, arc.To)
			from = arc.To
		}
		count(from, chain[0].From)
	}
	return turns
}
