package lens

import (
	"math"
	"math/cmplx"

	"horocycle/render/internal/path"
)

// Strip is the part |Re z| ≤ Period/2 of the upper half-plane, which goes once round the q-disk.
type Strip struct {
	Period float64
	Closed bool // its sides meet in a seam, as they do when the passage is over
	Use    StripUse
}

// StripUse says what becomes of shapes that leave the strip.
type StripUse uint8

// The uses of a strip.
const (
	Wound    StripUse = iota // they go on round the disk, as marks do
	Cut                      // they end at its sides
	Periodic                 // they go on over the seam, unless they would then meet themselves
)

// onSide is the share of the period within which a point is on a side of the strip.
const onSide = 1e-9

// hold returns the nearest point of the strip, and reports whether z is in it. The zero strip holds everything.
func (s Strip) hold(z complex128) (complex128, bool) {
	if s.Period == 0 || cmplx.IsInf(z) {
		return z, true
	}

	held := complex(max(-s.Period/2, min(s.Period/2, real(z))), max(0, imag(z)))
	return held, cmplx.Abs(held-z) < onSide*s.Period
}

// goesRound reports whether two points are so far round the disk that the chord between them says nothing.
func (s Strip) goesRound(z, w complex128) bool {
	return s.Period > 0 && (s.Closed || s.Use == Cut) && math.Abs(real(z-w)) > s.Period/4
}

// repeats reports whether a line runs along the right side of a strip that is cut, where the left side lies too.
func (s Strip) repeats(z, w complex128) bool {
	return s.Closed && s.Use == Cut && min(real(z), real(w)) > (0.5-onSide)*s.Period
}

// stripFor returns the strip as it is used for one path.
func (w Warp) stripFor(p path.Path) Strip {
	const widest = 1.5 // in periods

	strip := w.Strip
	if strip.Use != Periodic {
		return strip
	}

	left, right := math.Inf(1), math.Inf(-1)
	for _, chain := range p {
		for _, arc := range chain {
			left, right = min(left, real(arc.From), real(arc.To)), max(right, real(arc.From), real(arc.To))
		}
	}

	if right-left > widest*2*w.HalfStrip() {
		strip.Use = Cut
	}
	return strip
}

// Twins tells which of the things that a period apart lie in one place on the q-disk comes first.
type Twins struct {
	period float64
	known  map[[2]float64]bool
}

// Twins returns an empty record. Unless the strip is periodic, nothing has a twin.
func (s Strip) Twins() Twins {
	if s.Use != Periodic {
		return Twins{}
	}
	return Twins{s.Period, map[[2]float64]bool{}}
}

// IsFirst notes a thing by a point that is its own, and reports whether none of its twins was noted before.
func (t Twins) IsFirst(z complex128) bool {
	const cells = 1e8         // to a period: far smaller than a pixel, and far larger than rounding
	const aside = math.Pi / 9 // keeps simple fractions off the cells' borders

	if t.known == nil {
		return true
	}

	key := [2]float64{0, math.Inf(1)}
	if z /= complex(t.period, 0); cmplx.Abs(z) < cells {
		x := real(z) + aside
		key = [2]float64{math.Floor(cells * (x - math.Floor(x))), math.Floor(cells * (imag(z) + aside))}
	}

	first := !t.known[key]
	t.known[key] = true
	return first
}
