package quadform

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/factor"
	"horocycle/algorithms/progress"
)

// This file solves for the value 0, and for forms whose discriminant is a square r². Those reduce to y(rx + cy).

// solveForZero finds the form's rational zeros.
func (s *solver) solveForZero(ctx context.Context) error {
	s.Orbits = []Vector{vectorOf(0, 0)}
	root, square := s.form.rootOfDisc()
	if !square {
		return nil
	}

	r, err := Gauss(ctx, s.form)
	if err != nil {
		return err
	}

	zeros := []Vector{vectorOf(1, 0)}
	if root.Sign() > 0 {
		zeros = append(zeros, Vector{r.Reduced.C.Neg(), r.Reduced.B})
	}
	for _, zero := range zeros {
		s.Orbits = append(s.Orbits, zero.Under(r.Matrix).Normal())
	}

	slices.SortFunc(s.Orbits, Vector.Compare)
	for _, zero := range s.Orbits[1:] {
		s.Lines = append(s.Lines, Line{Point: vectorOf(0, 0), Step: zero})
	}
	return nil
}

// solveOnLine solves ±y² = ±m². The automorph moves the line y = m along itself by m steps, so there are m orbits,
// and the m points nearest to the origin stand for them.
func (s *solver) solveOnLine(ctx context.Context) error {
	m := new(big.Int).Sqrt(new(big.Int).Abs(s.n))
	if new(big.Int).Mul(m, m).CmpAbs(s.n) != 0 {
		s.None = &Obstacle{Cause: NoSquare}
		return nil
	}

	r, err := Gauss(ctx, s.form)
	if err != nil {
		return err
	}

	step := vectorOf(1, 0).Under(r.Matrix).Normal()
	point := Vector{Y: whole(m)}.Under(r.Matrix)

	// The foot of the perpendicular lies between the points behind and ahead.
	behind := point.plus(whole(point.dot(step).Neg().FloorQuo(step.dot(step))), step)
	ahead := behind.plus(whole(big.NewInt(1)), step)

	for k := new(big.Int); k.Cmp(m) < 0 && ctx.Err() == nil; k.Add(k, big.NewInt(1)) {
		nearer, direction := &ahead, int64(1)
		if behind.Normal().Compare(ahead.Normal()) < 0 {
			nearer, direction = &behind, -1
		}

		if k.Sign() == 0 {
			s.Lines = []Line{{Point: nearer.Normal(), Step: step}}
		}
		if !s.add(*nearer) {
			break
		}
		*nearer = nearer.plus(whole(big.NewInt(direction)), step)
	}
	return nil
}

// solveByDivisors solves y(rx + cy) = n by trying each positive divisor of n as y.
func (s *solver) solveByDivisors(ctx context.Context) error {
	const triesForOneReduction = 8

	r, err := Gauss(ctx, s.form)
	if err != nil {
		return err
	}

	powers, err := factor.Of(ctx, s.n)
	if err != nil {
		return err
	}

	greatest := make([]int, len(powers))
	for k, power := range powers {
		greatest[k] = power.Exponent
	}

	for exponents := range s.candidates(ctx, greatest, triesForOneReduction) {
		divisor := big.NewInt(1)
		for k, power := range powers {
			divisor.Mul(divisor, factor.Power{Prime: power.Prime, Exponent: exponents[k]}.Value())
		}

		y := whole(divisor)
		x := whole(s.n).Quo(y).Sub(r.Reduced.C.Mul(y)).Quo(r.Reduced.B)
		if x.IsIntegral() && !s.add(Vector{x, y}.Under(r.Matrix)) {
			break
		}
	}

	if len(s.Orbits) == 0 && !s.Cut {
		s.None = &Obstacle{Cause: NoSplitting}
	}
	return nil
}

// candidates yields every list of numbers from 0 up to the greatest. If there are more than it may try, which is
// so many times the usual number, it marks the solutions as cut.
func (s *solver) candidates(ctx context.Context, greatest []int, times int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		most, all := float64(s.mostTries())*float64(times), 1.0
		for _, n := range greatest {
			all *= float64(n + 1)
		}

		digits := make([]int, len(greatest))
		for tried := 0.0; tried < all && ctx.Err() == nil; tried++ {
			if tried >= most {
				s.Cut = true
				return
			}

			progress.Report(ctx, tried/min(all, most))
			if !yield(digits) {
				return
			}

			for k := range digits {
				digits[k] = (digits[k] + 1) % (greatest[k] + 1)
				if digits[k] > 0 {
					break
				}
			}
		}
	}
}
