package computable

import (
	"context"
	"errors"
	"slices"

	"horocycle/algorithms/ball"
)

var errZeroValue = errors.New("this computable.Number is the zero value, or was made from a nil field")

// leastPrec is the least working precision. Bounds are widened in their last places, which must lie far from the first.
const leastPrec = 53

// evaluator carries operations out at one precision.
type evaluator struct {
	arithmetic
	longest int // in bits, of the values met

	recognizing bool               // whether to guess at algebraic values
	fruitless   map[*identity]bool // operations at whose values all guesses have failed, and not for precision

	shared map[*identity]Complex // the values so far, at this precision, of operations that are used more than once
}

// Evaluate works x out once, with prec bits wherever it cannot be exact. Unlike the other questions it does not try
// again: [ErrUnsettled] may go away at a higher precision.
func (x Number) Evaluate(ctx context.Context, prec uint) (Complex, error) {
	if x.field == nil {
		return Complex{}, errZeroValue
	}

	e := evaluator{arithmetic: arithmetic{ctx: ctx, field: x.field, prec: max(prec, leastPrec)}}
	return e.evaluate(x.last)
}

// evaluate works an expression out afresh.
func (e *evaluator) evaluate(last *operation) (Complex, error) {
	e.shared = map[*identity]Complex{}
	e.effort = new(effort)

	z, err := e.value(last)
	if err != nil || !e.recognizing || e.effort.guessing <= guessWork {
		return z, err
	}
	return e.guessAt(last, z), nil // the result gets its turn, whatever the inner values took
}

// value follows left operands in a loop, so that a long sum does not make the recursion deep.
func (e *evaluator) value(last *operation) (Complex, error) {
	var value Complex
	var operations []*operation
	for op := last; op != nil; op = op.left {
		if known, ok := e.shared[op.identity]; ok {
			value = known
			break
		}
		operations = append(operations, op)
	}

	for _, op := range slices.Backward(operations) {
		right, err := e.value(op.right)
		if err != nil {
			return Complex{}, err
		}

		value, err = e.apply(op, value, right)
		if e.ctx.Err() != nil {
			return Complex{}, e.ctx.Err()
		}
		if err != nil {
			return Complex{}, &OperationError{Label: op.label, Err: err}
		}

		if op.identity.uses.Load() > 1 {
			e.shared[op.identity] = value
		}
	}
	return value, nil
}

// apply carries one operation out, and holds its result to the limits.
func (e *evaluator) apply(op *operation, left, right Complex) (Complex, error) {
	e.effort.operations++

	z, err := op.apply(e.arithmetic, left, right)
	if err != nil || op.keepsSize {
		return z, err
	}

	z, bits, err := z.limited()
	if err != nil {
		return Complex{}, err
	}
	e.longest = max(e.longest, bits)

	switch {
	case !z.Re.mayBeSimpler() && !z.Im.mayBeSimpler():
	case !e.recognizing:
		e.effort.unrecognized = true
	case e.effort.guessing <= guessWork:
		z = e.guessAt(op, z)
	}
	return z, nil
}

// guessAt recognizes the value of an operation, unless an earlier try has shown that it cannot.
func (e *evaluator) guessAt(op *operation, z Complex) Complex {
	if e.fruitless[op.identity] {
		return z
	}

	unfinished := e.effort.unfinished
	simpler := e.recognizeParts(z)

	// A part whose sign is unknown has not been guessed at yet.
	failed := func(before, after Real) bool { return before.is(0) || before.sign() != 0 && isSame(before, after) }
	e.fruitless[op.identity] = e.effort.unfinished == unfinished && failed(z.Re, simpler.Re) && failed(z.Im, simpler.Im)
	return simpler
}

// question reports whether a value is known well enough for its purpose. It is told if the precision will rise no
// further.
type question func(a arithmetic, z Complex, last bool) (answered bool, err error)

// refine works x out at rising precision, from prec bits on, until the question is answered or fails. It reports
// false if the limit on precision comes first. Algebraic values are guessed at from the second try on, so a question
// that bounds can answer does not pay for that.
func (x Number) refine(ctx context.Context, prec uint, ask question) (bool, error) {
	if x.field == nil {
		return false, errZeroValue
	}

	e := evaluator{arithmetic: arithmetic{ctx: ctx, field: x.field}, fruitless: map[*identity]bool{}}
	limit := func() uint {
		usual := prec + sparePrec + 4*uint(e.longest)
		if e.effort.mayProveMore() {
			return max(usual, 2*e.prec)
		}
		return usual
	}

	return ball.Refine(ctx, prec, limit, func(prec uint) (bool, error) {
		e.prec = prec
		z, err := e.evaluate(x.last)
		e.recognizing = true

		last := prec >= limit()
		if errors.Is(err, ErrUnsettled) && !last {
			return false, nil
		}
		if err != nil {
			return false, err
		}
		return ask(e.arithmetic, z, last)
	})
}
