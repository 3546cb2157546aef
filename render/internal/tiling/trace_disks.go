package tiling

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
)

// Ford draws the Ford disks.
func (t *Tracer) Ford(c canvas.Canvas, ink Ink) {
	t.disks(c, ink, t.fordShare, plane.Horizontal(1), func(tile Tile) (complex128, float64, bool) {
		if !tile.FirstAtCusp {
			return 0, 0, true
		}
		return tile.FordDisk()
	})
}

// Indisks draws the indisks.
func (t *Tracer) Indisks(c canvas.Canvas, ink Ink) {
	t.disks(c, ink, t.indiskShare, plane.Circle(t.lens.Group.Indisk()), func(tile Tile) (complex128, float64, bool) {
		return tile.Indisk(t.lens.Group)
	})
}

// diskFinder returns the centre and the radius of a tile's disk, unless that is unbounded. A radius of 0 is no disk.
type diskFinder func(Tile) (center complex128, radius float64, bounded bool)

func (t *Tracer) disks(c canvas.Canvas, ink Ink, share float64, circle []plane.Arc, locate diskFinder) {
	var insides path.Path
	lines := strokes{}
	for _, tile := range t.tiles {
		center, radius, bounded := locate(tile)
		if !bounded {
			radius = math.Inf(1)
		}

		inside, edge, pixels := t.disk(tile, circle, center, radius)
		if pixels >= t.grain/3 {
			insides = append(insides, inside...)
			lines.add(ink, ink.class(diskRoom*pixels), edge)
		}
	}

	rim := t.rim(1.0 / 3)
	c.Fill(insides, ink.Fill)
	c.Fill(rim, canvas.Tint(ink.Fill, share))
	c.Fill(rim, canvas.Tint(ink.Line, diskTone*ink.Share))
	lines.draw(c, ink.Line)
}

// disk returns the image of a tile's circle, which has a centre and a radius in the lens, and its radius in pixels.
func (t *Tracer) disk(tile Tile, circle []plane.Arc, center complex128, radius float64) (
	inside, edge path.Path, pixels float64,
) {
	if radius == 0 {
		return nil, nil, 0
	}
	if t.warp == nil && cmplx.Abs(center)+radius <= t.lens.Radius {
		inside = path.Circle(t.lens.Size.Position(center), radius).Reversed()
		return inside, inside, radius
	}

	inside, edge, pixels = t.fill(tile.Map, circle...), t.stroke(tile.Map, circle...), radius
	if t.warp == nil || math.IsInf(radius, 1) || len(inside) == 0 {
		return inside, edge, pixels
	}

	// A disk whose centre is hidden, or near the q-disk's, is far larger than the pixels there say.
	seen := 2 * math.Abs(inside.Area()) / slices.Concat(inside...).Length()
	return inside, edge, max(radius*t.pixels(center), seen)
}
