package render

import (
	"fmt"
	"math"
	"math/cmplx"
	"strings"

	"horocycle/render/internal/tiling"
)

// lineText names a line of edges by its ends.
func (s *sheet) lineText(edges []tiling.Edge) string {
	end := func(edge tiling.Edge, z complex128) string {
		side := s.net.Sides[edge.Side]
		if z == 0 {
			return cuspText(side.Left)
		} else if cmplx.IsInf(z) {
			return cuspText(side.Right)
		}

		z = side.Float().Apply(z)
		return fmt.Sprintf("%.5g+%.5gi", math.Round(real(z)*1e12)/1e12+0, imag(z))
	}

	first, last := edges[0], edges[len(edges)-1]
	kind := "edge"
	if isCusp(first.From) && isCusp(last.To) {
		kind = "geodesic"
	}
	return kind + " from " + end(first, first.From) + " to " + end(last, last.To)
}

func sideText(side tiling.Side) string {
	return "geodesic from " + cuspText(side.Left) + " to " + cuspText(side.Right)
}

func matrixText(side tiling.Side) string { return side.Matrix().Normal().String() }

// cuspText writes a cusp as plain text.
func cuspText(c tiling.Cusp) string {
	c = c.Normal()
	if c.Q.IsZero() {
		return "infinity"
	} else if c.Q.Is(1) {
		return c.P.String()
	}

	enclosed := func(text, loose string) string {
		if strings.ContainsAny(text[1:], loose) {
			return "(" + text + ")"
		}
		return text
	}
	return enclosed(c.P.String(), "+-") + "/" + enclosed(c.Q.String(), "+-*")
}
