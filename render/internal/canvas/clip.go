package canvas

import (
	"fmt"
	"image"
	"image/draw"
	"slices"
	"strings"

	"horocycle/render/internal/path"
)

// Clipped draws in a clipped group.
func (s *SVG) Clipped(region path.Path, draw func()) {
	s.Object("")
	id := s.id("clip")
	fmt.Fprintf(s.out, `<clipPath id="%s"><path d="%s"/></clipPath>`+"\n"+`<g clip-path="url(#%[1]s)">`+"\n",
		id, pathData(region))

	draw()

	s.Object("")
	s.out.WriteString("</g>\n")
}

// Clipped draws in a state of its own.
func (p *PDF) Clipped(region path.Path, draw func()) {
	p.doc.SetAlpha(1, "Normal") // the document remembers its opacity, which must be the same after the state as before
	p.doc.RawWriteStr("q\n" + p.outline(region.Cubics()) + "W n")

	draw()

	p.doc.SetAlpha(1, "Normal")
	p.doc.RawWriteStr("Q")
}

// Clipped draws in a scope.
func (t *TikZ) Clipped(region path.Path, draw func()) {
	var chains []string
	for _, chain := range region {
		chains = append(chains, t.chain(chain, true))
	}
	fmt.Fprintf(&t.body, "\\begin{scope}\n\\clip %s;\n", strings.Join(chains, "\n  "))

	draw()

	t.Object("")
	t.body.WriteString("\\end{scope}\n")
}

// Clipped draws everywhere, and then takes back what lies outside the region.
func (r *Raster) Clipped(region path.Path, work func()) {
	mask := image.NewRGBA(r.img.Rect)
	new(Raster).On(mask).Fill(region, white)

	before := slices.Clone(r.img.Pix)
	work()

	after := *r.img
	after.Pix = slices.Clone(r.img.Pix)
	copy(r.img.Pix, before)
	draw.DrawMask(r.img, r.img.Rect, &after, r.img.Rect.Min, mask, r.img.Rect.Min, draw.Over)
}
