// Package functions holds the topic about modular functions and forms: eval.
package functions

import (
	"context"
	"errors"
	"math/cmplx"
	"sync"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/scene"
)

var (
	evalFormula = topic.NewFormula(topic.Input{
		Key: topic.FunctionKey, Label: "Formula f(z)", Placeholder: "J/(1-J-J^2)",
	})
	evalPoint  = topic.NewNumber(topic.Input{Key: topic.MainKey, Label: "Point z", Placeholder: "0.23+0.41i"})
	evalDigits = topic.NewCount(topic.Input{
		Key: "digits", Label: "Digits", Kind: topic.Flag, Rare: true, Default: "16",
		Help: "how many significant digits (default {default}, and up to 10,000)",
	}, 1, modfunc.MaxDigits)
)

// level5 is the first coefficients of η(z)⁴η(5z)⁴.
const level5 = "[1,-4,2,8,-5,-8,6,0,-23,20,32,16,-38,-24,-10,-64,26,92,100,-40,12,-128," +
	"-78,0,25,152,-100,48,-50,40,-108,256,64,-104,-30,-184,266,-400,-76,0]"

// Eval declares the topic that evaluates a formula at a point.
func Eval() *topic.Topic {
	example := func(title, group, formula string) topic.Example {
		return topic.NewExample(title, group, "0.23+0.41i").With(evalFormula.Key, formula)
	}

	return &topic.Topic{
		Name:    "eval",
		Title:   "Modular functions",
		Blurb:   "Draw a formula in j, η or E₄, and get its proved digits",
		Hint:    "Type a formula. Click for its value.",
		Summary: "Evaluate a modular function or form",
		Help: `Evaluate the formula {EXPR|f} at the point {Z|z} of the upper half-plane, and give the
value with its logarithmic size and its argument. {Z|The point} is read exactly. At a cusp, such
as 1/2 or oo, the value is the limit along the vertical geodesic into it.

Every digit is proved, unless a note says otherwise, and a value is 0 or ∞ only if
that is known exactly. At a quadratic point j comes with its minimal polynomial, for
discriminants down to -10,000.

{EXPR|The formula} may use z (or tau), q = exp(2πiz), J, j, Delta, eta, lambda, theta2,
theta3, theta4 and the Eisenstein series E2, E4, E6, E8, …, E100, with + - * / ^,
exp, log, sqrt, sin, cos, abs, re, im, conj and the Cayley map Phi.
A function without an argument is taken at z. J belongs to the chosen group, with
J(rho) = 0 and J(i) = 1; all others belong to the modular group.

A series is written as PARI, Sage, Magma or LaTeX prints it, as in q - 2q^2 + O(q^3), or
as a list from a₁, or from a₀ = 0. {--series|“Load a series”} reads one from a file. It is grey where
its unknown tail matters. newform(N, k, SERIES) has the level N and the even weight k,
and curve(a1, a2, a3, a4, a6) is an elliptic curve's newform. These two are drawn down
to the real axis, and take an argument, as in curve(0,0,1,-1,0)(2z).

The real parameter t runs through its range {in an animation|as the play bar moves}.`,
		Usage: "EXPR Z",
		Commands: []string{
			"horocycle eval j 2i",
			`horocycle eval "(eta(z)/eta(2z))^24" 0.23+0.41i --json`,
			"horocycle eval j 0.001i",
			`horocycle eval j "sqrt(-19)" --digits 50`,
			"horocycle eval lambda 0",
			`horocycle eval "im(z)^6 abs(E12)" 0.3+0.01i`,
			`horocycle eval "curve(0,0,1,-1,0)" 0.23+0.001i`,
			`horocycle eval "q - 24q^2 + 252q^3 - 1472q^4 + O(q^5)" 2i`,
			`horocycle eval "E4^3 - t E6^2" i --t 1/2`,
			`horocycle eval J 0.3+1.2i --group "hecke(5)"`,
		},
		Inputs: []topic.Input{
			evalFormula.Input, evalPoint.Input, evalParameter.Input, evalRange.Input, evalDigits.Input,
		},
		Examples: []topic.Example{
			example("Klein's invariant J", "", "J"),
			example("Fibonacci's series in J", "", "J/(1-J-J^2)"),
			example("The Cayley map of J", "", "Phi(J)"),
			example("The discriminant Δ", "modular", "Delta"),
			example("The Eisenstein series E4", "modular", "E4"),
			example("The lambda function", "modular", "lambda"),
			example("A Hauptmodul of level 2", "modular", "(eta(z)/eta(2z))^24"),
			example("The cusp form of level 11", "modular", "eta(z)^2 eta(11z)^2"),
			example("The elliptic curve of level 37", "modular", "curve(0,0,1,-1,0)"),
			example("A newform of level 5 and weight 4", "modular", "newform(5, 4, "+level5+")"),
			example("Its invariant size y²|f|", "modular", "im(z)^2 abs(newform(5, 4, "+level5+"))"),
			example("A series, and how far it reaches", "modular",
				"q - 24q^2 + 252q^3 - 1472q^4 + 4830q^5 - 6048q^6 - 16744q^7 + 84480q^8 + O(q^9)").
				With(evalPoint.Key, "0.23+i"),
			example("Moving zeros: E4³ − t E6²", "modular", "E4^3 - t E6^2").With(evalRange.Key, "-2, 2"),
			example("J for q = 5", "hecke(5)", "J"),
			example("j at (1+√−163)/2", "modular", "j").With(evalPoint.Key, "(1+sqrt(-163))/2"),
			example("j at √−5, to 40 digits", "modular", "j").With(evalPoint.Key, "sqrt(-5)").
				With(evalDigits.Key, "40"),
			example("lambda at the cusp 0", "modular", "lambda").With(evalPoint.Key, "0"),
		},
		Layers:       render.NewLayerSet(render.Function, render.Key, render.Axes),
		NoSteps:      true,
		StillOnClick: true,
		Solve:        solveEval,
		Click:        topic.ClickInside,
	}
}

