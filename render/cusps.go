package render

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
)

// seenCusp is a cusp in the image.
type seenCusp struct {
	tiling.Cusp
	at complex128
}

// rim draws the boundary of the plane, if the picture calls for it and the axes do not bring it.
func (s *sheet) rim() {
	if s.Layers.Has(Axes) || !s.Layers.Has(Rim) && !s.Layers.Has(Cusps) && !(s.Extent.isFinite() && s.net != nil) {
		return
	}

	s.canvas.Layer(Rim.String())
	s.shapes(scene.Shape{Arcs: s.realAxis(), Role: scene.Guide, Width: 1, Name: "the boundary"})
}

// nameCusps writes the names of the cusps outside the boundary, the simplest first.
func (s *sheet) nameCusps(ctx context.Context) error {
	const mostNames = 400

	if !s.Layers.Has(Cusps) || s.Names.Number == nil || s.Scene.Adrift {
		return nil
	}

	cusps, err := s.seenCusps(ctx)
	if err != nil {
		return err
	}

	slices.SortFunc(cusps, func(a, b seenCusp) int { return s.simpler(a.Cusp, b.Cusp) })
	cusps = slices.CompactFunc(cusps, func(a, b seenCusp) bool { return a.Cmp(b.Cusp) == 0 })

	s.canvas.Layer(Cusps.String())
	outer := s.arrange(cusps[:min(len(cusps), mostNames)])
	written := s.drawRows(outer)
	written += s.drawRows(s.arrangeInside(outer))

	if s.namesEveryCusp() {
		s.leaveOut(Omissions{cusps: len(cusps) - written})
	}
	return nil
}

// namesEveryCusp reports whether the cusps are a finite set, all of which a reader expects to find named.
func (s *sheet) namesEveryCusp() bool { return s.Extent.isFinite() || len(s.Cusps) > 0 }

// seenCusps returns those of a finite figure and of a domain, or else those whose Ford disks are large enough to see.
func (s *sheet) seenCusps(ctx context.Context) (cusps []seenCusp, err error) {
	add := func(c tiling.Cusp, f frame, z complex128) {
		at, ok := s.positionIn(f, z)
		offset := s.Size.Offset(at)
		inImage := math.Abs(real(offset)) <= float64(s.Size.W)/2+1 && math.Abs(imag(offset)) <= float64(s.Size.H)/2+1

		if ok && inImage && !(s.View.Model == camera.QDisk && c.Q.IsZero()) {
			cusps = append(cusps, seenCusp{c.Normal(), at})
		}
	}

	tiles := slices.Clone(s.Cusps)
	switch {
	case s.Extent.Spacing == EvenSpacing:
		places := s.evenPlaces()
		for _, side := range s.net.Cusps {
			add(side.Right, frame{inner: plane.Identity()}, places[side.Right.Key()])
		}
	case s.Extent.isFinite():
		for _, side := range s.net.Cusps {
			add(side.Right, s.frameOf(side), plane.Infinity())
		}
	case len(tiles) == 0:
		tiles, err = s.tilesAtCusps(ctx)
	}

	for _, m := range tiles {
		add(tiling.CuspOf(m), s.frameOf(tiling.SideOf(m)), plane.Infinity())
	}
	return cusps, err
}

// tilesAtCusps returns a tile at each cusp whose Ford disk is in the image and a few points wide.
func (s *sheet) tilesAtCusps(ctx context.Context) (tiles []exact.Matrix, err error) {
	const leastPoints = 5

	found, err := s.survey(ctx, leastPoints*s.point/2)
	for _, tile := range found {
		center, radius, bounded := tile.FordDisk()
		if _, pixels := s.onPage(center, radius); tile.FirstAtCusp && (!bounded || 2*pixels >= leastPoints*s.point) {
			tiles = append(tiles, s.matrixOf(tile))
		}
	}
	return tiles, err
}

// simpler orders normal cusps by what an extent's denominator bounds. A cusp stands next to its mirror image.
func (s *sheet) simpler(a, b tiling.Cusp) int {
	height := func(c tiling.Cusp) exact.Number {
		if round := s.View.Model == camera.Disk || s.View.Model == camera.Sphere; round && c.P.Abs().Cmp(c.Q) > 0 {
			return c.P.Abs()
		}
		return c.Q
	}

	if order := height(a).Cmp(height(b)); order != 0 {
		return order
	}
	return cmp.Or(a.P.Abs().Add(a.Q).Cmp(b.P.Abs().Add(b.Q)), a.Q.Cmp(b.Q), a.P.Sign()-b.P.Sign())
}

// cuspName returns a normal cusp as TeX, with its sign apart. Evenly spaced cusps are all fractions, from 1/0 on.
func (s *sheet) cuspName(c tiling.Cusp, slashed bool) (sign, name string) {
	top, bottom := c.P.Abs(), c.Q
	if c.P.Sign() < 0 {
		sign = "-"
	}

	asFraction := s.Extent.Spacing == EvenSpacing
	if bottom.IsZero() && !asFraction {
		return "", `\infty`
	}

	if !bottom.IsZero() {
		if n := top.FloorQuo(bottom); bottom.Times(n).Equal(top) { // λ/λ is 1
			top, bottom = s.Group.BigInt(n), s.Group.Int(1)
		}
	}

	name = shortened(s.Names.Number(top))
	if bottom.Is(1) && !asFraction && (sign == "" || !strings.ContainsAny(name, "+-")) {
		return sign, name
	}

	below := shortened(s.Names.Number(bottom))
	if slashed && s.Group.IsModular() { // sums in λ would need brackets
		return sign, name + "/" + below
	}
	return sign, `\tfrac{` + name + `}{` + below + `}`
}

// shortened leaves out the middle of a whole number that is too long for a label.
func shortened(number string) string {
	const longest, kept = 24, 6

	if len(number) <= longest || strings.Trim(number, "0123456789") != "" {
		return number
	}
	return number[:kept] + `\cdots ` + number[len(number)-kept:]
}

// unit returns the direction of z.
func unit(z complex128) complex128 { return cmplx.Rect(1, cmplx.Phase(z)) }

// cuspType is the size of the cusps' names, in points.
const cuspType = 15
