// Package modfunc evaluates modular forms and functions, and formulas made of
// them, anywhere in the upper half-plane.
//
// Each function reduces its argument into the fundamental domain, sums a short
// q-series there, and carries the automorphy factor back. Values are held as
// m·exp(e), since near a cusp they are far beyond the range of any float.
// [Expr.Evaluate] and [Expr.Limit] prove their digits, and a [Sampler] is for pixels.
package modfunc

import (
	"context"
	"fmt"
	"math/cmplx"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// MaxQ is the greatest q whose Hecke group has a [J] function here.
const MaxQ = 24

type operation uint8

const (
	opVariable operation = iota
	opConstant
	opAdd
	opMul
	opPower // to a whole exponent
	opExp
	opLog
	opEta
	opEisenstein
	opJ
	opAbs
	opRe
	opIm
	opConj
	opSeries
	opNewform
	opEither // x, or high in the cusp ∞ its series y; only [Expr.Conditioned] makes it
)

// Expr is an immutable formula in the variable z.
type Expr struct {
	op       operation
	x, y     *Expr
	n        int // the exponent, the weight, or the group's q
	constant constant
	series   *powerSeries
	form     slashed

	base, exponent *Expr // if this is exp(exponent·log base), which has a value at 0 too
	jOf            *Expr // if this is 1728·J of an argument
	thetaOf        *Expr // if this is a theta function of an argument
	theta          int   // and which
}

// constant is a number in a formula.
type constant struct {
	rough func() precise.Complex // to roughPrec bits, for work in floats
	value computable.Number
}

const roughPrec = 64

// Z returns the variable.
func Z() *Expr { return &Expr{op: opVariable} }

// Constant returns the number that value gives, to prec bits. It is never known exactly; see [Computed].
func Constant(value func(prec uint) precise.Complex) *Expr {
	if value == nil {
		panic("modfunc: the function that gives a constant is nil")
	}

	return &Expr{op: opConstant, constant: constant{
		rough: func() precise.Complex { return value(roughPrec) },
		value: approximated(func(prec uint) (precise.Complex, error) { return value(prec), nil }),
	}}
}

// Computed returns a constant that is exact as far as x is. It works x out once under ctx, for all work in floats.
func Computed(ctx context.Context, x computable.Number) (*Expr, error) {
	rough, err := x.Approximate(ctx, roughPrec)
	if err != nil {
		return nil, err
	}
	return withRough(x, rough), nil
}

func withRough(x computable.Number, rough precise.Complex) *Expr {
	return &Expr{op: opConstant, constant: constant{rough: func() precise.Complex { return rough }, value: x}}
}

// Number returns a constant that a complex128 holds exactly.
func Number(c complex128) *Expr {
	if cmplx.IsNaN(c) || cmplx.IsInf(c) {
		panic(fmt.Sprintf("modfunc: the constant %v is not finite", c))
	}

	rough := precise.FromComplex(c, roughPrec)
	return withRough(computable.FromPrecise(rough), rough)
}

// Plus returns x + y.
func (x *Expr) Plus(y *Expr) *Expr { return &Expr{op: opAdd, x: x, y: y} }

// Minus returns x − y.
func (x *Expr) Minus(y *Expr) *Expr { return x.Plus(y.Times(Number(-1))) }

// Times returns x·y.
func (x *Expr) Times(y *Expr) *Expr { return &Expr{op: opMul, x: x, y: y} }

// Over returns x/y.
func (x *Expr) Over(y *Expr) *Expr { return x.Times(y.Power(-1)) }

// Power returns xⁿ.
func (x *Expr) Power(n int) *Expr { return &Expr{op: opPower, x: x, n: n} }

// Raised returns exp(y·log x).
func (x *Expr) Raised(y *Expr) *Expr {
	power := Exp(y.Times(Log(x)))
	power.base, power.exponent = x, y
	return power
}

// Exp returns e^x.
func Exp(x *Expr) *Expr { return &Expr{op: opExp, x: x} }

// Log returns the principal logarithm.
func Log(x *Expr) *Expr { return &Expr{op: opLog, x: x} }

// Sqrt returns the principal square root.
func Sqrt(x *Expr) *Expr { return x.Raised(Number(0.5)) }

// Phi returns the Cayley map (ix+1)/(x+i), as i + 2/(x+i).
func Phi(x *Expr) *Expr { return Number(1i).Plus(Number(2).Over(x.Plus(Number(1i)))) }

var twoPiI = computable.Pi(exact.Rationals()).Mul(Number(2i).constant.value)

// Nome returns q = exp(2πiz).
func Nome(z *Expr) *Expr {
	return Exp(z.Times(withRough(twoPiI, precise.Complex{Im: precise.Pi(roughPrec).Shift(1)})))
}

// Eta returns Dedekind's η(z) = q^(1/24)·Π(1 − qⁿ).
func Eta(z *Expr) *Expr { return &Expr{op: opEta, x: z} }

// Delta returns Δ = η²⁴ = q − 24q² + ….
func Delta(z *Expr) *Expr { return Eta(z).Power(24) }

// E2 returns the quasimodular Eisenstein series 1 − 24q − ….
func E2(z *Expr) *Expr { return &Expr{op: opEisenstein, x: z, n: 2} }

// E4 returns the Eisenstein series 1 + 240q + ….
func E4(z *Expr) *Expr { return &Expr{op: opEisenstein, x: z, n: 4} }

// E6 returns the Eisenstein series 1 − 504q − ….
func E6(z *Expr) *Expr { return &Expr{op: opEisenstein, x: z, n: 6} }

// J returns the group's invariant with J(ρ) = 0, J(i) = 1 and a pole at ∞.
func J(g hecke.Group, z *Expr) (*Expr, error) {
	if err := validate.Group(g.Field); err != nil {
		return nil, err
	}

	if g.Q() > MaxQ {
		return nil, fmt.Errorf("the function J of hecke(%d) is beyond the limit of q = %d", g.Q(), MaxQ)
	}
	return &Expr{op: opJ, x: z, n: g.Q()}, nil
}

// LittleJ returns the modular group's j = 1728·J = 1/q + 744 + ….
func LittleJ(z *Expr) *Expr {
	j := Number(1728).Times(&Expr{op: opJ, x: z, n: 3})
	j.jOf = z
	return j
}

// etaQuotient returns η(z/2)^a·η(z)^b·η(2z)^c.
func etaQuotient(z *Expr, a, b, c int) *Expr {
	product := Eta(z).Power(b)
	if a != 0 {
		product = product.Times(Eta(z.Times(Number(0.5))).Power(a))
	}
	if c != 0 {
		product = product.Times(Eta(z.Times(Number(2))).Power(c))
	}
	return product
}

// Theta2 returns Σ exp(πiz(n+½)²).
func Theta2(z *Expr) *Expr { return asTheta(2, z, Number(2).Times(etaQuotient(z, 0, -1, 2))) }

// Theta3 returns Σ exp(πizn²).
func Theta3(z *Expr) *Expr { return asTheta(3, z, etaQuotient(z, -2, 5, -2)) }

// Theta4 returns Σ (−1)ⁿ·exp(πizn²).
func Theta4(z *Expr) *Expr { return asTheta(4, z, etaQuotient(z, 2, -1, 0)) }

// asTheta marks a new formula as θₙ(z).
func asTheta(n int, z, x *Expr) *Expr {
	x.theta, x.thetaOf = n, z
	return x
}

// Lambda returns the modular lambda function (θ₂/θ₃)⁴.
func Lambda(z *Expr) *Expr { return Number(16).Times(etaQuotient(z, 8, -24, 16)) }
