package typeset

import "sync"

// underbrace is \underbrace. Its subscript goes beneath it in every style.
type underbrace struct{ body list }

// lyingBrace is a left brace that has been turned to point down, and fills the unit square below the baseline.
var lyingBrace = sync.OnceValue(func() *Glyph {
	upright := glyphFor(face{file: mathFile}, '{')
	turn := func(z complex128) complex128 {
		return complex(
			(imag(z)-upright.top)/(upright.bottom-upright.top),
			(upright.right-real(z))/(upright.right-upright.left))
	}

	lying := &Glyph{ID: "underbrace", right: 1, bottom: 1}
	for _, contour := range upright.Contours {
		turned := Contour{Start: turn(contour.Start)}
		for _, piece := range contour.Pieces {
			turned.Pieces = append(turned.Pieces, Piece{Control: turn(piece.Control), To: turn(piece.To)})
		}
		lying.Contours = append(lying.Contours, turned)
	}
	return lying
})

func (u underbrace) set(s style) Box {
	const narrowest, gap, depth = 1.2, 0.1, 0.3

	body := u.body.set(s)
	b := Box{Width: max(body.Width, narrowest*s.scale())}
	b.centre(body, 0)

	top := b.Descent + gap*s.scale()
	b.Marks = append(b.Marks, Mark{Glyph: lyingBrace(), Y: top, ScaleX: b.Width, ScaleY: depth * s.scale()})
	b.Descent = top + depth*s.scale()
	return b
}

func (u underbrace) write(w *writer) {
	w.put(`\underbrace`)
	u.body.write(w)
}
