package main

import "math"

// A formula raises its parts to powers and subtracts them, so it needs its functions nearly to the last place.

// fineExp2 is right to 2e-7, for v from −120 to 120.
func (v vec) fineExp2() vec {
	whole := v.round()
	return v.sub(whole).fitted(math.Exp2, -0.5, 0.5, 6).with("VPADDD", whole.integer().shifted("VPSLLD", 23))
}

// exp2Above is at most 7% above 2^v, for v from −120 to 120: it joins the powers of 2 by straight lines.
func (v vec) exp2Above() vec { return v.mulAdd(v.k.number(1<<23), v.k.number(127<<23+256)).integer() }

// inverseRootAbove is at most 0.1% above 1/√v.
func (v vec) inverseRootAbove() vec { return v.k.result("VRSQRTPS", v).times(1.0005) }

func sinOverRoot(s float64) float64 { return math.Sin(2*math.Pi*math.Sqrt(s)) / math.Sqrt(s) }
func cosOfRoot(s float64) float64   { return math.Cos(2 * math.Pi * math.Sqrt(s)) }

// fineSinCos is right to 7e-7, for an angle of −½ to ½ a turn.
func (v vec) fineSinCos() (sin, cos vec) {
	square := v.mul(v)
	return square.fitted(sinOverRoot, 0, 0.25, 6).mul(v), square.fitted(cosOfRoot, 0, 0.25, 7)
}

// fineTurns returns the argument of v + i·y in turns, right to 1e-6 of a radian.
func (v vec) fineTurns(y vec) vec {
	atanOverRoot := func(s float64) float64 { return math.Atan(math.Sqrt(s)) / math.Sqrt(s) / (2 * math.Pi) }

	across, up := v.abs(), y.abs()
	ratio := across.min(up).div(across.max(up))
	angle := ratio.mul(ratio).fitted(atanOverRoot, 0, 1, 7).mul(ratio)
	angle = across.less(up).choose(angle.from(0.25), angle)
	return v.choose(angle.from(0.5), angle).xor(y.sign())
}
