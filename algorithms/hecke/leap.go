package hecke

import (
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
)

// rule is one step of an algorithm that takes factors off the front of a matrix or a point. If the step is the same
// for all the points z in a shadow, the rule records it, and returns its factor w and the shadow of w⁻¹z.
type rule func(z shadow) (w Word, after shadow, ok bool)

// leaper takes many steps of such an algorithm at once, as Lehmer did for Euclid's: the leading digits decide the first
// steps, and only their product meets the whole numbers. The digits are a ball, so the steps are certain in any of the
// groups, and a tie is always left to the exact step.
type leaper struct {
	group Group
	rule  rule

	prec        uint // of the next leap; it doubles while leaps use it up
	letters     Word // room for those of one glide
	wait, pause int  // calls to be passed over after a fruitless leap: now, and the last time
}

// The precisions of a leap. At the least one the steps are taken on shadows.
const leastLeapPrec, leapPrecRatio = 320, 4

// leapingBits is the length of numbers, for each degree of the field, above which a leap beats single steps.
var leapingBits = 512

// leap takes steps from numbers of so many bits, which enclose gives as a ball. It returns the product of the steps'
// factors, or false if it took none.
func (l *leaper) leap(ctx context.Context, bits int, enclose func(prec uint) ball.Complex) (exact.Matrix, bool) {
	const longestPause = 64

	if l.wait > 0 || bits <= leapingBits*l.group.Degree() {
		l.wait--
		return exact.Matrix{}, false
	}

	l.prec = max(leastLeapPrec, min(l.prec, uint(bits/2)))
	m, ok := l.descend(ctx, enclose(l.prec), l.prec)
	if !ok {
		l.wait = l.pause
		l.pause = min(2*l.pause+1, longestPause)
		l.prec = leastLeapPrec
		return m, false
	}

	// A matrix of n bits uses up 2n of the ball's.
	l.prec = min(2*l.prec, uint(5*m.BitLen()))
	l.pause = 0
	return m, true
}

// descend takes all the steps that a ball decides, each stretch of them from its leading bits.
func (l *leaper) descend(ctx context.Context, z ball.Complex, prec uint) (product exact.Matrix, moved bool) {
	for z.IsFinite() && ctx.Err() == nil {
		var m exact.Matrix
		var ok bool
		if prec > leastLeapPrec {
			leading := max(leastLeapPrec, prec/leapPrecRatio)
			m, ok = l.descend(ctx, z.WithPrec(leading), leading)
		} else {
			m, ok = l.glide(z)
		}
		if !ok {
			break
		}

		if moved {
			product = product.Mul(m)
		} else {
			product, moved = m, true
		}
		z = preimage(m, z)
	}
	return product, moved
}

// glide takes all the steps that the shadow of a ball decides.
func (l *leaper) glide(z ball.Complex) (exact.Matrix, bool) {
	s := shadowOf(z.Mid().Float())
	s.radius += math.Ldexp(2, max(z.Re.RadiusExponent(), z.Im.RadiusExponent()))

	l.letters = l.letters[:0]
	for {
		w, after, ok := l.rule(s)
		if !ok {
			return l.group.Product(l.letters), len(l.letters) > 0
		}
		l.letters, s = append(l.letters, w...), after
	}
}

// preimage returns m⁻¹z, with no more bits than are still certain.
func preimage(m exact.Matrix, z ball.Complex) ball.Complex {
	const spareBits = 64

	prec := z.Prec()
	entry := func(x exact.Number) ball.Complex { return ball.Complex{Re: enclosure(x, prec)} }

	if m.C.IsZero() {
		z = z.Sub(entry(m.A.Mul(m.B)))
	} else {
		// As (1/(a − cz) − d)/c, z occurs only once, and so widens the result least.
		c := entry(m.C).Re
		z = ball.Complex{Re: ball.Int(1)}.Quo(entry(m.A).Sub(z.Scale(c))).Sub(entry(m.D)).Over(c)
	}
	return z.WithPrec(uint(min(int(prec), max(0, z.Accuracy())+spareBits)))
}

func enclosure(x exact.Number, prec uint) ball.Real {
	if x.IsRational() && x.IsIntegral() {
		return ball.FromInt(&x.Coefficients()[0], prec)
	}
	return ball.Around(x.Approx(prec))
}

// ratio encloses x/y, for y ≠ 0.
func ratio(x, y exact.Number, prec uint) ball.Complex {
	return ball.Complex{Re: enclosure(x, prec).Quo(enclosure(y, prec))}
}

// ends encloses both m·0 and m·∞, which are 1/CD apart, for a matrix of determinant ±1 with no negative entry.
func ends(m exact.Matrix, prec uint) ball.Complex {
	gap := ball.Int(1).Quo(enclosure(m.C, 64).Mul(enclosure(m.D, 64)))
	return ball.Complex{Re: ratio(m.B, m.D, prec).Re.Widened(gap)}
}

// quotientWord returns Tⁿ·S, without T⁰.
func quotientWord(n int64) Word {
	if n == 0 {
		return Word{Inversion()}
	}
	return Word{Translation(big.NewInt(n)), Inversion()}
}

// sureBranch returns the branch, with the whole of its run, whose interval holds a real shadow. It guesses, and
// then checks: the guess is right if what is left is positive, and not in the interval of the same run.
func (g Group) sureBranch(z shadow) (b Branch, w Word, after shadow, ok bool) {
	lambda, x := g.LambdaFloat(), real(z.center)
	if !(x > 1.0/wordRoom && x < wordRoom) {
		return b, nil, z, false
	}

	count := 1.0
	b.K = g.Interval(x, func(_, _ exact.Number) int { return 0 })
	switch b.K {
	case 1:
		count = x / lambda
	case g.Q() - 1:
		count = 1 / (x * lambda)
	}
	b.Count = big.NewInt(max(1, int64(count)))

	w = g.spell(b)
	after, ok = z.before(w, lambda)

	slack := after.radius + rounding*(1+math.Abs(real(after.center)))
	low, high := real(after.center)-slack, real(after.center)+slack
	runEnds := (b.K != 1 || high < lambda) && (b.K != g.Q()-1 || low*lambda > 1)
	return b, w, after, ok && low > 0 && runEnds
}

// branchLeaper returns the leaper for the ends of a matrix with no negative entry, which hands each branch to take.
func (g Group) branchLeaper(take func(Branch)) *leaper {
	return &leaper{group: g, rule: func(z shadow) (Word, shadow, bool) {
		b, w, after, ok := g.sureBranch(z)
		if ok {
			take(b)
		}
		return w, after, ok
	}}
}

// leapBranches returns what is left of a matrix with no negative entry after a leap, or false if there was none.
func (l *leaper) leapBranches(ctx context.Context, h exact.Matrix) (exact.Matrix, bool) {
	if h.C.IsZero() || h.D.IsZero() {
		return h, false
	}

	m, ok := l.leap(ctx, h.BitLen(), func(prec uint) ball.Complex { return ends(h, prec) })
	if !ok {
		return h, false
	}
	return m.Adjugate().Mul(h).Normal(), true
}
