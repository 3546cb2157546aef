package modfunc

import (
	"fmt"
	"strings"
)

// String writes the formula as it is held, in sums, products and whole powers: Δ(z) is
// eta(z)^24, and x/y is x*y^-1. Constants are rounded to 53 bits, J does not show its group,
// and a series or a newform does not show its coefficients.
func (x *Expr) String() string {
	if x == nil {
		return "<no formula>"
	}

	switch x.op {
	case opVariable:
		return "z"
	case opConstant:
		return x.constant.rough().WithPrec(53).String()
	case opAdd:
		return x.x.String() + "+" + x.y.String()
	case opMul:
		return x.x.factor() + "*" + x.y.factor()
	case opPower:
		return fmt.Sprintf("%s^%d", x.x.asBase(), x.n)
	case opEither:
		return "(" + x.x.String() + ")"
	case opSeries:
		return fmt.Sprintf("series(%v)", x.x)
	case opNewform:
		return fmt.Sprintf("newform(%d,%d)(%v)", x.form.level, x.form.weight, x.x)
	case opEisenstein:
		return fmt.Sprintf("E%d(%v)", x.n, x.x)
	}

	name := [...]string{
		opExp: "exp", opLog: "log", opEta: "eta", opJ: "J", opAbs: "abs", opRe: "re", opIm: "im", opConj: "conj",
	}[x.op]
	return fmt.Sprintf("%s(%v)", name, x.x)
}

// factor writes x so that it can stand in a product.
func (x *Expr) factor() string {
	text := x.String()
	if x != nil && (x.op == opAdd || x.op == opConstant && strings.ContainsAny(text, "+-*")) {
		return "(" + text + ")"
	}
	return text
}

// asBase writes x so that it can be raised to a power.
func (x *Expr) asBase() string {
	if x != nil && (x.op == opMul || x.op == opPower) {
		return "(" + x.String() + ")"
	}
	return x.factor()
}
