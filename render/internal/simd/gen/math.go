package main

import (
	"fmt"
	"math"
	"slices"
)

// with is an instruction of two operands. Go's assembly lists them backwards.
func (v vec) with(op string, o vec) vec { return v.k.result(op, o, v) }

func (v vec) add(o vec) vec { return v.with("VADDPS", o) }
func (v vec) sub(o vec) vec { return v.with("VSUBPS", o) }
func (v vec) mul(o vec) vec { return v.with("VMULPS", o) }
func (v vec) div(o vec) vec { return v.with("VDIVPS", o) }
func (v vec) and(o vec) vec { return v.with("VANDPS", o) }
func (v vec) or(o vec) vec  { return v.with("VORPS", o) }
func (v vec) xor(o vec) vec { return v.with("VXORPS", o) }

// min and max give o if either is NaN.
func (v vec) min(o vec) vec { return v.with("VMINPS", o) }
func (v vec) max(o vec) vec { return v.with("VMAXPS", o) }

// less and notLess give masks; with a NaN the first is false, and the second true.
func (v vec) less(o vec) vec    { return v.with("VCMPPS $1,", o) }
func (v vec) notLess(o vec) vec { return v.with("VCMPPS $5,", o) }

// choose returns yes where v has its sign bit, and otherwise no.
func (v vec) choose(yes, no vec) vec { return v.k.result("VBLENDVPS", v, yes, no) }

func (v vec) plus(x float64) vec  { return v.add(v.k.number(x)) }
func (v vec) times(x float64) vec { return v.mul(v.k.number(x)) }
func (v vec) from(x float64) vec  { return v.k.number(x).sub(v) }
func (v vec) abs() vec            { return v.and(v.k.bits(1<<31 - 1)) }
func (v vec) neg() vec            { return v.xor(v.k.bits(1 << 31)) }
func (v vec) sign() vec           { return v.and(v.k.bits(1 << 31)) }
func (v vec) round() vec          { return v.k.result("VROUNDPS $8,", v) }
func (v vec) floor() vec          { return v.k.result("VROUNDPS $9,", v) }
func (v vec) integer() vec        { return v.k.result("VCVTPS2DQ", v) }
func (v vec) float() vec          { return v.k.result("VCVTDQ2PS", v) }

func (v vec) root() vec { return v.k.result("VSQRTPS", v) }

// unit clamps to [0, 1], and NaN to 0.
func (v vec) unit() vec { return v.max(v.k.number(0)).min(v.k.number(1)) }

// wrapped returns the distance, with its sign, from the nearest integer.
func (v vec) wrapped() vec { return v.sub(v.round()) }

// roughInverse is right to twelve bits.
func (v vec) roughInverse() vec { return v.k.result("VRCPPS", v) }

func (v vec) shifted(op string, bits int) vec { return v.k.result(fmt.Sprintf("%s $%d,", op, bits), v) }

// fused returns c ± v·o.
func (v vec) fused(op string, o, c vec) vec {
	sum := c.variable()
	v.k.emit(op+"231PS %s, %s, %s", v, o, sum)
	return sum
}

func (v vec) mulAdd(o, c vec) vec  { return v.fused("VFMADD", o, c) }
func (v vec) mulFrom(o, c vec) vec { return v.fused("VFNMADD", o, c) }

// norm returns v² + o².
func (v vec) norm(o vec) vec {
	v, o = v.held(), o.held()
	return v.mulAdd(v, o.mul(o))
}

// fitted returns at v the polynomial that agrees with f at so many Chebyshev points between low and high.
func (v vec) fitted(f func(float64) float64, low, high float64, points int) vec {
	coefficients := interpolated(f, low, high, points)

	v = v.held()
	sum := v.k.number(coefficients[points-1]).variable()
	for _, c := range slices.Backward(coefficients[:points-1]) {
		v.k.emit("VFMADD213PS %s, %s, %s", v.k.number(c), v, sum)
	}
	return sum
}

