package canvas

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"horocycle/render/internal/path"
)

// filled is a fill of one chain. What is drawn straight after may rewrite it, so that the two are one command.
type filled struct {
	span
	style   *namedStyle
	outline string
	ink     color.NRGBA
	disks   []disk // of a dot, from the outermost
}

type disk struct {
	circle
	ink color.NRGBA
}

// previous returns the last command, if that was a fill of one chain.
func (t *TikZ) previous() (filled, bool) {
	return t.last, t.last.style != nil && t.last.to == t.body.Len()
}

func (t *TikZ) takeBack(f filled) {
	t.body.Truncate(f.from)
	t.release(f.style)
	t.last = filled{}
}

// visible returns the chains that can be seen with a margin round them.
func (t *TikZ) visible(p path.Path, margin float64) path.Path {
	return slices.DeleteFunc(slices.Clone(p), func(c path.Chain) bool { return len(c) == 0 || t.isOutside(c, margin) })
}

// Fill fills a path. A white background is left to the page, where it hides nothing.
func (t *TikZ) Fill(p path.Path, ink color.NRGBA) {
	const leastOutline = 0.1 // in points; less holds no ink

	p = slices.DeleteFunc(t.visible(p, 0), func(c path.Chain) bool { return c.Length() < leastOutline*t.point() })
	if len(p) == 0 || ink.A == 0 || t.layer == "background" && ink == white {
		return
	}

	if t.layer == ShadingLayer { // its colours are too many to name
		for _, chain := range p {
			fmt.Fprintf(&t.body, "\\fill[fill={rgb,255:red,%d;green,%d;blue,%d}] %s;\n",
				ink.R, ink.G, ink.B, t.chain(chain, false))
		}
		return
	}

	if len(p) == 1 {
		t.fillChain(p[0], ink)
		return
	}

	const leastArea = 50 // in pixels; the sense of a sliver is not to be trusted
	turns := func(sign float64) bool {
		return slices.ContainsFunc(p, func(c path.Chain) bool { return sign*path.Path{c}.Area() > leastArea })
	}
	hasHoles := turns(1) && turns(-1)

	var chains []string
	for _, chain := range p {
		chains = append(chains, t.chain(chain, hasHoles))
	}

	// TeX's memory is small, so chains go one by one unless some are holes in others.
	if hasHoles {
		chains = []string{strings.Join(chains, "\n  ")}
	}
	for _, outline := range chains {
		fmt.Fprintf(&t.body, "\\fill[%s] %s;\n", t.style("fill", ink, ""), outline)
	}
}

func (t *TikZ) fillChain(chain path.Chain, ink color.NRGBA) {
	const largestDot = 5 // in points

	f := filled{outline: t.chain(chain, false), ink: ink}
	if c, sense, ok := t.clippedCircle(path.Path{chain}); ok && sense*(path.Path{chain}).Area() > 0 { // not its outside
		f.outline = t.circle(c)
	}
	shape := f.outline

	if c, ok := t.wholeCircle(chain); ok && c.radius <= largestDot*t.point() && ink.A == 255 {
		f.disks = append(t.disksBeneath(c), disk{c, ink})
		f.style = t.use("dot", t.dotOptions(f.disks))
		shape = t.at(c.center) + " circle"
	} else {
		f.style = t.use("fill", t.inkOptions(ink, ""))
	}

	f.from = t.body.Len()
	fmt.Fprintf(&t.body, "\\fill[%s] %s;\n", f.style.name, shape)
	f.to = t.body.Len()
	t.last = f
}

// disksBeneath takes back the dot that was just drawn round a circle, if there is one, and returns its disks.
func (t *TikZ) disksBeneath(c circle) []disk {
	last, ok := t.previous()
	if !ok || len(last.disks) == 0 {
		return nil
	}

	inner := last.disks[len(last.disks)-1]
	if !t.coincide(inner.center, c.center) || inner.radius <= c.radius {
		return nil
	}

	t.takeBack(last)
	return last.disks
}

// dotOptions fills the innermost disk, over a rim for each of the others.
func (t *TikZ) dotOptions(disks []disk) string {
	inner := disks[len(disks)-1]

	options := "color=" + t.color(inner.ink) + ", radius=" + t.points(inner.radius)
	for _, d := range disks[:len(disks)-1] {
		width := max(2*(d.radius-inner.radius), thinnestLine*t.point())
		options += ", preaction={draw=" + t.color(d.ink) + ", line width=" + t.points(width) + "}"
	}
	return options
}

// follows reports whether a path goes along the whole of an outline, as far as can be seen.
func (t *TikZ) follows(p path.Path, outline string) bool {
	if c, _, ok := t.clippedCircle(p); ok {
		return t.circle(c) == outline
	}
	return len(p) == 1 && t.chain(p[0], false) == outline
}

// Stroke strokes a path.
func (t *TikZ) Stroke(p path.Path, pen Pen) {
	p = t.visible(p, pen.Width)
	if len(p) == 0 || pen.Color.A == 0 {
		return
	}

	options := ", line width=" + t.points(pen.Width)
	if pen.Dash > 0 {
		options += ", dash pattern=on " + t.points(pen.Dash) + " off " + t.points(pen.Dash)
	}

	if last, ok := t.previous(); ok && len(last.disks) <= 1 && t.follows(p, last.outline) {
		t.takeBack(last)
		fill := "fill=" + t.color(last.ink) + opacity("fill opacity", last.ink)
		draw := "draw=" + t.color(pen.Color) + opacity("draw opacity", pen.Color)
		fmt.Fprintf(&t.body, "\\filldraw[%s] %s;\n", t.use("shape", fill+", "+draw+options).name, last.outline)
		return
	}

	style := t.style("line", pen.Color, options)
	for _, chain := range p {
		fmt.Fprintf(&t.body, "\\draw[%s] %s;\n", style, t.chain(chain, false))
	}
}
