package read

import (
	"fmt"
	"slices"
)

// foreignFunction is a function of another system, or a way to give a point in another model.
type foreignFunction struct {
	usage     string
	takesRing bool
	refusal   string // of a function that is known but not read

	// expand returns what the function stands for, or nil if its arguments are wrong.
	expand func(at position, arguments []node) node
}

var foreignFunctions = map[string]foreignFunction{
	"disk":            {usage: "disk(0.3+0.2i)", expand: ofOne(fromDisk)},
	"qdisk":           {usage: "qdisk(0.1i)", expand: ofOne(fromQDisk)},
	"quadgen":         {usage: "quadgen(5), with a discriminant that is 0 or 1 mod 4", expand: ofOne(quadgen)},
	"Rational":        {usage: "Rational(1,2)", expand: rational},
	"complex":         {usage: "complex(0.3,1.2)", expand: complexNumber},
	"Integer":         {usage: "Integer(3)", expand: ofOne(itself)},
	"Mod":             {refusal: "a residue is not read; in PARI/GP, print lift(x) and paste that"},
	"KleinInvariantJ": {usage: "KleinInvariantJ[z]", expand: ofOne(kleinInvariant)},

	"continued_fraction": {usage: "continued_fraction([3,7,16])", expand: ofOne(continuedFraction)},
	"vector":             {usage: "vector([4,-1])", takesRing: true, expand: plainList},
	"Qfb":                {usage: "Qfb(1,0,-2)", takesRing: true, expand: plainList},

	"matrix":      {usage: "matrix(ZZ,2,2,[a,b,c,d]), of two rows and columns", takesRing: true, expand: matrixList},
	"matid":       {usage: "matid(2)", expand: ofOne(identity)},
	"vecprod":     {usage: "vecprod([S,T])", expand: productOfAll},
	"Inverse":     {usage: "Inverse[M]", expand: ofOne(inverted)},
	"Transpose":   {usage: "Transpose[M]", expand: ofOne(transposed)},
	"MatrixPower": {usage: "MatrixPower[M,2]", expand: matrixPower},
}

// foreign = foreignFunction list
func (p *parser) foreign() (node, error) {
	t := p.take()
	function := foreignFunctions[t.text]
	if t.text == "Mod" && p.names.hasSeries() {
		return nil, refuseAt(p.input, t.offset, "this residue is not read; for a form's coefficients, paste what gp's "+
			"mfembed makes of them")
	}
	if function.refusal != "" {
		return nil, refuseAt(p.input, t.offset, function.refusal)
	}

	misuse := func() error {
		return refuseAt(p.input, t.offset, fmt.Sprintf("this is written as in %s", function.usage))
	}
	if !opens(p.peek()) {
		return nil, misuse()
	}

	arguments, err := p.list()
	if err != nil {
		return nil, err
	}

	items := arguments.items()
	if len(arguments.rows) > 1 {
		items = []node{arguments}
	}

	meaning := function.expand(position(t.offset), items)
	if meaning == nil {
		return nil, misuse()
	}
	if _, isList := meaning.(list); isList {
		return meaning, nil
	}
	return enclosed(meaning), nil
}

func ofOne(expand func(position, node) node) func(position, []node) node {
	return func(at position, arguments []node) node {
		if len(arguments) != 1 {
			return nil
		}
		return expand(at, arguments[0])
	}
}

func itself(_ position, n node) node { return n }

// fromDisk inverts w = (iz+1)/(z+i), as z = 2/(w−i) − i.
func fromDisk(at position, w node) node {
	if isName(w, "i") {
		return name{position: at, text: "oo"}
	}

	i := name{position: at, text: "i"}
	return combine(at, combine(at, whole(at, 2), "/", enclosed(combine(at, w, "-", i))), "-", i)
}

// fromQDisk inverts w = exp(2πiz/λ).
func fromQDisk(at position, w node) node {
	constant := func(text string) node { return name{position: at, text: text} }
	if n, isSmall := smallInteger(w); isSmall && n == 0 {
		return constant("oo")
	}

	top := combine(at, constant("L"), "*", call{position: at, function: "log", argument: w})
	return combine(at, top, "/", combine(at, combine(at, whole(at, 2), "*", constant("pi")), "*", constant("i")))
}

