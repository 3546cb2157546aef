package groups

import (
	"math"
	"math/cmplx"
	"slices"
	"strconv"

	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// overlay is what is drawn on a subgroup's domain.
type overlay string

const (
	noOverlay    overlay = "nothing"
	cosetNumbers overlay = "numbers"
	dessin       overlay = "dessin"
)

// top returns the height up to which the first view must reach.
func (o overlay) top() float64 {
	if o != cosetNumbers {
		return 1.05
	}
	return 1.3
}

// overlayScene gathers an overlay, tile by tile.
type overlayScene struct {
	overlay  overlay
	now      topic.Moment
	drawn    scene.Scene
	vertices map[vertexKey]bool // that are drawn
}

func newOverlayScene(o overlay, now topic.Moment) *overlayScene {
	return &overlayScene{overlay: o, now: now, vertices: map[vertexKey]bool{}}
}

// addTriangle draws on a triangle. Its arc holds its own edge and, on the right, that of the coset times S. If the
// arc is an outer side, then that half is only a copy, and is dashed.
func (o *overlayScene) addTriangle(d *subgroup.Domain, t seenTile) {
	switch o.overlay {
	case cosetNumbers:
		if t.tile.C == 0 { // low enough for the first view, and off the axis
			o.addNumber(t.tile, t.coset, -0.22+1.14i, 0.13)
		} else {
			o.addNumber(t.tile, t.coset, 1.5i, 0.46)
		}
	case dessin:
		o.addEdge(t.tile, rho, t.coset, scene.Solid)
		if d.IsOuter(t.coset, subgroup.Arc) {
			o.addEdge(t.tile, rho+1, d.Invert(t.coset), scene.Dashed)
		}
	}
}

// addThird draws on a tile of a special polygon, which holds its own edge and no other. The edge cuts it into halves
// of two triangles, and the number goes in the larger.
func (o *overlayScene) addThird(t seenTile) {
	tile, corner := t.tile, rho
	if cmplx.Abs(tile.C) > cmplx.Abs(tile.D) {
		tile, corner = tile.Mul(inversion), rho+1
	}

	switch {
	case o.overlay == dessin:
		o.addEdge(tile, corner, t.coset, scene.Solid)
	case o.overlay == cosetNumbers && tile.C == 0: // low enough for the first view
		o.addNumber(tile, t.coset, complex(real(corner)/2, 1.1), 0.13)
	case o.overlay == cosetNumbers:
		o.addNumber(tile, t.coset, complex(real(corner)/2, 1.23), 0.24)
	}
}

// inPoints returns the points of type that a short length at z comes to, in the image of a tile.
func (o *overlayScene) inPoints(tile plane.Mobius, z complex128, length float64) float64 {
	pixels := length / plane.Norm(tile.C*z+tile.D) * float64(o.now.Size.W) / o.now.View.Width.Float()
	if o.now.View.Model == camera.Disk {
		pixels *= 2 / plane.Norm(tile.Apply(z)+1i)
	}
	return sketch.InPoints(pixels, o.now.Size)
}

// addNumber writes a coset's number within the image of a circle, if it can be read there.
func (o *overlayScene) addNumber(tile plane.Mobius, coset int, z complex128, radius float64) {
	const leastRadius, size = 3, 15 // in points

	if o.inPoints(tile, z, radius) < leastRadius {
		o.drawn.Unnumbered = append(o.drawn.Unnumbered, scene.Place{Z: tile.Apply(z)})
		return
	}

	// The image's centre comes from the point that is inverse to the map's pole.
	center := tile.Apply(z - complex(radius*radius, 0)*cmplx.Conj(tile.C/(tile.C*z+tile.D)))
	o.drawn.Labels = append(o.drawn.Labels, scene.Label{
		Place: scene.Place{Z: center}, Within: cmplx.Abs(tile.Apply(z+complex(radius, 0)) - center),
		Text: strconv.Itoa(coset + 1), Role: scene.Text, Size: size, Counted: true,
	})
}

// addEdge draws half of a triangle's arc, from the white vertex i to a corner, with its number in the triangle.
func (o *overlayScene) addEdge(tile plane.Mobius, corner complex128, coset int, dash scene.Dash) {
	const edgeLength, leastForVertex = math.Pi / 6, 5
	const numberRadius, widest = 14, 0.23 // in points, and in the standard triangle

	middle := (1i + corner) / complex(cmplx.Abs(1i+corner), 0)
	points := o.inPoints(tile, middle, edgeLength)

	style := scene.Shape{Role: scene.Text, Width: min(1.7, 0.4+points/16), Dash: dash}
	o.drawn.Shapes = append(o.drawn.Shapes, sketch.Arcs(style, plane.Geodesic(1i, corner).Under(tile)))

	if points > leastForVertex {
		radius := min(4.6, 1+points/8)
		o.addVertex(tile, 1i, radius)
		o.addVertex(tile, corner, radius)
	}

	radius := min(widest, numberRadius*edgeLength/points)
	above := cmplx.Rect(1+1.1*radius, cmplx.Phase(middle))
	o.addNumber(tile, coset, complex(real(corner)/2, imag(above)), radius)
}

// vertexKey holds k and n of an image (k/2 + i·Im z)/n of z = i, ρ or ρ + 1. They are whole numbers.
type vertexKey struct {
	k, n  float64
	white bool
}

func (o *overlayScene) addVertex(tile plane.Mobius, corner complex128, radius float64) {
	z, white := tile.Apply(corner), corner == 1i
	n := math.Round(imag(corner) / imag(z))

	if key := (vertexKey{k: math.Round(2 * n * real(z)), n: n, white: white}); !o.vertices[key] {
		o.vertices[key] = true
		dot := scene.Dot{Place: scene.Place{Z: z}, Role: scene.Text, Radius: radius, Hollow: white}
		o.drawn.Dots = append(o.drawn.Dots, dot)
	}
}

// onto lays the overlay over a scene. The dessin shows the elliptic points as its vertices with one edge.
func (o *overlayScene) onto(s scene.Scene) scene.Scene {
	if o.overlay == dessin {
		s.Dots = nil
	}

	s.Shapes = slices.Concat(s.Shapes, o.drawn.Shapes)
	s.Dots = slices.Concat(s.Dots, o.drawn.Dots)
	s.Labels = slices.Concat(s.Labels, o.drawn.Labels)
	s.Unnumbered = o.drawn.Unnumbered
	return s
}