func solveEval(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	typed, err := evalFormula.ReadFully(ctx, q)
	if err != nil {
		return nil, err
	}

	formula, parameter, err := atParameter(ctx, q, typed.Value)
	if err != nil {
		return nil, err
	}

	z, err := evalPoint.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	digits, err := evalDigits.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	cusp, isCusp, err := readCusp(ctx, q, z)
	if err != nil {
		return nil, err
	}

	var result modfunc.Result
	if isCusp {
		result, err = formula.Limit(ctx, cusp, digits)
	} else {
		result, err = formula.Evaluate(ctx, z.Value(), digits)
	}
	if err != nil && !errors.Is(err, modfunc.ErrFewCoefficients) {
		return nil, blame(q, err)
	}

	answer := &topic.Answer{Notes: AssumptionNotes(typed.Value, formula), Lack: evalFormula.Blame(err)}
	answer.Add(topic.Result("z", "Point", z))
	if parameter != nil {
		answer.Add(topic.Result("t", "Parameter", parameter.Still.Number))
	}

	if answer.Lack != nil {
		answer.Add(unknownValueFacts(answer.Lack)...)
	} else {
		answer.Add(valueFacts(result, digits, evalDigits.Given(q))...)
		answer.Notes = append(answer.Notes, doubtNotes(result)...)
	}

	answer.Add(topic.Data("read_as", typed.Shown))
	describeNewforms(answer, typed.Value.Newforms)
	offerLinks(answer, q, typed.Value)

	if typed.Value.HasExpansions {
		answer.Structure = sync.OnceValue(func() float64 { return structureHeight(typed.Value, formula) })
	}

	markPoint(ctx, answer, z)
	if parameter != nil {
		parameter.drive(q, answer)
	}

	if isCusp {
		answer.Notes = append(answer.Notes, "This is the limit along the vertical geodesic into the cusp.")
		return answer, nil
	}
	return answer, offerClassPolynomial(ctx, answer, formula, z)
}

// atParameter returns the formula at the still value of t, and the parameter if it has one.
func atParameter(ctx context.Context, q topic.Question, function *read.Function) (*modfunc.Expr, *Parameter, error) {
	if !function.Varies() {
		return function.Fixed(), nil, nil
	}

	parameter, err := ReadParameter(ctx, q)
	if err != nil {
		return nil, nil, err
	}

	formula, err := function.At(ctx, parameter.Still.Number.Value())
	return formula, &parameter, err
}

// readCusp returns the point if it is ∞ or real, and refuses one that is neither that nor above the real axis.
func readCusp(ctx context.Context, q topic.Question, z read.Expression) (exact.Point, bool, error) {
	if z.IsInfinity() {
		return q.Group.Infinity(), true, nil
	}

	var first exact.Point
	takeFirst := func(corners exact.Enclosure) (bool, error) {
		first = corners[0]
		return true, nil
	}

	switch err := z.Value().Locate(ctx, takeFirst); {
	case errors.Is(err, computable.ErrBelowAxis):
		return first, false, evalPoint.Refuse(q,
			"the point must lie above the real axis, or be a cusp such as 1/2 or oo")
	case errors.Is(err, computable.ErrInexactReal):
		return first, false, evalPoint.Refuse(q, modfunc.ErrNotCusp.Error())
	case err != nil:
		return first, false, evalPoint.Blame(z.Locate(ctx, takeFirst)) // which quotes the input
	}
	return first, first.OnBoundary(), nil
}

// blame lays an error at the input that it is about.
func blame(q topic.Question, err error) error {
	switch {
	case errors.Is(err, modfunc.ErrDigits):
		return evalDigits.Refuse(q, err.Error())
	case errors.Is(err, modfunc.ErrNotCusp):
		return evalPoint.Refuse(q, err.Error())
	}
	return evalFormula.Blame(err)
}

// markPoint gives an answer the dot by which its point is dragged.
func markPoint(ctx context.Context, answer *topic.Answer, z read.Expression) {
	place := func(ctx context.Context, prec uint) scene.Place {
		at, err := z.Approximate(ctx, prec)
		if err != nil { // only ∞ can fail here
			return scene.Place{Z: plane.Infinity()}
		}
		return scene.At(at)
	}

	answer.Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
		dot := sketch.Handle(place(ctx, now.View.Prec()), scene.Guide, 4.5, "", evalPoint.Key)
		if !cmplx.IsInf(dot.Place.Z) { // ∞ needs no marker to be found
			dot = dot.Watched(scene.Standing)
		}
		return scene.Scene{Dots: []scene.Dot{dot}}
	}
	if rough, err := z.Approximate(ctx, 128); err == nil {
		answer.Focus = []precise.Complex{rough}
	}
}
