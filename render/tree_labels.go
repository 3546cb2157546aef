package render

import (
	"fmt"
	"image/color"
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// The least sizes, in points, of an edge with an arrow and of one with a number.
const leastArrowed, leastNumbered = 20, 44

type valuedRegion struct {
	branch
	look scene.Region
	tint color.NRGBA
}

type numberedEdge struct {
	treeEdge
	look scene.Edge
	pen  canvas.Pen

	at, forward complex128 // its middle on the page, and its direction there; 0 if that is out of sight
	clear       float64    // half the width of its line or arrow
}

// drawArrows puts a head on the middle of each edge that has a direction.
func (d *treeDrawing) drawArrows() {
	const step = 1e-4

	d.canvas.Object("arrows")
	for k := range d.numbered {
		edge := &d.numbered[k]
		m := d.view.local(edge.branch)
		at, seen := d.view.position(m, 1i)
		ahead, _ := d.view.position(m, 1i+step)
		if !seen || ahead == at {
			continue
		}

		edge.at, edge.forward = at, (ahead-at)/complex(cmplx.Abs(ahead-at), 0)
		edge.clear = edge.pen.Width / 2
		if edge.look.Arrow == 0 {
			continue
		}

		length := min(8*d.point, 2.5*d.point+edge.size/14) + 2.2*edge.pen.Width
		along := edge.forward * complex(math.Copysign(length, float64(edge.look.Arrow)), 0)
		head := path.Polygon(at+0.55*along, at+(-0.45+0.38i)*along, at-0.25*along, at+(-0.45-0.38i)*along)
		d.canvas.Fill(head, edge.pen.Color)
		edge.clear = 0.38 * length
	}
}

// room is the Ford disk of a region on the page: a disk, a half-plane, or the outside of a disk.
type room struct {
	nearest, inward complex128 // its point nearest to the image's centre, and the unit normal there
	curvature       float64
}

// roomOf returns the room of the region on a branch's left.
func (d *treeDrawing) roomOf(b branch) (room, bool) {
	m := d.view.local(b)
	if d.view.warp == nil {
		ford := *d.view.lens
		ford.Local = m.Mul(plane.Mobius{A: 1, B: 1i, D: 1})
		edge := ford.Boundary()
		return room{d.Size.Position(edge.Nearest), cmplx.Conj(edge.Inward), edge.Curvature}, true
	}

	// On a surface it is a circle that keeps within the image of the disk, about that of a point well inside it.
	at, seen := d.view.position(m, 2i-complex(real(m.D/m.C), 0))
	if plane.Norm(m.C) < 1e-12*plane.Norm(m.D) {
		at, seen = d.view.position(m, 2i)
	}

	radius := math.Inf(1)
	for _, x := range []float64{0, 0.5, 1, 2, 4, -0.5, -1, -2, -4} {
		rim, _ := d.view.position(m, complex(x, 1))
		radius = min(radius, cmplx.Abs(rim-at))
	}
	return room{at - complex(radius, 0), 1, 1 / radius}, seen && radius > 0
}

// depth returns the pixels from a position to the room's edge, negative outside it.
func (r room) depth(at complex128) float64 {
	p := at - r.nearest
	form := real(p*cmplx.Conj(r.inward)) - r.curvature*plane.Norm(p)/2
	return 2 * form / (1 + math.Sqrt(max(0, 1-2*r.curvature*form)))
}

func (r room) holds(box rectangle) bool {
	corners := box.corners()
	return !slices.ContainsFunc(corners[:], func(at complex128) bool { return !(r.depth(at) > 0) })
}

// heart returns the place for a room's text and its depth: the centre, or in a vast room a place near the image's.
func (d *treeDrawing) heart(r room) (at complex128, depth float64) {
	const deepest = 0.24 // as a share of the image

	depth = deepest * float64(min(d.Size.W, d.Size.H))
	if r.curvature*depth > 1 || d.view.warp != nil {
		depth = 1 / r.curvature
	} else if middle := d.Size.Position(0); r.depth(middle) > depth {
		return middle, depth
	}
	return r.nearest + r.inward*complex(depth, 0), depth
}

// typeSizes returns the ems to try in turn, from so many points down. Paper has a few sizes, which LaTeX has too.
func (d *treeDrawing) typeSizes(points float64) (ems []float64) {
	const least, step = 8.5, 0.88

	if !d.OnPaper() {
		for ; points > least; points *= step {
			ems = append(ems, d.em(points))
		}
		return append(ems, d.em(least))
	}

	for _, share := range []float64{1.5, 1.25, 1, 7.0 / 8, 5.0 / 8} {
		if share*screenType <= max(points, 10) {
			ems = append(ems, math.Round(share*d.paperType())*d.printersPoint())
		}
	}
	return ems
}

// writeLabels writes the regions' texts and then the edges', wherever they have room.
func (d *treeDrawing) writeLabels() {
	if d == nil || len(d.valued)+len(d.numbered) == 0 {
		return
	}

	d.canvas.Layer("values")
	for _, region := range d.valued {
		if l, ok := d.placeValue(region); ok {
			d.writeOn(l, region.tint, d.ink(region.look.Role), region.look.Boxed)
		}
	}

	for _, edge := range d.numbered {
		if l, ok := d.placeNumber(edge); ok {
			d.drawLabel(inkedLabel{label: l, ink: edge.pen.Color})
		}
	}
	d.canvas.Object("")
}

// writeOn writes a text in its region, and hides any line that runs beneath it.
func (d *treeDrawing) writeOn(l label, tint, ink color.NRGBA, boxed bool) {
	if d.isStruck(l.rectangle) {
		d.canvas.Object("ground of " + l.text.Source)
		d.patch(l.grown(1.5 * d.point))
		d.canvas.Fill(l.grown(1.5*d.point).border(), tint)
	}
	d.drawLabel(inkedLabel{label: l, ink: ink, boxed: boxed})
}

func (d *treeDrawing) isOnSurface(r rectangle) bool {
	corners := r.corners()
	isOff := func(at complex128) bool { return d.wrap.Surface.Hit(d.Size.Offset(at)).Cover == 0 }
	return d.wrap == nil || !slices.ContainsFunc(corners[:], isOff)
}

func (d *treeDrawing) isStruck(r rectangle) bool {
	return len(d.lines.near(r, d.point/4, true)) > 0 || d.struckByLayers(r, 0) > 0
}

func (d *treeDrawing) placeValue(region valuedRegion) (label, bool) {
	const leastDepth, leastPatched, greatest = 4.5, 16, 32 // points

	r, ok := d.roomOf(region.branch)
	at, depth := d.heart(r)
	if !ok || !(depth > leastDepth*d.point) || !d.bounds().grown(depth).meets(rectangle{center: at}) {
		return label{}, false
	}

	padding := d.point
	if region.look.Boxed {
		padding = 3 * d.point
	}

	sizes := d.typeSizes(min(greatest, 5+2.5*math.Sqrt(depth/d.point)))
	for _, tex := range spellings(region.look.Text) {
		text := typeset.TeX(tex)
		for _, em := range sizes {
			// A dot or a name may have taken the heart.
			for _, aside := range []complex128{0, -0.45i, 0.45i, 0.45, -0.45} {
				l := d.sized(text, em, at+aside*complex(depth, 0))
				l.center = d.drawnIn(l.grown(padding + 4*d.point)).center
				if !r.holds(l.grown(max(padding, depth/16))) || !d.isOnSurface(l.rectangle) {
					break
				}
				if depth < leastPatched*d.point && len(d.lines.near(l.rectangle, d.point/4, false)) > 0 {
					break // a patch would cut into the region's own edges
				}
				if d.claim(label{rectangle: l.grown(padding)}) {
					return l, true
				}
			}
		}
	}
	return label{}, false
}

// placeNumber sets an edge's text beside its middle, in the larger of its regions if it can.
func (d *treeDrawing) placeNumber(edge numberedEdge) (label, bool) {
	const greatest = 15 // points

	if edge.look.Text == "" || edge.forward == 0 || edge.size < leastNumbered*d.point {
		return label{}, false
	}
	if !d.holds(rectangle{center: edge.at}.grown(edge.clear)) {
		return label{}, false
	}

	type hand struct {
		room
		toward complex128
	}
	left, _ := d.roomOf(edge.branch)
	right, _ := d.roomOf(edge.flipped())
	hands := []hand{{left, -1i * edge.forward}, {right, 1i * edge.forward}}
	if right.curvature < left.curvature*(1-1e-6) {
		slices.Reverse(hands)
	}

	em := d.typeSizes(min(greatest, 9+edge.size/d.point/14))[0]
	for _, tex := range spellings(edge.look.Text) {
		l := d.sized(typeset.TeX(tex), em, 0)
		if real(l.half) > 0.4*edge.size {
			continue
		}

		for _, h := range hands {
			beside := edge.at + h.toward*complex(l.reachToward(h.toward)+edge.clear+2.5*d.point, 0)
			along := edge.forward * complex(l.reachToward(edge.forward)+4*d.point, 0)

			// A Farey line, if it is shown, crosses the edge at its middle.
			for _, l.center = range []complex128{beside, beside + along, beside - along} {
				inRegion := d.view.warp != nil || h.holds(l.rectangle)
				if inRegion && d.isOnSurface(l.rectangle) && !d.isStruck(l.rectangle) && d.claim(l) {
					return l, true
				}
			}
		}
	}
	return label{}, false
}

var longNumber = regexp.MustCompile(`[0-9]{8,}`)

// spellings returns the ways to write a text, the longest first. Long numbers are rounded, with their power of ten.
func spellings(tex string) []string {
	const longestWhole, shortestNumber = 40, 8

	if len(tex) < shortestNumber || !longNumber.MatchString(tex) {
		return []string{tex}
	}

	var ways []string
	if len(tex) <= longestWhole {
		ways = append(ways, tex)
	}

	for _, places := range []int{3, 1} {
		ways = append(ways, longNumber.ReplaceAllStringFunc(tex, func(digits string) string {
			leading, _ := strconv.ParseFloat(digits[:1]+"."+digits[1:shortestNumber], 64)
			mantissa, carry, _ := strings.Cut(strconv.FormatFloat(leading, 'e', places, 64), "e")
			power, _ := strconv.Atoi(carry)
			return fmt.Sprintf(`%s{\cdot}10^{%d}`, mantissa, power+len(digits)-1)
		}))
	}
	return ways
}
