package canvas

import (
	"fmt"
	"math"
	"math/cmplx"
	"strings"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// pathWriter writes each piece relative to the rounded end of the last, so that rounding does not add up.
type pathWriter struct {
	strings.Builder
	pen complex128
}

func pathData(p path.Path) string {
	var w pathWriter
	for _, chain := range p {
		w.pen = toHundredths(chain[0].From)
		w.WriteString("M" + pair(w.pen, 2))

		for _, arc := range chain {
			if arc.IsBezier() {
				w.bezier(arc)
			} else {
				w.arc(arc)
			}
		}
		w.WriteString("\n")
	}
	return w.String()
}

func toHundredths(z complex128) complex128 {
	return complex(math.Round(real(z)*100)/100, math.Round(imag(z)*100)/100)
}

func (w *pathWriter) bezier(arc path.Arc) {
	first, second := arc.Controls()
	end := toHundredths(arc.To)
	w.WriteString("c" + pair(first-w.pen, 2) + " " + pair(second-w.pen, 2) + " " + pair(end-w.pen, 2))
	w.pen = end
}

func (w *pathWriter) arc(arc path.Arc) {
	const (
		greatestTurn   = 2.2 // nearer to π, rounding the ends moves the centre
		greatestRadius = 1e5 // viewers work in float32; beyond this a parabola is closer
		leastBulge     = 0.01
	)

	n := math.Ceil(math.Abs(arc.Turn)/greatestTurn + 1e-9)
	turn, radius := arc.Turn/n, arc.Length()/math.Abs(arc.Turn)

	sweep := 0
	if turn > 0 {
		sweep = 1
	}

	for k := 1.0; k <= n; k++ {
		step := toHundredths(arc.At(k/n)) - w.pen
		switch {
		case cmplx.Abs(step)*math.Abs(turn)/8 < leastBulge:
			w.WriteString("l")
		case radius > greatestRadius:
			w.WriteString("q" + pair(step*complex(0.5, -math.Tan(turn/2)/2), 2) + " ")
		default:
			fmt.Fprintf(w, "a%s %[1]s 0 0 %d ", number(radius, 2), sweep)
		}

		w.WriteString(pair(step, 2))
		w.pen += step
	}
}

// glyphData returns a glyph's outline, in ems.
func glyphData(g *typeset.Glyph) string {
	var d strings.Builder
	for _, contour := range g.Contours {
		d.WriteString("M" + pair(contour.Start, 4))
		for _, piece := range contour.Pieces {
			if piece.Control == piece.To {
				d.WriteString("L" + pair(piece.To, 4))
			} else {
				d.WriteString("Q" + pair(piece.Control, 4) + " " + pair(piece.To, 4))
			}
		}
		d.WriteString("Z")
	}
	return d.String()
}
