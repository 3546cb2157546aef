package computable

// Complex is a complex number as one evaluation found it. Either part may be exact.
type Complex struct{ Re, Im Real }

func (z Complex) neg() Complex  { return Complex{Re: z.Re.neg(), Im: z.Im.neg()} }
func (z Complex) conj() Complex { return Complex{Re: z.Re, Im: z.Im.neg()} }
func (z Complex) isZero() bool  { return z.Re.is(0) && z.Im.is(0) }
func (z Complex) isExact() bool { return z.Re.isExact && z.Im.isExact }

func (a arithmetic) fromReal(x Real) Complex { return Complex{Re: x, Im: a.integer(0)} }

func (a arithmetic) sum(z, w Complex) Complex {
	return Complex{Re: a.add(z.Re, w.Re), Im: a.add(z.Im, w.Im)}
}

func (a arithmetic) product(z, w Complex) Complex {
	return Complex{
		Re: a.sub(a.mul(z.Re, w.Re), a.mul(z.Im, w.Im)),
		Im: a.add(a.mul(z.Re, w.Im), a.mul(z.Im, w.Re)),
	}
}

// norm returns |z|².
func (a arithmetic) norm(z Complex) Real { return a.add(a.mul(z.Re, z.Re), a.mul(z.Im, z.Im)) }

func (a arithmetic) quotient(z, w Complex) (Complex, error) {
	inverse, err := a.reciprocal(w)
	if err != nil {
		return Complex{}, err
	}
	return a.product(z, inverse), nil
}

// reciprocal avoids the norm on the axes, where it would only double the length.
func (a arithmetic) reciprocal(z Complex) (Complex, error) {
	switch {
	case z.Im.is(0):
		x, err := a.inverse(z.Re)
		return a.fromReal(x), err
	case z.Re.is(0):
		y, err := a.inverse(z.Im)
		return Complex{Re: z.Re, Im: y.neg()}, err
	}

	scale, err := a.inverse(a.norm(z))
	if err != nil {
		return Complex{}, err
	}
	return Complex{Re: a.mul(z.Re, scale), Im: a.mul(z.Im, scale).neg()}, nil
}
