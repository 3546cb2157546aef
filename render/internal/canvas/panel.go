package canvas

import "fmt"

// Divisible is a canvas that can be drawn on one part at a time.
type Divisible interface {
	// Within has draw work on the part with a top left corner and the frame's size, as if that were the whole canvas.
	Within(name string, corner complex128, part Frame, draw func() error) error
}

// Within draws in a clipped group.
func (s *SVG) Within(name string, corner complex128, part Frame, draw func() error) error {
	s.endLayer()
	fmt.Fprintf(s.out, `<clipPath id="%s-edge"><rect width="%s" height="%s"/></clipPath>`+"\n",
		name, number(part.Width, 2), number(part.Height, 2))
	fmt.Fprintf(s.out, `<g id="%s" inkscape:label="%[1]s" inkscape:groupmode="layer" `+
		`transform="translate(%s)" clip-path="url(#%[1]s-edge)">`+"\n", name, pair(corner, 2))

	err := draw()

	s.endLayer()
	s.out.WriteString("</g>\n")
	return err
}

// Within draws in a state of its own, moved and clipped.
func (p *PDF) Within(_ string, corner complex128, part Frame, draw func() error) error {
	p.doc.TransformBegin()
	defer p.doc.TransformEnd()
	p.doc.TransformTranslate(real(corner)*p.scale, imag(corner)*p.scale)

	p.doc.ClipRect(0, 0, part.Width*p.scale, part.Height*p.scale, false)
	defer p.doc.ClipEnd()

	return draw()
}

// Within draws in a scope that has the part's own coordinates.
func (t *TikZ) Within(name string, corner complex128, part Frame, draw func() error) error {
	whole := t.Frame
	zero := complex(part.Width/2-real(part.Center)*part.Unit, part.Height/2+imag(part.Center)*part.Unit)
	origin := t.at(corner + zero)

	t.endLayer()
	t.Frame = part
	fmt.Fprintf(&t.body, "\n%% %s. %s\n\\begin{scope}[shift={%s}, x=%spt, y=%[4]spt]\n\\clip %s rectangle %s;\n",
		name, comment(part.Note), origin, number(t.Unit/t.point(), 4),
		t.at(complex(0, part.Height)), t.at(complex(part.Width, 0)))

	err := draw()

	t.endLayer()
	t.body.WriteString("\\end{scope}\n")
	t.Frame = whole
	return err
}
