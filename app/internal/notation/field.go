package notation

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// known is a node whose value did not come from text.
type known struct {
	position
	value exact.Number
}

// with returns e combined with another expression by one of + - * /.
func (e Expression) with(operator string, o Expression) Expression {
	const nowhere = -1
	e.tree = chain{nowhere, e.tree, []link{{nowhere, operator, o.tree}}}
	return e
}

// exactParts works e out, exactly where that can be done.
func (e Expression) exactParts(ctx context.Context) (z quantity, err error) {
	err = e.refine(ctx, 128, func(_ arithmetic, value quantity, _ bool) error {
		z = value
		return nil
	})
	return z, err
}

type outsideField struct{ error }

func (o outsideField) Unwrap() []error { return []error{o.error, ErrOutsideField} }

// Exact returns e as an element of Q(λ). It wraps [ErrOutsideField] if e is known
// not to be one, and refuses an e of which that cannot be told.
func (e Expression) Exact(ctx context.Context) (exact.Number, error) {
	z, err := e.exactParts(ctx)
	x, inField := z.re.number()
	switch {
	case err != nil || inField && z.im.is(0):
		return x, err
	case z.im.sign() != 0 || z.re.exact && !inField && z.re.surd.R.IsRational():
		return x, outsideField{Refuse(e.input, "this is not "+arithmetic{field: e.group.Field}.fieldElement())}
	}
	return x, Refuse(e.input, "this must be exact; write it with integers, and L for λ")
}

// integer returns e as a whole number.
func (e Expression) integer(ctx context.Context) (*big.Int, error) {
	x, err := e.Exact(ctx)
	if err != nil && !errors.Is(err, ErrOutsideField) {
		return nil, err
	} else if err == nil {
		if n, ok := x.BigInt(); ok {
			return n, nil
		}
	}
	return nil, Refuse(e.input, "this must be a whole number")
}

// ParseInteger reads a whole number.
func ParseInteger(ctx context.Context, text string) (*big.Int, error) {
	e, err := ParseNumber(hecke.Modular(), text)
	if err != nil {
		return nil, err
	}
	return e.integer(ctx)
}

// ParseCount reads a whole number within limits.
func ParseCount(ctx context.Context, text string, least, most int) (int, error) {
	n, err := ParseInteger(ctx, text)
	if err != nil {
		return 0, err
	} else if !n.IsInt64() || n.Int64() < int64(least) || n.Int64() > int64(most) {
		return 0, Refuse(text, fmt.Sprintf("this must be from %s to the limit of %s", Thousands(least), Thousands(most)))
	}
	return int(n.Int64()), nil
}

// Thousands writes n with commas between its thousands.
func Thousands(n int) string {
	if n > -1000 && n < 1000 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("%s,%03d", Thousands(n/1000), max(n, -n)%1000)
}
