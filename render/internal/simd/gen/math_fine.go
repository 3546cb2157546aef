package main

import "math"

// An error in a point is magnified by every later stage, and a formula raises its parts to powers and subtracts them.
// So both need their functions nearly to the last place.

// fineExp2 is right to 2e-7, for v from −120 to 120.
func (v vec) fineExp2() vec {
	whole := v.round()
	return v.sub(whole).fitted(math.Exp2, -0.5, 0.5, 6).with("VPADDD", whole.integer().shifted("VPSLLD", 23))
}

// exp2Above is at most 7% above 2^v, for v from −120 to 120: it joins the powers of 2 by straight lines.
func (v vec) exp2Above() vec { return v.mulAdd(v.k.number(1<<23), v.k.number(127<<23+256)).integer() }

// inverseRootAbove is at most 0.1% above 1/√v.
func (v vec) inverseRootAbove() vec { return v.k.result("VRSQRTPS", v).times(1.0005) }

// These are functions of the square of an angle or a ratio, to which polynomials are fitted.

func atanOverRoot(s float64) float64  { return math.Atan(math.Sqrt(s)) / math.Sqrt(s) }
func turnsOverRoot(s float64) float64 { return atanOverRoot(s) / (2 * math.Pi) }
func sinOverRoot(s float64) float64   { return math.Sin(2*math.Pi*math.Sqrt(s)) / math.Sqrt(s) }
func cosOfRoot(s float64) float64     { return math.Cos(2 * math.Pi * math.Sqrt(s)) }

// fineSinCos is right to 7e-7, for an angle of −½ to ½ a turn.
func (v vec) fineSinCos() (sin, cos vec) {
	square := v.mul(v)
	return square.fitted(sinOverRoot, 0, 0.25, 6).mul(v), square.fitted(cosOfRoot, 0, 0.25, 7)
}

// fineTurns returns the argument of v + i·y in turns, right to 1e-6 of a radian.
func (v vec) fineTurns(y vec) vec {
	across, up := v.abs(), y.abs()
	ratio := across.min(up).div(across.max(up))
	angle := ratio.mul(ratio).fitted(turnsOverRoot, 0, 1, 7).mul(ratio)
	angle = across.less(up).choose(angle.from(0.25), angle)
	return v.choose(angle.from(0.5), angle).xor(y.sign())
}

// fineLog is for a normal positive v.
func (v vec) fineLog() vec {
	exponent, rest := v.octaves()
	ratio := rest.fitted(func(x float64) float64 { return math.Log1p(x) / x }, math.Sqrt2/2-1, math.Sqrt2-1, 9)
	return exponent.float().mulAdd(v.k.number(math.Ln2), ratio.mul(rest))
}

// fineArg returns the argument of v + i·y in radians, which for 0 is 0.
func (v vec) fineArg(y vec) vec {
	across, up := v.abs(), y.abs()
	ratio := across.min(up).div(across.max(up).max(v.k.number(1e-30)))

	angle := ratio.mul(ratio).fitted(atanOverRoot, 0, 1, 9).mul(ratio)
	angle = across.less(up).choose(angle.from(math.Pi/2), angle)
	return v.choose(angle.from(math.Pi), angle).xor(y.sign())
}

// fineExp returns the exponential of x + i·y, for x up to 80.
func fineExp(x, y vec) (re, im vec) {
	power := x.times(1 / math.Ln2).max(x.k.number(-100))
	whole := power.round()
	size := power.sub(whole).fitted(math.Exp2, -0.5, 0.5, 7).with("VPADDD", whole.integer().shifted("VPSLLD", 23))

	turns := y.times(0.5 / math.Pi).wrapped()
	square := turns.mul(turns)
	sin := square.fitted(sinOverRoot, 0, 0.25, 7)
	cos := square.fitted(cosOfRoot, 0, 0.25, 7)
	return cos.mul(size), sin.mul(turns).mul(size)
}
