package render

import (
	"context"
	"image/color"
	"maps"
	"math"
	"math/big"
	"slices"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

func (p Picture) showsTree() bool { return p.Layers.Has(Tree) || p.Scene.Tree != nil }

// treeDrawing is the tree being drawn on a sheet, with what its scene says of it.
type treeDrawing struct {
	*sheet
	view       *treeView
	decoration scene.Tree
	anchor     [4]*big.Int

	bold     []boldEdge
	valued   []valuedRegion
	numbered []numberedEdge
}

// drawTree draws the tree but for its marks and labels. It returns nil if there is no tree.
func (s *sheet) drawTree(ctx context.Context) (*treeDrawing, error) {
	if !s.showsTree() {
		return nil, nil
	}

	view, err := s.findTree(ctx)
	if err != nil {
		return nil, err
	}

	d := &treeDrawing{sheet: s, view: view}
	if s.Scene.Tree != nil && s.Group.IsModular() && !s.measured {
		d.decoration = *s.Scene.Tree
		m := view.lens.Anchor
		d.anchor[0], _ = m.A.BigInt()
		d.anchor[1], _ = m.B.BigInt()
		d.anchor[2], _ = m.C.BigInt()
		d.anchor[3], _ = m.D.BigInt()
	}

	s.canvas.Layer(Tree.String())
	d.tintRegions()
	d.drawEdges()
	return d, ctx.Err()
}

// drawMarks draws the bold edges, the arrows and the dots. They lie over the scene's shapes, so no glow dims them.
func (d *treeDrawing) drawMarks() {
	if d == nil || d.decoration.Edge == nil && d.decoration.Vertex == nil {
		return
	}

	d.canvas.Layer("marks on the tree")
	d.drawBold()
	d.drawArrows()
	d.drawVertices()
	d.canvas.Object("")
}

// vector returns the image of a column under the anchor.
func (d *treeDrawing) vector(x, y float64) scene.Vector {
	var p, q, term big.Int
	bigX, bigY := big.NewInt(int64(x)), big.NewInt(int64(y))

	p.Add(p.Mul(d.anchor[0], bigX), term.Mul(d.anchor[1], bigY))
	q.Add(q.Mul(d.anchor[2], bigX), term.Mul(d.anchor[3], bigY))
	return scene.Vector{P: &p, Q: &q}
}

func (d *treeDrawing) columns(b branch) (e, f scene.Vector) {
	return d.vector(b.a, b.c), d.vector(b.b, b.d)
}

func (d *treeDrawing) cusp(b branch) scene.Vector {
	v := d.vector(b.a, b.c)
	if sign := v.Q.Sign(); sign < 0 || sign == 0 && v.P.Sign() < 0 {
		v.P.Neg(v.P)
		v.Q.Neg(v.Q)
	}
	return v
}

// tintRegions fills the regions, and notes those with a text.
func (d *treeDrawing) tintRegions() {
	if d.decoration.Region == nil {
		return
	}

	var tints []color.NRGBA
	byTint := map[color.NRGBA]path.Path{}
	for _, b := range d.view.regions {
		if !d.view.showsRegion(b) {
			continue
		}

		look := d.decoration.Region(d.cusp(b))
		tint := canvas.Tint(d.ink(look.Tint), look.Fill)
		if d.Style.Scheme == Print {
			tint = canvas.Tint(color.NRGBA{A: 255}, look.Grey)
		}
		if look.Text != "" {
			d.valued = append(d.valued, valuedRegion{b, look, tint})
		}

		switch {
		case tint.A == 0:
		case d.pixels != nil: // a long path takes an image longer than its parts do
			d.canvas.Fill(d.view.region(b), tint)
		default:
			if _, known := byTint[tint]; !known {
				tints = append(tints, tint)
			}
			byTint[tint] = append(byTint[tint], d.view.region(b)...)
		}
	}

	for _, tint := range tints {
		d.canvas.Object("regions")
		d.canvas.Fill(byTint[tint], tint)
	}
}

// thinned returns the width of a line beside which there is so much room, of which it takes at most a share. A file
// has few widths, so that it has few styles.
func (d *treeDrawing) thinned(full, room, share float64) float64 {
	part := 1 / (1 + full/(share*room))
	if d.pixels == nil {
		part = math.Exp2(math.Round(3*math.Log2(part)) / 3)
	}
	return full * part
}

// plainPen returns the pen for an edge of some size.
func (d *treeDrawing) plainPen(size float64) canvas.Pen {
	const points, share = 1.5, 0.3

	ink := d.Style.Color(TreePart)
	if _, chosen := d.Style.Colors[TreePart]; d.hasPortrait() && !chosen {
		ink = d.Portrait.over(Edges, ink)
	}

	room := size * min(1, 4/float64(d.Group.Q())) // many edges crowd at a vertex
	weight := max(0.01, d.Style.weight(TreePart))
	return canvas.Pen{Color: ink, Width: d.thinned(points*weight*d.point, room, share*math.Sqrt(weight))}
}

// boldEdge is an edge that the scene picks out.
type boldEdge struct {
	line path.Path
	pen  canvas.Pen
}

func (d *treeDrawing) drawEdges() {
	const leastAsked, boldShare = 3, 1.2 // a smaller edge is asked about only if a bold line leads to it

	isBold := make([]bool, len(d.view.edges))
	byWidth := map[float64]path.Path{}

	for k, edge := range d.view.edges {
		line := d.view.line(edge)
		if len(line) == 0 {
			isBold[k] = true // for all that is known
			continue
		}

		var look scene.Edge
		if d.decoration.Edge != nil && (edge.size > leastAsked*d.point || edge.parent < 0 || isBold[edge.parent]) {
			look = d.decoration.Edge(d.columns(edge.branch))
		}

		pen := d.plainPen(edge.size)
		switch isBold[k] = look.Width > 0; {
		case isBold[k]:
			pen = d.pen(look.Role, look.Width)
			pen.Width = d.thinned(pen.Width, edge.size, boldShare)
			d.bold = append(d.bold, boldEdge{line, pen})
		case d.pixels != nil:
			d.strokeEdge(line, pen)
		case d.isInImage(line):
			byWidth[pen.Width] = append(byWidth[pen.Width], line...)
		}

		if (look.Text != "" || look.Arrow != 0) && edge.size > leastArrowed*d.point {
			d.numbered = append(d.numbered, numberedEdge{treeEdge: edge, look: look, pen: pen})
		}
	}

	d.canvas.Object("edges of the tree")
	for _, width := range slices.Sorted(maps.Keys(byWidth)) {
		d.canvas.Stroke(byWidth[width], canvas.Pen{Color: d.plainPen(1).Color, Width: width})
	}
	d.canvas.Object("")
}

// strokeEdge paints the many short edges of an image without the cost of a path.
func (d *treeDrawing) strokeEdge(line path.Path, pen canvas.Pen) {
	if arc := line[0][0]; d.pixels != nil && len(line) == 1 && len(line[0]) == 1 && canvas.IsShort(arc) {
		canvas.StrokeShort(d.pixels, arc, pen)
		return
	}
	d.canvas.Stroke(line, pen)
}

// drawBold rounds the ends of bold edges, so that they run on into each other without a notch.
func (d *treeDrawing) drawBold() {
	d.canvas.Object("marked edges")

	for _, edge := range d.bold {
		if edge.pen.Width <= 0 || !d.isInImage(edge.line) {
			continue
		}

		d.strokeEdge(edge.line, edge.pen)
		if radius := edge.pen.Width / 2; radius > d.point/2 {
			last := edge.line[len(edge.line)-1]
			ends := slices.Concat(path.Circle(edge.line[0][0].From, radius), path.Circle(last[len(last)-1].To, radius))
			d.canvas.Fill(ends, edge.pen.Color)
		}
	}
}

func (d *treeDrawing) drawVertices() {
	const leastSize, share = 6, 0.15

	if d.decoration.Vertex == nil {
		return
	}

	drawn := map[[2]float64]bool{}
	for _, edge := range d.view.edges {
		if edge.size < leastSize*d.point {
			continue
		}

		for _, b := range []branch{edge.branch, edge.flipped()} {
			at, seen := d.view.position(d.view.local(b), d.view.arc.At(1))
			pixel := [2]float64{math.Round(real(at)), math.Round(imag(at))}
			if !seen || drawn[pixel] {
				continue
			}

			drawn[pixel] = true
			if look := d.decoration.Vertex(d.columns(b)); look.Radius > 0 {
				radius := min(look.Radius*d.point*d.dotScale(), share*edge.size)
				d.canvas.Object("vertex")
				d.canvas.Fill(path.Circle(at, radius), d.ink(look.Role))
				d.taken = append(d.taken, rectangle{center: at}.grown(radius))
			}
		}
	}
}
