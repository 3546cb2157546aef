package modfunc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// The limits on the digits of a value, and of one that takes the J of a Hecke group other than the modular group.
const (
	MaxDigits      = 10_000
	MaxHeckeDigits = 200
)

// The reasons for which a formula has no value at a point.
var (
	ErrUndefined     = errors.New("a modular function's argument must lie above the real axis")
	ErrIndeterminate = errors.New(
		"the formula is 0/0, 0·∞ or ∞ − ∞ here; cancel the common factor, or try a point nearby")
	ErrAtPole = errors.New("the argument of a function or an exponent is ∞ here, so the formula has no value")

	ErrDoubtfulQuotient = errors.New(
		"a divisor or its numerator cannot be told from 0 within the limit on precision: this may be a pole, or 0/0")
	ErrUnsettled = errors.New(
		"the value does not settle within the limit on precision: the point may be singular, or too many digits cancel")

	// ErrDigits is wrapped by the error for a number of digits that is out of range.
	ErrDigits = errors.New("the number of digits is out of range")
)

var errTooLarge = errors.New("the argument of a function is beyond the limit of 20,000 digits")

// Doubt says why the digits of a result are not all proved.
type Doubt uint8

// The doubts.
const (
	Certain         Doubt = iota
	NearZero              // no precision within the limit tells the value from 0
	FewerDigits           // the limit on precision came before all the digits
	HeckeSeries           // the radius of a Hecke group's J is an estimate
	OnBranchCut           // a root or a logarithm was taken of what cannot be told from a negative number
	Assumed               // the digits rest on [Expr.Assumptions]
	FewCoefficients       // the coefficients of a series or a newform are too few or too rough for all the digits
	CuspExpansion         // a newform's expansion at a cusp was found numerically
	WorkLimit             // more digits of a newform would take too many terms
)

// Result is a formula's value. It is 0 or ∞ only if that is known exactly.
type Result struct {
	Pole bool

	// Otherwise the value is Mantissa·10^Tens, which may be far beyond the range of any float.
	Mantissa ball.Complex
	Tens     *big.Int
	// Log is the logarithm of a value that is surely not 0. An argument beside π is right up to a whole turn.
	Log ball.Complex

	Rational *big.Rat // the value, if it is proved rational
	Doubt    Doubt

	// Needed is about how many coefficients would give all the digits, if a series or a newform has too few.
	Needed int
}

// Evaluate returns the formula's value at a point of the upper half-plane, right to so many digits of its
// modulus. It also finds 17 digits of each part and of the logarithm, unless one is far smaller than the input is long.
func (x *Expr) Evaluate(ctx context.Context, z computable.Number, digits int) (Result, error) {
	if err := x.check(digits); err != nil {
		return Result{}, err
	}

	root, err := newBinder(z).bind(ctx, x)
	if err != nil {
		return Result{}, err
	}

	e := evaluation{root: root, bits: ball.BitsFor(max(digits, floatDigits)), asked: roughBitsFor(digits)}
	if err := e.settle(ctx); err != nil {
		return Result{}, err
	}
	if err := e.sharpenParts(ctx); err != nil {
		return Result{}, err
	}
	return e.result(ctx)
}

// roughBitsFor returns the accuracy at which so many digits are right to within a unit in the last place.
func roughBitsFor(digits int) int { return ball.BitsFor(digits) - ball.BitsFor(0) + 1 }

// floatDigits is how many digits tell any two float64 apart.
const floatDigits = 17

// check refuses a formula with a part missing, and too many digits for it.
func (x *Expr) check(digits int) error {
	p, err := x.compile()
	if err != nil {
		return err
	}
	if digits < 1 || digits > MaxDigits {
		return fmt.Errorf("%w: it must be from 1 to the limit of 10,000", ErrDigits)
	}

	for _, step := range p.steps {
		if step.op == opJ && step.n != 3 && digits > MaxHeckeDigits {
			return fmt.Errorf("%w: the limit for the J of hecke(%d) is %d", ErrDigits, step.n, MaxHeckeDigits)
		}
	}
	return nil
}

