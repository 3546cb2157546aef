package halfplane

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/internal/certain"
)

// Inversion is a point with its inverse in a circle.
type Inversion struct {
	Z       ball.Complex
	Image   Point
	Assumed []string
}

// ErrRadius is the reason for which [Invert] refuses.
var ErrRadius = errors.New("the radius must be positive")

// Invert returns the inverse of any point of the plane in a circle. In a circle
// about a real point, that is the reflection in a geodesic.
func Invert(ctx context.Context, point, center, radius computable.Number, digits int) (Inversion, error) {
	sheet := certain.NewSheet(ctx, point.Field())
	z, c := sheet.Input(point), sheet.Input(center)

	square, err := squaredRadius(sheet.Input(radius))
	if err != nil {
		return Inversion{}, cmp.Or(sheet.Err(), err)
	}

	inversion := Inversion{Z: z.Digits(digits)}
	offset := z.Sub(c).Settled()
	if offset.Vanishes("the point is the centre") {
		inversion.Image.Infinite = true
	} else {
		ratio := square.Quo(offset.Norm())
		inversion.Image.Z = c.Add(offset.Mul(ratio)).Digits(digits)
	}

	inversion.Assumed = sheet.Assumed()
	return inversion, sheet.Err()
}
