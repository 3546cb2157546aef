package modfunc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// ErrFewCoefficients is wrapped by the errors that more coefficients would mend.
var ErrFewCoefficients = errors.New("too few coefficients")

// powerSeries is a series in q that is given by its coefficients.
type powerSeries struct {
	known  coefficients // from the first that is not 0
	zeros  int          // how many were given before that
	floats *floatSeries
}

// Series returns Σ cₙqⁿ + O(the next power), with q = exp(2πiz) and the coefficients from that of q^first on.
// The unknown ones are assumed to grow no faster than the known ones suggest; see [Expr.Assumptions].
func Series(ctx context.Context, first int, coefficients []computable.Number, z *Expr) (*Expr, error) {
	return newPowerSeries(ctx, first, coefficients, z, true)
}

// Polynomial is like [Series] for a sum that has no further terms. It is far quicker than one made by [Expr.Plus].
func Polynomial(ctx context.Context, first int, coefficients []computable.Number, z *Expr) (*Expr, error) {
	return newPowerSeries(ctx, first, coefficients, z, false)
}

func newPowerSeries(ctx context.Context, first int, numbers []computable.Number, z *Expr, goesOn bool) (*Expr, error) {
	const mostPower = 100_000_000

	if first < -mostPower || first > mostPower {
		return nil, fmt.Errorf("a series cannot start at q^%d: the limit on the exponent is 100,000,000", first)
	}

	known, _, err := newCoefficients(ctx, numbers)
	if err != nil {
		return nil, err
	}

	rough, err := known.rough(ctx)
	if err != nil {
		return nil, err
	}

	zeros := slices.IndexFunc(rough, func(c roughCoefficient) bool { return c.value != 0 })
	if zeros < 0 && !goesOn {
		return Number(0), nil
	}
	if zeros < 0 {
		zeros = len(rough)
	}

	var tail *growth
	if goesOn {
		tail = new(fitGrowth(first+zeros, rough[zeros:]))
	}

	series := &powerSeries{
		known:  known.slice(zeros, len(rough)),
		zeros:  zeros,
		floats: newFloatSeries(first+zeros, rough[zeros:], tail),
	}
	return &Expr{op: opSeries, x: z, series: series}, nil
}

// end returns the first power whose coefficient is not given.
func (s *powerSeries) end() int { return s.floats.first + s.floats.count }

