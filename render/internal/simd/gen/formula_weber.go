package main

import "math"

// The modular group permutes Weber's functions f, f₁ and f₂. With ζ = exp(2πi/48),
//
//	f(z+1) = f₁(z)/ζ,   f₁(z+1) = f(z)/ζ,   f₂(z+1) = ζ²·f₂(z),   f(−1/z) = f(z),   f₁(−1/z) = f₂(z).

// places follows them through a reduction. Each function at the moving point has an integer. Its lowest bits tell
// which function at the first point it gives, and the whole is the angle between the two, in 2⁻³² of a turn.
// The methods of nil write nothing.
type places struct {
	out       number
	f, f1, f2 vec
	shifts    vec // each turns all three by 1/ζ, which is left to the end
}

// The bits that mark f₁ and f₂ of the first point.
const (
	halfBit = iota
	doubleBit
)

func (p *places) start() {
	if p == nil {
		return
	}

	k := p.out.re.k
	p.f, p.f1, p.f2 = k.bits(0).held(), k.bits(1<<halfBit).held(), k.bits(1<<doubleBit).held()
	p.shifts = k.number(0).held()
}

func (p *places) translate(n vec) {
	if p == nil {
		return
	}

	whole := n.integer()
	p.shifts.set(p.shifts.add(n))
	p.f2.set(p.f2.with("VPADDD", whole.shifted("VPSLLD", 28))) // ζ³ is a sixteenth of a turn
	swap(whole.shifted("VPSLLD", 31).shifted("VPSRAD", 31), p.f, p.f1)
}

func (p *places) flip(mask vec) {
	if p != nil {
		swap(mask, p.f1, p.f2)
	}
}

func (p *places) finish() {
	if p == nil {
		return
	}

	shifts := p.shifts.times(1.0/48).round().mulFrom(p.shifts.k.number(48), p.shifts)
	angle := shifts.times(-0x1p30/48).integer().shifted("VPSLLD", 2)
	p.out.set(number{p.f.with("VPADDD", angle), p.f1.with("VPADDD", angle), p.f2.with("VPADDD", angle)})
}

// swap exchanges two variables in the lanes where a mask has all its bits.
func swap(mask, a, b vec) {
	change := a.xor(b).and(mask)
	a.set(a.xor(change))
	b.set(b.xor(change))
}

// findWeber uses that at a reduced point, with p = exp(πiw) and q = p², the logs of f, f₁ and f₂ are
// odd − even, −odd − even and ln √2 + 2·even, where to within 1e-7
//
//	odd = p·(1 + 4q/3 + 6q²/5),   even = πiw/24 + q/2 + q²/4.
func findWeber(in instruction) {
	w, places, eta := in.register("A"), in.register("Places"), in.register("Eta")
	half, double := in.register("Half"), in.register("Double")

	// Each loop leaves its work in half and double for the next.
	in.eachPair(func() {
		x := w.re.times(0.5)
		square := x.mul(x)
		sin, cos := square.fitted(sinOverRoot, 0, 1.0/16, 4).mul(x), square.fitted(cosOfRoot, 0, 1.0/16, 5)
		size := w.im.times(-math.Pi / math.Ln2).max(in.number(leastNomeBits / 2)).fineExp2()

		slope := size.mulAdd(in.number(1.3), in.number(math.Pi/12*1.15)) // bounds the derivative of each log
		err := w.err.mul(w.im).mulAdd(slope, in.number(approximationError))
		half.set(number{size.mul(cos), size.mul(sin), err})
		double.err.set(err)
	})

	in.eachGroup(func() {
		pRe, pIm := half.re.held(), half.im.held()
		qRe, qIm := pIm.mulFrom(pIm, pRe.mul(pRe)), pRe.add(pRe).mul(pIm)
		eta.eta(w, qRe, qIm)

		squareRe, squareIm := qIm.mulFrom(qIm, qRe.mul(qRe)), qRe.add(qRe).mul(qIm)
		re := squareRe.mulAdd(in.number(1.2), qRe.mulAdd(in.number(4.0/3), in.number(1)))
		im := squareIm.mulAdd(in.number(1.2), qIm.times(4.0/3))
		half.re.set(pIm.mulFrom(im, pRe.mul(re)))
		half.im.set(pIm.mulAdd(re, pRe.mul(im)).times(0.5 / math.Pi))

		double.re.set(squareRe.mulAdd(in.number(0.25), qRe.mulAdd(in.number(0.5), w.im.times(-math.Pi/24))))
		double.im.set(squareIm.mulAdd(in.number(0.5), qIm).mulAdd(in.number(0.25/math.Pi), w.re.times(1.0/48)))
	})

	in.eachGroup(func() {
		oddRe, oddIm, evenRe, evenIm := half.re.held(), half.im.held(), double.re.held(), double.im.held()
		f, f1, f2 := places.re.held(), places.im.held(), places.err.held()
		lastRe, lastIm := evenRe.mulAdd(in.number(2), in.number(math.Ln2/2)), evenIm.add(evenIm)

		for bit, out := range []number{halfBit: half, doubleBit: double} {
			isF1, isF2 := f1.shifted("VPSLLD", 31-bit), f2.shifted("VPSLLD", 31-bit)
			angle := isF2.choose(f2, isF1.choose(f1, f)).float()

			sign := isF1.sign()
			out.re.set(isF2.choose(lastRe, oddRe.xor(sign).sub(evenRe)))
			out.im.set(angle.mulAdd(in.number(0x1p-32), isF2.choose(lastIm, oddIm.xor(sign).sub(evenIm))))
		}
	})
}