// interpolated returns the coefficients of that polynomial, from the constant on.
func interpolated(f func(float64) float64, low, high float64, points int) []float64 {
	nodes, differences := make([]float64, points), make([]float64, points)
	for n := range nodes {
		nodes[n] = (low+high)/2 + (high-low)/2*math.Cos(math.Pi*(float64(n)+0.5)/float64(points))
		differences[n] = f(nodes[n])
	}

	for order := 1; order < points; order++ {
		for n := points - 1; n >= order; n-- {
			differences[n] = (differences[n] - differences[n-1]) / (nodes[n] - nodes[n-order])
		}
	}

	var coefficients []float64 // of Newton's form, multiplied out
	for n, d := range slices.Backward(differences) {
		coefficients = append([]float64{d}, coefficients...)
		for j := range len(coefficients) - 1 {
			coefficients[j] -= nodes[n] * coefficients[j+1]
		}
	}
	return coefficients
}

// octaves writes a normal positive v as 2^exponent·(1 + rest), with a factor between 1/√2 and √2.
func (v vec) octaves() (exponent, rest vec) {
	exponent = v.with("VPSUBD", v.k.number(math.Sqrt2/2)).shifted("VPSRAD", 23)
	return exponent, v.with("VPSUBD", exponent.shifted("VPSLLD", 23)).plus(-1)
}

// log is right to 3e-6, for a normal positive v.
func (v vec) log() vec {
	exponent, rest := v.octaves()
	return exponent.float().mulAdd(v.k.number(math.Ln2), rest.fitted(math.Log1p, math.Sqrt2/2-1, math.Sqrt2-1, 7))
}

// firstQuadrant returns the argument of v + i·y, both positive, in turns and right to 3e-6.
func (v vec) firstQuadrant(y vec) vec {
	ratio := v.min(y).div(v.max(y))
	angle := ratio.mul(ratio).fitted(turnsOverRoot, 0, 1, 5).mul(ratio)
	return v.less(y).choose(angle.from(0.25), angle)
}

// pullBack returns the points of a run, given as the real and imaginary parts of
// their numerators and denominators, with their depths in pixels and a pixel's length.
func pullBack(u, v [2]vec) (x, depth, scale vec) {
	scale = u[0].k.number(1).div(v[0].norm(v[1]))
	return u[0].mulAdd(v[0], u[1].mul(v[1])).mul(scale), u[0].mulFrom(v[1], u[1].mul(v[0])), scale
}

// reduction moves the variables x and y, of which y is positive, into the fundamental domain.
type reduction struct {
	x, y       vec
	translate  func() // takes the nearest multiple of λ from x
	beforeFlip func(mask, stretch vec)
}

func (r reduction) run() {
	const onCircle = 1 - 1e-6 // rounding must not bounce a point across the unit circle for ever

	k := r.x.k
	var norm vec
	k.while(func() vec {
		r.translate()
		norm = r.x.norm(r.y)
		return norm.less(k.number(onCircle))
	}, func(mask vec) {
		stretch := k.number(1).div(norm.min(k.number(1)))
		stretch = mask.choose(stretch, k.number(1))
		if r.beforeFlip != nil {
			r.beforeFlip(mask, stretch)
		}

		r.x.set(r.x.xor(mask.sign()).mul(stretch))
		r.y.set(r.y.mul(stretch))
	})
}

// rgba packs four channels, each from 0 to 255.
func rgba(channels [4]vec) vec {
	packed := channels[0].integer()
	for n := 1; n < 4; n++ {
		packed = packed.or(channels[n].integer().shifted("VPSLLD", 8*n))
	}
	return packed
}

// channel returns one of a pixel's bytes as a number.
func (v vec) channel(n int) vec {
	if n > 0 {
		v = v.shifted("VPSRLD", 8*n)
	}
	return v.and(v.k.bits(255)).float()
}
