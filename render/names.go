package render

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/progress"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// The sizes of names, in points.
const (
	leastType    = 7.5
	greatestType = 17
)

// names writes the cusps' names in their Ford disks and the words on the tiles.
func (s *sheet) names(ctx context.Context) error {
	inFordDisks := s.Layers.Has(Ford) && !s.Layers.Has(Cusps) && s.Names.Number != nil && !s.Scene.Adrift
	if !inFordDisks && !s.showsWords() {
		return nil
	}

	ctx = progress.Part(ctx, 1, 1)
	tiles, err := s.survey(ctx, leastType*s.point)
	if err != nil {
		return err
	}

	if inFordDisks {
		s.canvas.Layer(Cusps.String())
		for _, tile := range s.withinExtent(tiles, true) {
			s.nameCusp(tile)
		}
	}
	if !s.showsWords() {
		return nil
	}

	s.canvas.Layer(Labels.String())
	return s.nameTiles(ctx, tiles)
}

// survey returns the tiles that a grid of positions, so many pixels apart, falls on.
func (s *sheet) survey(ctx context.Context, spacing float64) ([]tiling.Tile, error) {
	if s.wrap != nil {
		return s.wrap.Survey(ctx, spacing)
	}
	return tiling.Survey(ctx, s.lens, spacing)
}

// matrixOf returns the member of the group that takes the fundamental domain to a tile of a survey.
func (s *sheet) matrixOf(tile tiling.Tile) exact.Matrix {
	return s.lens.Anchor.Mul(s.Group.Product(tile.Word()))
}

// inscribed claims the room for text in a circle of the page, as large as fits.
func (s *sheet) inscribed(tex string, at complex128, radius float64) (label, bool) {
	if !(radius > leastType*s.point/2) {
		return label{}, false
	}

	text := typeset.TeX(tex)
	fits := 1.8 * radius / math.Hypot(text.Width, text.Height())

	if s.OnPaper() {
		em := s.em(labelType)
		if em > fits {
			em = s.em(leastType)
		}

		l := s.sized(text, em, at)
		return l, em <= fits && s.claim(l)
	}

	l := s.sized(text, min(fits, s.em(min(greatestType, leastType+radius/s.point/7))), at)
	return l, fits >= s.leastEm() && s.claim(l)
}

// inscribe writes text in a circle of the lens's image, and reports whether it did.
func (s *sheet) inscribe(tex string, center complex128, radius float64, part Part) bool {
	at, radius := s.onPage(center, radius)
	l, ok := s.inscribed(tex, at, radius)
	if ok {
		s.drawLabel(inkedLabel{label: l, ink: s.Style.Color(part)})
	}
	return ok
}

// onPage returns the position and the radius in pixels of a circle of the lens's image.
func (s *sheet) onPage(center complex128, radius float64) (complex128, float64) {
	if s.wrap == nil {
		return s.Size.Position(center), radius
	}
	if at, pixels, ok := circleOn(s.page, scene.Place{Z: center}, radius); ok {
		return at, pixels
	}
	return 0, 0
}

// nameCusp writes the name of a tile's cusp in its Ford disk.
func (s *sheet) nameCusp(tile tiling.Tile) {
	if !tile.FirstAtCusp {
		return
	}

	center, radius, bounded := tile.FordDisk()
	if _, pixels := s.onPage(center, radius); bounded && pixels < leastType*s.point || !bounded && s.wrap != nil {
		return
	}

	sign, name := s.cuspName(tiling.CuspOf(s.matrixOf(tile)).Normal(), false)
	name = sign + name
	if !bounded { // the disk is all that lies above a horizontal line
		top := complex(float64(s.Size.W)/8, float64(s.Size.H)/2-greatestType*s.point)
		s.inscribe(name, top, 10*imag(top-tile.Map.Apply(1i)), FordPart)
		return
	}

	// If the centre is out of sight or taken, try nearer to where the disk touches.
	shares := []float64{0, 0.3, 0.55}
	if s.Layers.Has(Indisks) { // they leave only the part near the cusp free
		shares = []float64{0.5, 0.3}
	}

	toward := tile.Map.Apply(cmplx.Inf()) - center
	for _, share := range shares {
		if s.inscribe(name, center+toward*complex(share, 0), radius*(1-share), FordPart) {
			return
		}
	}
}