// evaluation raises the precision of the passes over a formula.
type evaluation struct {
	root    *node
	bits    int  // the accuracy that is wanted
	asked   int  // what will do if the coefficients give no more
	guesses bool // in the last pass, as [pass] says

	pass  *pass // the latest
	value extended
}

// The precision may rise above the accuracy wanted by spareBits, by four times the longest number met,
// and by three terms of a q-series if those take no more than deepestBits. Long series get less.
const (
	spareBits   = 12_288
	deepestBits = 1 << 16
)

func (e *evaluation) limit() uint {
	if e.pass.isDear() {
		return uint(e.bits + spareBits/32 + 4*e.pass.length)
	}

	limit := e.bits + spareBits + 4*e.pass.length
	if !e.beyondReach() {
		limit += int(3 * e.pass.depth)
	}
	return uint(limit)
}

// beyondReach reports whether a q-series has terms that no precision within the limit sees.
func (e *evaluation) beyondReach() bool { return !(3*e.pass.depth <= deepestBits) }

func (e *evaluation) run(ctx context.Context, prec uint, last bool) error {
	next := newPass(prec)
	next.last, next.wanted = last, e.asked
	next.guesses = last && e.guesses && !e.beyondReach()

	if before := e.pass; before != nil {
		next.heckeBits = before.heckeBits
		if before.heckeLimits {
			next.heckeBits *= 2
		}
	}
	e.pass = next

	var err error
	e.value, err = e.pass.evaluate(ctx, e.root)
	return err
}

func (e *evaluation) isSettled() bool { return e.value.pole || e.value.accuracy() >= e.bits }

// settle finds the value to the accuracy that is wanted, or as well as the limit allows.
func (e *evaluation) settle(ctx context.Context) error {
	const guardBits = 48

	stuck := false
	settled, err := ball.Refine(ctx, uint(e.bits+guardBits), e.limit, func(prec uint) (bool, error) {
		before := e.value
		wasLimited := e.pass != nil && e.pass.limited
		err := e.run(ctx, prec, false)

		stuck = wasLimited && e.pass.limited && !e.value.isNarrowerThan(before.wide)
		return e.isSettled() || stuck, err
	})
	if settled && !stuck || err != nil {
		return err
	}

	if !e.value.isFinite() || e.guesses {
		if err := e.run(ctx, e.pass.prec, true); err != nil {
			return err
		}
	}
	if !e.value.isFinite() || e.value.scale.RadiusExponent() > 0 {
		return e.failure()
	}
	return nil
}

// failure says why nothing is known of the value.
func (e *evaluation) failure() error {
	if e.pass.needed > 0 {
		return fmt.Errorf("%w to give the formula a value here; %s", ErrFewCoefficients, wouldTake(e.pass.needed))
	}
	return e.pass.doubt
}

// sharpenParts goes on for a while, if the lesser part of the value or of its logarithm has few digits.
func (e *evaluation) sharpenParts(ctx context.Context) error {
	const furtherBits = 2048

	isSharp := func() bool {
		return min(e.value.m.PartAccuracy(), e.log().PartAccuracy()) >= ball.BitsFor(floatDigits)
	}
	isFutile := func() bool { return e.pass.limited || e.pass.isDear() }
	if e.value.pole || e.value.m.MayBeZero() || e.pass.last || e.pass.estimate || isFutile() || isSharp() {
		return nil
	}

	limit := e.pass.prec + uint(furtherBits+2*e.pass.length)
	_, err := ball.Refine(ctx, min(2*e.pass.prec, limit), func() uint { return limit }, func(prec uint) (bool, error) {
		err := e.run(ctx, prec, false)
		return err == nil && (isSharp() || isFutile()), err
	})
	return err
}

// log returns the value's logarithm, from few of its bits unless they cancel.
func (e *evaluation) log() ball.Complex {
	const fewBits = 192

	short := wide{m: e.value.m.WithPrec(fewBits), scale: e.value.scale}
	if log := short.log(); log.PartAccuracy() >= fewBits/2 {
		return log
	}
	return e.value.log()
}

