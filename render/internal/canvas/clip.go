package canvas

import (
	"fmt"
	"slices"
	"strings"

	"github.com/golang/freetype/raster"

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
	p.doc.RawWriteStr("q\n" + p.outline(region.Cubics()) + "W n")
	draw()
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
func (r *Raster) Clipped(region path.Path, draw func()) {
	const whole = 0xffff // the cover of a span

	before := slices.Clone(r.img.Pix)
	draw()

	if len(region) > 0 {
		r.rasterize(region, func(spans []raster.Span, _ bool) {
			for _, span := range spans {
				for k := r.img.PixOffset(span.X0, span.Y); k < r.img.PixOffset(span.X1, span.Y); k++ {
					mixed := uint32(before[k])*(whole-span.Alpha) + uint32(r.img.Pix[k])*span.Alpha
					before[k] = uint8((mixed + whole/2) / whole)
				}
			}
		})
	}
	copy(r.img.Pix, before)
}
