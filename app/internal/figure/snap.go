package figure

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Snap returns the point at a position as it would be typed: exactly, if a cusp or a corner of a tile lies within reach
// pixels. In the half-plane the top edge is ∞.
func Snap(
	ctx context.Context, g hecke.Group, v camera.View, size camera.Size, at complex128, reach float64,
) (string, bool) {
	spot, ok := v.SpotAt(size, at)
	if !ok {
		return "", false
	}

	isNear := func(frame *precise.Mobius, z complex128) bool {
		position, ok := v.PixelOf(size, scene.Place{Frame: frame, Z: z})
		return ok && cmplx.Abs(position-at) < reach
	}
	if isNear(nil, plane.Infinity()) || v.Model == camera.HalfPlane && imag(at) < reach {
		return "oo", true
	}

	// Close to the boundary the tile is taken from a little above, where the simplest cusp shows.
	z, margin := spot.Z, spot.Pixel.Times(reach)
	onBoundary := z.Im.Abs().Cmp(margin) < 0
	if onBoundary {
		z.Im = margin
		spot.Z.Im = precise.Real{}
	}

	unsnapped := write.Decimal(spot.Z, spot.Places())
	if z.Im.Sign() <= 0 {
		return unsnapped, true
	}

	reduced, err := g.Reduce(ctx, g.Point(z))
	if err != nil {
		return unsnapped, true
	}

	tile := reduced.Matrix.Adjugate().Normal()
	frame := new(tile.Approx(v.Prec()))

	switch {
	case isNear(frame, plane.Infinity()):
		return cuspText(tile), true
	case onBoundary:
		return unsnapped, true
	case isNear(frame, g.Rho()):
		return shortestImageText(g, tile, "rho", hecke.Rotation(1), g.Q()), true
	case isNear(frame, -1/g.Rho()):
		next := g.Times(tile, hecke.Translation(big.NewInt(1)))
		return shortestImageText(g, next, "rho", hecke.Rotation(1), g.Q()), true
	case isNear(frame, 1i):
		return shortestImageText(g, tile, "i", hecke.Inversion(), 2), true
	}
	return unsnapped, true
}

// cuspText writes the image of ∞ as a/c. In a Hecke group a short one may be simpler divided out, as λ/λ is.
func cuspText(m exact.Matrix) string {
	const short = 40

	text := write.Cusp{Matrix: m}.Format(write.GP)
	if m.C.IsZero() || len(text) > short {
		return text
	}

	if divided := (write.Number{Number: m.A.Quo(m.C)}).Format(write.GP); len(divided) < len(text) {
		return divided
	}
	return text
}

// shortestImageText writes the image of a point that a turn of some order fixes. The text is the same whichever of the
// tiles round that point was clicked.
func shortestImageText(g hecke.Group, m exact.Matrix, point string, turn hecke.Letter, order int) string {
	var texts []string
	for range order {
		texts = append(texts, imageText(m.Normal(), point))
		m = g.Times(m, turn)
	}

	return slices.MinFunc(texts, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
}

// imageText writes the image of a named point under a matrix.
func imageText(m exact.Matrix, point string) string {
	if m.C.IsZero() {
		return linearText(m.A, m.B, point)
	}
	return fmt.Sprintf("(%s)/(%s)", linearText(m.A, m.B, point), linearText(m.C, m.D, point))
}

// linearText writes a·point + b.
func linearText(a, b exact.Number, point string) string {
	factor := write.Number{Number: a}.Format(write.GP)
	constant := write.Number{Number: b}.Format(write.GP)

	var text string
	switch {
	case a.IsZero():
		return constant
	case a.Is(1):
		text = point
	case a.Is(-1):
		text = "-" + point
	case strings.ContainsAny(factor[1:], "+-"):
		text = "(" + factor + ")*" + point
	default:
		text = factor + "*" + point
	}

	if b.Is(0) {
		return text
	}
	if strings.HasPrefix(constant, "-") {
		return text + constant
	}
	return text + "+" + constant
}