func (e *evaluation) result(ctx context.Context) (Result, error) {
	if e.value.pole {
		return Result{Pole: true, Doubt: e.doubt()}, nil
	}

	result := Result{Doubt: e.doubt()}
	if result.Doubt == FewCoefficients || result.Doubt == NearZero {
		result.Needed = e.pass.needed
	}

	result.Mantissa, result.Tens = e.value.decimal()
	if !e.value.m.MayBeZero() {
		result.Log = e.log()
	}

	var err error
	if result.Doubt == Certain {
		result.Rational, err = e.rational(ctx)
	}
	return result, err
}

func (e *evaluation) doubt() Doubt {
	switch {
	case !e.value.pole && !e.value.isZero() && e.value.m.MayBeZero():
		return NearZero
	case e.pass.lacking && !e.value.pole && e.value.accuracy() < e.asked:
		return FewCoefficients
	case e.pass.tooDear && !e.value.pole && e.value.accuracy() < e.asked:
		return WorkLimit
	case e.pass.transformed:
		return CuspExpansion
	case !e.isSettled() && !(e.pass.limited && e.value.accuracy() >= e.asked):
		return FewerDigits
	case e.pass.assumes:
		return Assumed
	case e.pass.onCut:
		return OnBranchCut
	case e.pass.estimate && !e.value.pole && !e.value.isZero():
		return HeckeSeries
	}
	return Certain
}

// rational returns the value if it is proved rational, and otherwise nil.
func (e *evaluation) rational(ctx context.Context) (*big.Rat, error) {
	m := e.value.m
	if m.IsReal() && m.Re.IsExact() && e.value.scale.IsZero() {
		return m.Re.Mid().Rat(), nil
	}
	if e.root.number == nil || m.Im.Sign() != 0 {
		return nil, nil
	}

	re, im, isExact, err := e.root.number.Parts(ctx)
	if err != nil || !isExact || im.Sign() != 0 {
		return nil, ctx.Err() // the value stands, whatever else keeps it from being a number
	}
	return asRational(re), nil
}

// Value is what [Expr.Eval] returns.
type Value struct {
	Zero, Pole bool
	Log        precise.Complex // otherwise the principal logarithm, to about 13 decimal places
}

// Eval returns the formula's value at the point that z gives to prec bits. Such a point is never known
// exactly, so what cannot be told from 0 at over 12,000 bits is taken to be 0. [Expr.Evaluate] does not guess.
func (x *Expr) Eval(ctx context.Context, z func(prec uint) (precise.Complex, error)) (Value, error) {
	if err := cmp.Or(x.check(floatDigits), validate.Given("function that gives the point", z != nil)); err != nil {
		return Value{}, err
	}

	rough, err := z(roughPrec)
	if err != nil {
		return Value{}, err
	}
	if rough.Im.Sign() <= 0 {
		return Value{}, ErrUndefined
	}

	root, err := newBinder(approximated(z)).bind(ctx, x)
	if err != nil {
		return Value{}, err
	}

	e := evaluation{root: root, bits: ball.BitsFor(floatDigits), guesses: true}
	if err := e.settle(ctx); err != nil {
		return Value{}, err
	}

	switch {
	case e.value.pole || e.value.isZero():
		return Value{Pole: e.value.pole, Zero: e.value.isZero()}, nil
	case !e.isSettled():
		return Value{}, ErrUnsettled
	}
	return Value{Log: e.log().Mid()}, nil
}

// approximated returns the number that a function gives with each part to prec bits.
func approximated(value func(prec uint) (precise.Complex, error)) computable.Number {
	return computable.FromBalls(exact.Rationals(), func(_ context.Context, prec uint) (ball.Complex, error) {
		z, err := value(prec)
		z = z.WithPrec(prec)
		return ball.Complex{Re: ball.Around(z.Re), Im: ball.Around(z.Im)}, err
	})
}
