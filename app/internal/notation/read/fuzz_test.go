package read

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// target reads a text in a group. It may use the choice to pick its other settings.
type target func(ctx context.Context, g hecke.Group, choice int, text string) error

// fuzz gives a parser texts, each with a group. It must answer or give a message, and stop when it is told to.
func fuzz(f *testing.F, parse target, seeds ...string) {
	const longestMessage = 2000
	for k, seed := range seeds {
		f.Add(uint8(k), seed)
	}

	f.Fuzz(func(t *testing.T, choice uint8, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()

		g, _ := hecke.New([]int{3, 3, 5, 12}[choice%4])
		err := parse(ctx, g, int(choice/4), text)
		if err == nil {
			return
		}

		if message := err.Error(); message == "" || len(message) > longestMessage {
			t.Errorf("the message is %q", message)
		}
		if fault, ok := errors.AsType[*Error](err); ok && fault.Pointed() == "" {
			t.Errorf("%q is not pointed at", err)
		}
	})
}

func FuzzNumber(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, _ int, text string) error {
		e, err := Number(g, text)
		if err == nil && !e.IsInfinity() {
			_, err = e.Approximate(ctx, 64)
		}
		return err
	}, "0.3+0.01i", "(1+√5)/2", "1e-30*pi^2", "3L−λ²·0.1j", "exp(log(2))**-3", "rho", "oo", "sin(1/3)cos(phi)", "9^9^9",
		`$\frac{1+\sqrt[3]{-7}}{2}\cdot\mathrm{i}$`, "Sqrt[1.5`9*^-3]", "%1 = quadgen(5)+1.0 E-5",
		"disk(complex(0,1/2))", "(0.3, 1)")
}

func FuzzMatrix(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, choice int, text string) error {
		m, err := Matrix(ctx, g, write.Letters(choice%2), text)
		if err == nil {
			_, err = m.Exact(ctx)
		}
		return err
	}, "[2,1;1,1]", "[[1,L],[0,1]]", "{{0,-1},{1,0}}", "1 2 3 4", "[ 1 2]\n[-3 4]",
		`\begin{pmatrix}1&\frac{1}{2}\\0&1\end{pmatrix}`, "S T^-2 (S R)^3",
		"matrix(ZZ,2,[1,2,3,4])^-2 S/2", "Inverse[{{1,i},{0,1}}].MatrixPower[T,3]~", "vecprod([S,matid(2)])")
}

func FuzzWord(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, choice int, text string) error {
		_, single := Word(ctx, g, write.Letters(choice%2), text, 1000)
		_, compact := CompactWord(ctx, g, write.Letters(choice%2), text, 1000)
		return cmp.Or(single, compact)
	}, "S T^-2 S", "(ST)^3", "R^2 S g1", "T^(10^30)", "U⁻¹T", "1")
}

func FuzzFraction(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, choice int, text string) error {
		_, _, shape := ShapeOf(text)
		_, err := Fraction(ctx, g, contfrac.Kind(choice%4), text)
		return cmp.Or(shape, err)
	}, "[3;7,16]", "[1;(1,2)]", "[(1)]", "[0;-2,10^12]", "{1,{2}}", "[4; (1, 2)*]", `[1;\overline{2}]`,
		"continued_fraction([(1,),(2,)])")
}

func FuzzForm(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, choice int, text string) error {
		ring := bianchi.Rings()[choice%len(bianchi.Rings())]
		_, quadratic := QuadraticForm(ctx, g, text)
		_, binary := BinaryForm(ctx, ring, text)
		_, point := SpacePoint(ctx, ring, text)
		_, vector := Vector(ctx, text)
		return cmp.Or(quadratic, binary, point, vector)
	}, "[1,0,-2]", "Qfb(1,L,-2)", "x^2-2y^2", "(X+wZ)^3+Z^3/2", "[1,i,0,sqrt(-1)]", "0.3+0.2i+0.1j", "4,-1",
		"<1,2,3>", "t^3-2", "QuadraticForm(ZZ,2,[1,2,3])", "vector([4,-1])~", "[0.3,0.2,0.1]")
}

func FuzzGroup(f *testing.F) {
	fuzz(f, func(ctx context.Context, _ hecke.Group, _ int, text string) error {
		g, err := Group(text)
		if err != nil {
			return err
		}

		again, err := Group(g.String())
		if err != nil || again.String() != g.String() {
			panic(fmt.Sprintf("%q is written as %q, and that is read as %v, %v", text, g, again, err))
		}

		_, err = g.Cosets(ctx)
		return err
	}, "modular", "Hecke(5)", "Γ₀(11)", "gamma^1(4) & gamma(3)", "gens([1,2;0,1], S T^2 S)")
}

func FuzzFormula(f *testing.F) {
	fuzz(f, func(ctx context.Context, g hecke.Group, _ int, text string) error {
		formula, err := Formula(ctx, g, text)
		if err != nil {
			return err
		}
		formula.Shown.Format(write.Display)

		still, err := formula.Value.At(ctx, computable.FromExact(g.Field.Int(0)))
		still.Product()
		still.Sampler().Log(0.3 + 0.1i)
		return err
	}, "J/(1-J-J^2)", "eta(z)^2 eta(11z)^2", "E4^3/Δ", "exp(log(lambda))^0.5",
		"Phi(q)+theta3(2tau)E2", "sqrt(j-1728)",
		`\frac{E_4^3(\tau)}{\eta^{24}}`, "λ²(2τ)+0.5j", "KleinInvariantJ[2 z]eta(z,1)",
		"j/t + cos(t)", "1/q - 2q^2 + ... + O(q^4)", "Ser([1,2,3],x,5)[0,1]", "curve([-1,0])(t z)",
		"newform(11,2,[1,-2])")
}
