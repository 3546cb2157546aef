package render

import (
	"image/color"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/internal/tiling"
)

// shadeSolid draws the sphere or its plane as a blend: opaque shapes, one within another, whose edges are the contours
// of its shade. Translucent ones would add up a viewer's rounding, and no gradient that all formats have follows both
// the lamp and the outline.
func (s *sheet) shadeSolid(page warped, isSphere bool) {
	const finestStep = 1.0 / 160 // of shade: a level and a half of 255

	step := finestStep * math.Sqrt(max(1, s.thrift)) // or a sheet of many spheres would not fit in TeX
	r, paper := s.reliefOf(page), s.solidColor(isSphere)
	if len(r.samples) == 0 {
		return
	}

	// The sphere grows lighter inward, and the plane darker. Either way the depth rises, and its contours are convex.
	sign, name := 1.0, "plane"
	if isSphere {
		sign, name = -1, "sphere"
	}
	depth := func(hit camera.Hit) float64 { return sign * hit.Shade / step }

	least, most := math.Inf(1), math.Inf(-1)
	for _, sample := range r.samples {
		least, most = min(least, depth(sample.Hit)), max(most, depth(sample.Hit))
	}

	s.canvas.Layer(canvas.ShadingLayer)
	s.canvas.Object("the " + name)
	last := tiling.Lit(paper, sign*least*step)
	s.canvas.Fill(page.Whole(), last)

	for level := least + 1; level < most; level++ {
		if ink := tiling.Lit(paper, sign*level*step); ink != last {
			s.canvas.Fill(r.region(func(hit camera.Hit) bool { return depth(hit) > level-0.5 }), ink)
			last = ink
		}
	}
	s.canvas.Object("")
}

// glaze returns the most translucent ink that looks like a given one on the solid in full light, so that the shading
// beneath shows through it. Elsewhere it returns the ink.
func (s *sheet) glaze(ink color.NRGBA) color.NRGBA {
	if s.solid.A == 0 {
		return ink
	}

	// No shade shows through an ink that is lighter than the solid, so that is dimmed as it is on the whole.
	const usualLight = 0.7
	if luma(ink) > luma(s.solid) {
		ink = canvas.Tint(ink, usualLight)
	}

	shown := overlaid(s.solid, ink)
	from := [3]float64{float64(s.solid.R), float64(s.solid.G), float64(s.solid.B)}
	to := [3]float64{float64(shown.R), float64(shown.G), float64(shown.B)}

	opacity := 1.0 / 255
	for k := range from {
		if to[k] < from[k] {
			opacity = max(opacity, (from[k]-to[k])/from[k])
		} else if to[k] > from[k] {
			opacity = max(opacity, (to[k]-from[k])/(255-from[k]))
		}
	}

	channel := func(k int) uint8 { return uint8(math.Round(from[k] + (to[k]-from[k])/opacity)) }
	return color.NRGBA{channel(0), channel(1), channel(2), uint8(math.Round(255 * opacity))}
}

// relief is a surface as a grid of samples shows it.
type relief struct {
	surface camera.Surface
	size    camera.Size
	bounds  rectangle // of what is in the image
	samples []reliefSample
}

type reliefSample struct {
	camera.Hit
	at complex128
}

func (s *sheet) reliefOf(page warped) relief {
	const side = 64

	low, high := cmplx.Inf(), -cmplx.Inf()
	for _, z := range slices.Concat(page.Whole().Cubics()...) {
		low = complex(min(real(low), real(z)), min(imag(low), imag(z)))
		high = complex(max(real(high), real(z)), max(imag(high), imag(z)))
	}
	low = complex(max(real(low), 0)-1, max(imag(low), 0)-1)
	high = complex(min(real(high), float64(s.Size.W))+1, min(imag(high), float64(s.Size.H))+1)

	r := relief{surface: page.Surface, size: s.Size, bounds: rectangle{(low + high) / 2, (high - low) / 2}}
	if !(real(low) < real(high) && imag(low) < imag(high)) {
		return r
	}

	for k := range side * side {
		at := low + complex(real(high-low)*(float64(k%side)+0.5)/side, imag(high-low)*(float64(k/side)+0.5)/side)
		if hit, ok := r.hit(at); ok {
			r.samples = append(r.samples, reliefSample{hit, at})
		}
	}
	return r
}