// quadgen is √D/2 or (1+√D)/2.
func quadgen(at position, discriminant node) node {
	d, isSmall := smallInteger(discriminant)
	if !isSmall || d&3 > 1 {
		return nil
	}

	var top node = call{position: at, function: "sqrt", argument: discriminant}
	if d&3 == 1 {
		top = combine(at, whole(at, 1), "+", top)
	}
	return combine(at, top, "/", whole(at, 2))
}

func rational(at position, arguments []node) node {
	if len(arguments) == 2 {
		return combine(at, enclosed(arguments[0]), "/", enclosed(arguments[1]))
	}
	return ofOne(itself)(at, arguments)
}

func complexNumber(at position, arguments []node) node {
	if len(arguments) != 2 {
		return ofOne(itself)(at, arguments)
	}

	operator, height := "+", arguments[1]
	if negative, isNegative := height.(negation); isNegative {
		operator, height = "-", negative.operand
	}
	return combine(at, arguments[0], operator, combine(at, height, "*", name{position: at, text: "i"}))
}

// kleinInvariant is the modular group's, where our J is the chosen group's.
func kleinInvariant(at position, z node) node {
	return combine(at, call{position: at, function: "j", argument: z}, "/", whole(at, 1728))
}

// continuedFraction takes a number, a list of digits, or Sage's pair of a preperiod and a period.
func continuedFraction(_ position, n node) node {
	digits, isList := n.(list)
	if !isList || digits.opening == "(" && digits.parting == 0 {
		return n
	}
	digits.opening = "["

	if items := digits.items(); len(items) == 2 {
		preperiod, first := items[0].(list)
		if _, second := items[1].(list); first && second {
			digits.rows = [][]node{append(preperiod.items(), items[1])}
		}
	}
	return digits
}

// afterSizes drops the 2, or the 2, 2, that stands before a list.
func afterSizes(arguments []node) []node {
	last := len(arguments) - 1
	isOtherThanTwo := func(n node) bool {
		size, _ := smallInteger(n)
		return size != 2
	}

	if last > 2 || !isRow(arguments[last]) || slices.ContainsFunc(arguments[:last], isOtherThanTwo) {
		return arguments
	}
	return arguments[last:]
}

func plainList(at position, arguments []node) node {
	arguments = afterSizes(arguments)
	if inner, isList := arguments[0].(list); isList && len(arguments) == 1 && isRow(inner) {
		inner.opening = "["
		return inner
	}
	return list{position: at, opening: "[", rows: [][]node{arguments}, parting: at}
}

func matrixList(at position, arguments []node) node {
	arguments = afterSizes(arguments)
	if last := len(arguments) - 1; last > 0 && isRow(arguments[last]) && !isRow(arguments[0]) {
		return nil
	}
	return list{position: at, opening: matrixOpening, rows: [][]node{arguments}, parting: at}
}

func identity(at position, size node) node {
	if n, _ := smallInteger(size); n != 2 {
		return nil
	}
	return whole(at, 1)
}

func productOfAll(at position, factors []node) node {
	if l, isList := factors[0].(list); isList && len(factors) == 1 {
		factors = l.items()
	}

	product := chain{position: at, first: enclosed(factors[0])}
	for _, factor := range factors[1:] {
		next := link{position: position(factor.offset()), operator: "*", operand: enclosed(factor)}
		product.links = append(product.links, next)
	}
	return product.simplest()
}

func inverted(at position, m node) node {
	return power{position: at, base: enclosed(m), exponent: whole(at, -1)}
}

func transposed(at position, m node) node { return transposition{position: at, operand: enclosed(m)} }

func matrixPower(at position, arguments []node) node {
	if len(arguments) != 2 {
		return nil
	}
	return power{position: at, base: enclosed(arguments[0]), exponent: arguments[1]}
}
