package render

import (
	"cmp"
	"fmt"
	"image/color"

	"horocycle/render/internal/enum"
	"horocycle/render/scene"
)

// UsualFontSize is the size of a picture's type on paper, in printer's points: that of a footnote.
const UsualFontSize = 8

// Style is a scheme with a user's changes. The zero value is the light scheme.
type Style struct {
	Scheme      Scheme
	Colors      map[Part]color.NRGBA // in place of the scheme's
	LineWidth   float64              // a factor for all lines; 0 means 1
	Widths      map[Part]float64     // a further factor for a part's lines
	Transparent bool                 // no background
	FontSize    float64              // in printer's points on paper, and in proportion elsewhere; 0 means UsualFontSize
	Pairings    Pairings
}

func (s Style) check() error {
	const leastFontSize = 0.1 // in smaller type the axes would have numbers without end

	if !isSize(s.FontSize) || s.FontSize != 0 && s.FontSize < leastFontSize {
		return fmt.Errorf("the font size %v must be finite and at least %v, or else 0", s.FontSize, leastFontSize)
	}

	for part := range partCount {
		if weight := s.weight(part); !(weight <= maxWeight) {
			return fmt.Errorf("the lines of %q are %v times their usual width, and the limit is %d",
				part, weight, maxWeight)
		}
	}
	return cmp.Or(enum.Check(s.Scheme, Schemes()), enum.Check(s.Pairings, AllPairings()))
}

// Color returns the colour of a part.
func (s Style) Color(p Part) color.NRGBA {
	if c, ok := s.Colors[p]; ok {
		return c
	}
	return s.Scheme.Color(p)
}

// weight returns the factor for a part's line widths.
func (s Style) weight(p Part) float64 {
	weight := cmp.Or(s.LineWidth, 1)
	if factor, ok := s.Widths[p]; ok {
		weight *= factor
	}
	return weight
}

// Ink returns the colour of a role.
func (s Style) Ink(r scene.Role) color.NRGBA {
	if k, ok := r.InSeries(); ok {
		return s.Scheme.series(k)
	}
	return s.Color(partFor(r))
}

func partFor(r scene.Role) Part {
	if _, ok := r.InSeries(); ok {
		return TrailPart
	}
	return [...]Part{
		scene.Trail: TrailPart, scene.Accent: AccentPart, scene.Highlight: HighlightPart,
		scene.Guide: AxesPart, scene.Structure: DomainPart, scene.Text: LabelsPart, scene.Paper: BackgroundPart,
	}[r]
}