// Assumptions returns a sentence for each thing that the formula's values rest on and that is not proved: the growth
// of a series' unknown coefficients, and that a list of coefficients is a newform's.
func (x *Expr) Assumptions() []string {
	var sentences []string
	for _, step := range x.program().steps {
		var sentence string
		switch {
		case step.op == opSeries && step.series.floats.tail != nil:
			sentence = fmt.Sprintf("From n = %d on, the unknown coefficient of q^n is assumed to be at most %v "+
				"in size, as the known ones suggest.", step.series.end(), step.series.floats.tail)
		case step.op == opNewform:
			sentence = step.form.assumption()
		}

		if sentence != "" && !slices.Contains(sentences, sentence) {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}

// nomeBall is q = exp(2πiw) as a ball.
type nomeBall struct {
	halfTurns ball.Real // 2·Re w
	log       ball.Real // of |q|
	prec      uint      // at which a series in q is worth summing
}

func newNomeBall(w ball.Complex, prec uint) nomeBall {
	const spareBits, leastBits = 24, 32

	w = w.WithPrec(prec)
	q := nomeBall{halfTurns: w.Re.Shift(1), log: w.Im.Mul(ball.Pi(prec)).Shift(1).Neg(), prec: prec}
	if radius := max(q.halfTurns.RadiusExponent(), q.log.RadiusExponent()); radius > spareBits-int(prec) {
		q.prec = uint(max(spareBits-min(radius, 0), leastBits))
	}
	return q
}

func (q nomeBall) value() ball.Complex { return q.power(1).plain().WithPrec(q.prec) }

func (q nomeBall) power(n int) wide {
	k := ball.Int(int64(n))
	return exponentialOf(q.halfTurns.Mul(k).CisPi(), q.log.Mul(k))
}

// decay returns a float that −log |q| is surely not below.
func (q nomeBall) decay() float64 {
	_, greatest, isFinite := q.log.Bounds()
	if !isFinite {
		return math.Inf(-1)
	}

	decay := min(-greatest.Float(), steepest)
	return decay - 4*epsilon*math.Abs(decay)
}

// sum returns Σ cₙqⁿ from n = 0, give or take e^logRest.
func (q nomeBall) sum(ctx context.Context, c coefficients, logRest float64) (ball.Complex, error) {
	fixed, err := c.fixed(ctx, q.prec)
	if err != nil {
		return ball.Complex{}, err
	}

	sum, err := fixed.at(ctx, q.value())
	if math.IsInf(logRest, -1) {
		return sum, err
	}
	return sum.Widened(boundOf(logRest)), err
}

// logAdd returns log(e^x + e^y).
func logAdd(x, y float64) float64 {
	x, y = max(x, y), min(x, y)
	if math.IsInf(x, 0) {
		return x
	}
	return x + math.Log1p(math.Exp(y-x))
}

// series sums as many terms as the precision and the height need.
func (p *pass) series(ctx context.Context, s *powerSeries, z ball.Complex) (extended, error) {
	tail, first := s.floats.tail, s.floats.first
	if tail != nil && (z.Im.Sign() < 0 || z.IsReal()) {
		return extended{}, ErrUndefined
	}
	if !z.IsFinite() || tail != nil && z.Im.Sign() == 0 {
		return extended{wide: unknown}, nil
	}

	q := newNomeBall(z, p.prec)
	decay := q.decay()
	if -decay*float64(s.floats.count) > computable.MaxBits {
		return extended{}, errTooLarge
	}

	p.length = max(p.length, min(z.Exponent(), computable.MaxBits))
	p.depth = max(p.depth, decay/math.Ln2)

	accuracy := float64(q.prec) * math.Ln2
	c := s.floats.cutAt(decay, accuracy)
	if math.IsInf(c.logTail, 1) || c.terms > 0 && c.logTail > c.logPeak+math.Log(float64(c.terms)) {
		return extended{}, s.tooLow(decay, c.logPeak-p.wantedAccuracy())
	}

	sum, err := q.sum(ctx, s.known.slice(0, c.terms), logAdd(c.logRest, c.logTail))
	if err != nil {
		return extended{}, err
	}

	p.terms += c.terms
	p.assumes = p.assumes || tail != nil
	if tail != nil && c.logTail > c.logPeak-accuracy {
		p.lacks(s.needed(decay, logSizeOf(sum, c.logPeak)-p.wantedAccuracy()), s.zeros+s.floats.count)
	}
	return extended{wide: q.power(first).mul(wide{m: sum})}, nil
}

// logSizeOf returns the logarithm of a sum's size, or if that is unknown, of a little less than is to be expected.
func logSizeOf(sum ball.Complex, logExpected float64) float64 {
	const allowance = 10

	if sum.MayBeZero() {
		return logExpected - allowance
	}
	return float64(sum.Exponent()-2) * math.Ln2
}

// needed returns how many coefficients, counted as they were given, bring the tail below e^logBound.
func (s *powerSeries) needed(decay, logBound float64) int {
	return s.zeros + s.floats.tail.reach(s.floats.first, decay, logBound) - s.floats.first
}

func (s *powerSeries) tooLow(decay, logBound float64) error {
	return fmt.Errorf("%w: at this height the unknown terms of the series may outweigh the known ones; %s",
		ErrFewCoefficients, wouldTake(s.needed(decay, logBound)))
}

func wouldTake(needed int) string {
	if needed > MaxCoefficients {
		return "try a higher point"
	}
	return fmt.Sprintf("it would take about %d", needed)
}