// hit returns what lies at a position, unless that is off the surface or out of bounds.
func (r relief) hit(at complex128) (camera.Hit, bool) {
	const leastCover = 0.25 // which the sphere has at its outline, where the plane shows through it

	if !r.bounds.meets(rectangle{center: at}) {
		return camera.Hit{}, false
	}

	hit := r.surface.Hit(r.size.Offset(at))
	return hit, hit.Cover > leastCover
}

// region returns the part of the surface where something holds, which must be convex. It finds the edge along rays
// from a point inside.
func (r relief) region(holds func(camera.Hit) bool) path.Path {
	const rays, deepest = 16, 8
	const tolerance, precision = 0.2, 0.004 // in pixels

	var center, count complex128
	for _, sample := range r.samples {
		if holds(sample.Hit) {
			center, count = center+sample.at, count+1
		}
	}
	if count == 0 {
		return nil
	}
	center /= count

	edgeAt := func(angle float64) complex128 {
		inside, step := center, cmplx.Rect(1, angle)
		for stride := cmplx.Abs(r.bounds.half); stride > precision; stride /= 2 {
			further := inside + step*complex(stride, 0)
			if hit, ok := r.hit(further); ok && holds(hit) {
				inside = further
			}
		}
		return inside
	}

	points := []complex128{edgeAt(0)}
	var reach func(to complex128, angle, span float64, depth int)
	reach = func(to complex128, angle, span float64, depth int) {
		from, middle := points[len(points)-1], edgeAt(angle-span/2)
		if depth < deepest && math.Abs(imag((middle-from)*cmplx.Conj(to-from))) > tolerance*cmplx.Abs(to-from) {
			reach(middle, angle-span/2, span/2, depth+1)
			reach(to, angle, span/2, depth+1)
		} else {
			points = append(points, middle, to)
		}
	}

	for k := 1.0; k <= rays; k++ {
		reach(edgeAt(2*math.Pi*k/rays), 2*math.Pi*k/rays, 2*math.Pi/rays, 0)
	}

	if points = slices.Compact(points); len(points) < 3 {
		return nil
	}
	return path.Path{path.Fit(points, tolerance)}
}

// recorder is a canvas that can draw its fills and strokes again, but for the shading.
type recorder struct {
	canvas.Canvas
	layer string
	again []func(c canvas.Canvas, opacity float64)
}

func (r *recorder) Layer(name string) {
	r.layer = name
	r.Canvas.Layer(name)
}

func (r *recorder) Fill(p path.Path, ink color.NRGBA) {
	r.Canvas.Fill(p, ink)
	if r.layer != canvas.ShadingLayer {
		r.again = append(r.again, func(c canvas.Canvas, opacity float64) { c.Fill(p, canvas.Tint(ink, opacity)) })
	}
}

func (r *recorder) Stroke(p path.Path, pen canvas.Pen) {
	r.Canvas.Stroke(p, pen)
	r.again = append(r.again, func(c canvas.Canvas, opacity float64) {
		c.Stroke(p, canvas.Pen{Color: canvas.Tint(pen.Color, opacity), Width: pen.Width, Dash: pen.Dash})
	})
}

// showPlaneThrough draws the plane again, at half strength, over the part of the sphere that lies beyond it.
func (s *sheet) showPlaneThrough(ball warped, ground camera.Surface, drawn *recorder) {
	const opacity, clearCover = 0.5, 0.75

	r := s.reliefOf(ball)
	isClear := func(hit camera.Hit) bool { return hit.Cover > clearCover }

	// Samples at the outline have little cover too, so one counts only if those beside it are on the sphere.
	shade, count := 0.0, 0.0
	for _, sample := range r.samples {
		atOutline := slices.ContainsFunc([]complex128{1, -1, 1i, -1i}, func(by complex128) bool {
			return !s.isCovered(ball.Surface, sample.at+2*by)
		})
		if !isClear(sample.Hit) && !atOutline {
			shade, count = shade+ground.Hit(s.Size.Offset(sample.at)).Shade, count+1
		}
	}
	if count == 0 {
		return
	}

	beyond := ball.Whole()
	if beyond.Area() > 0 { // a region runs the other way, and so is a hole
		beyond = beyond.Reversed()
	}
	beyond = append(beyond, r.region(isClear)...)

	noted := len(s.lines.all)
	s.canvas.Layer("plane before the sphere")
	s.canvas.Clipped(beyond, func() {
		s.canvas.Fill(ball.Whole(), canvas.Tint(tiling.Lit(s.solidColor(false), shade/count), opacity))
		for _, draw := range drawn.again {
			draw(s.canvas, opacity)
		}
	})
	s.lines.all = s.lines.all[:noted]
}
