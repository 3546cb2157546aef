package computable

import (
	"context"
	"errors"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
)

// FromBalls returns the number that value holds in a ball, at each working precision.
func FromBalls(field *exact.Field, value func(ctx context.Context, prec uint) (ball.Complex, error)) Number {
	return constant(field, func(a arithmetic) (Complex, error) {
		if err := validate.Given("function that gives the balls", value != nil); err != nil {
			return Complex{}, err
		}

		z, err := value(a.ctx, a.prec)
		return a.fromBall(z), err
	})
}

// Ball works x out once at a precision, and returns a ball that holds it: the whole plane, if the precision
// is too low for some operation. It also returns the length in bits of the longest number met.
func (x Number) Ball(ctx context.Context, prec uint) (z ball.Complex, longest int, err error) {
	if x.field == nil {
		return ball.Complex{}, 0, errZeroValue
	}

	e := evaluator{arithmetic: arithmetic{ctx: ctx, field: x.field, prec: max(prec, leastPrec)}}
	value, err := e.evaluate(x.last)
	if errors.Is(err, ErrUnsettled) {
		return ball.WholePlane(), e.longest, nil
	}
	if err != nil {
		return ball.Complex{}, e.longest, err
	}
	return e.complexBall(value), e.longest, nil
}
