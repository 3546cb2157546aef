package modfunc

import (
	"math"
	"math/cmplx"
	"slices"
)

// Product is exp(Log) times some factors.
type Product struct {
	Log     complex128
	Factors []Factor
}

// Factor is η^Eta·E4^E4·E6^E6 at Scale·z + Shift. Scale is positive, and Shift not below the real axis.
type Factor struct {
	Scale       float64
	Shift       complex128
	Eta, E4, E6 int
}

// Product returns the formula as a product, if it is one with moderate numbers. J is E4³/1728η²⁴.
func (x *Expr) Product() (Product, bool) {
	p := x.program()

	// Each holds the steps that are of its kind.
	affines, products := map[int]affine{}, map[int]Product{}
	for k, step := range p.steps {
		product, ok := productAt(step, affines, products)
		if a, isAffine := p.affineAt(step, affines); isAffine {
			affines[k] = a
			product, ok = a.asProduct()
		}

		if ok && product.isModerate() {
			products[k] = product
		}
	}

	product, ok := products[len(p.steps)-1]
	return product, ok
}

// affine is scale·z + shift.
type affine struct{ scale, shift complex128 }

// affineAt returns a step as an affine function, given the earlier ones.
func (p program) affineAt(step instruction, affines map[int]affine) (affine, bool) {
	a, hasFirst := affines[step.x]
	b, hasSecond := affines[step.y]

	switch step.op {
	case opVariable:
		return affine{scale: 1}, true
	case opConstant:
		return affine{shift: p.constants[step.n].rough().Float()}, true
	case opAdd: // two constants could cancel
		return affine{a.scale + b.scale, a.shift + b.shift}, hasFirst && hasSecond && (a.scale != 0 || b.scale != 0)
	case opMul:
		product := affine{a.scale*b.shift + a.shift*b.scale, a.shift * b.shift}
		return product, hasFirst && hasSecond && (a.scale == 0 || b.scale == 0)
	case opPower:
		return affine{shift: 1 / a.shift}, hasFirst && a.scale == 0 && step.n == -1
	}
	return affine{}, false
}

// asProduct reports false unless a is a constant of moderate size.
func (a affine) asProduct() (Product, bool) {
	modulus := cmplx.Abs(a.shift)
	return Product{Log: cmplx.Log(a.shift)}, a.scale == 0 && modulus > 1e-100 && modulus < 1e100
}

// suitsFactor reports whether a keeps the half-plane, with moderate numbers.
func (a affine) suitsFactor() bool {
	isScaling := imag(a.scale) == 0 && real(a.scale) > 1e-3 && real(a.scale) < 1e3
	return isScaling && imag(a.shift) >= 0 && cmplx.Abs(a.shift) < 1e3
}

// productAt returns a step as a product, given the earlier ones.
func productAt(step instruction, affines map[int]affine, products map[int]Product) (Product, bool) {
	x, hasFirst := products[step.x]
	y, hasSecond := products[step.y]

	switch step.op {
	case opMul:
		return x.times(y, 1), hasFirst && hasSecond
	case opPower:
		return Product{}.times(x, step.n), hasFirst && -mostExponent <= step.n && step.n <= mostExponent
	}

	a := affines[step.x]
	f, log := Factor{Scale: real(a.scale), Shift: a.shift}, 0.0
	switch {
	case step.op == opEta:
		f.Eta = 1
	case step.op == opEisenstein && step.n == 4:
		f.E4 = 1
	case step.op == opEisenstein && step.n == 6:
		f.E6 = 1
	case step.op == opJ && step.n == 3:
		f.Eta, f.E4, log = -24, 3, -math.Log(1728)
	default:
		return Product{}, false
	}
	return Product{Log: complex(log, 0), Factors: []Factor{f}}, a.suitsFactor()
}

const mostExponent = 1000

func (p Product) isModerate() bool {
	const mostFactors = 16

	isHigh := func(f Factor) bool { return max(f.Eta, -f.Eta, f.E4, -f.E4, f.E6, -f.E6) > mostExponent }
	return len(p.Factors) <= mostFactors && cmplx.Abs(p.Log) < 1e4 && !slices.ContainsFunc(p.Factors, isHigh)
}

// times returns p·oⁿ.
func (p Product) times(o Product, n int) Product {
	p = Product{p.Log + scaled(o.Log, float64(n)), slices.Clone(p.Factors)}
	for _, f := range o.Factors {
		k := slices.IndexFunc(p.Factors, func(own Factor) bool { return own.Scale == f.Scale && own.Shift == f.Shift })
		if k < 0 {
			k = len(p.Factors)
			p.Factors = append(p.Factors, Factor{Scale: f.Scale, Shift: f.Shift})
		}

		own := &p.Factors[k]
		own.Eta, own.E4, own.E6 = own.Eta+n*f.Eta, own.E4+n*f.E4, own.E6+n*f.E6
	}
	return p
}
