package app

import (
	"fmt"
	"image"
	"math"
	"math/big"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
)

// printed returns the number that a program prints.
func printed(b *testing.B, input string, command ...string) float64 {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.CombinedOutput()
	number, malformed := strconv.ParseFloat(strings.TrimSpace(string(out)), 64)
	if err != nil || malformed != nil {
		b.Fatalf("%v: %v; make bench installs what is needed\n%s", command, err, out)
	}
	return number
}

// gpMilliseconds repeats some GP for half a second.
func gpMilliseconds(b *testing.B, setUp, work string) float64 {
	const script = `%s;
T = getabstime(); N = 0; until(getabstime() - T > 500, %s; N++); printf("%%f", (getabstime() - T) / N)
`
	return printed(b, fmt.Sprintf(script, setUp, work), "gp", "-q", "-f", "-s", "1G")
}

// compileWithArb returns the path of a C program's executable.
func compileWithArb(b *testing.B, source string) string {
	program := filepath.Join(b.TempDir(), "arb")
	if exec.Command("cc", "-O2", "-o", program, source, "-lflint-arb", "-lflint", "-lgmp").Run() != nil {
		// FLINT 3 holds Arb. A failure shows when the program is run.
		_ = exec.Command("cc", "-O2", "-o", program, source, "-lflint", "-lgmp").Run()
	}
	return program
}

// The proved digits of j, from the typed input to the text, beside Arb's ball and PARI/GP's value.
func BenchmarkDigitsBesidePeers(b *testing.B) {
	arb := compileWithArb(b, "testdata/arb_digits.c")
	eval, _ := topics.Find("eval")

	for _, digits := range []string{"16", "1000", "10000"} {
		b.Run(digits, func(b *testing.B) {
			f := figure.Default()
			f.SetTopic(eval)
			f.SetInputs(topic.Texts{"function": "j", "input": "0.23+0.41i", "digits": digits})

			for b.Loop() {
				answer, err := f.Solve(b.Context(), nil)
				if err != nil {
					b.Fatal(err)
				}
				answer.Format(write.Plain)
			}

			b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N), "ms")
			b.ReportMetric(printed(b, "", arb, digits), "Arb-ms")
			b.ReportMetric(gpMilliseconds(b, "default(realprecision,"+digits+")", "ellj((23+41*I)/100.)"), "GP-ms")
		})
	}
}

// A pixel of a portrait, on one core, beside a value of Arb's and of PARI/GP's in the same view.
func BenchmarkPortraitBesidePeers(b *testing.B) {
	const pixels, grid = 1920 * 1052, 120 * 66 // above the real axis
	arb := compileWithArb(b, "testdata/arb.c")
	for _, c := range []struct {
		formula, gp string
		arb         []string
	}{{"J", "ellj(z)", []string{arb}}, {"Delta", "eta(z,1)^24", []string{arb, "delta"}}} {
		b.Run(c.formula, func(b *testing.B) {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
			formula, err := read.Formula(b.Context(), hecke.Modular(), c.formula)
			if err != nil {
				b.Fatal(err)
			}
			p := render.Picture{
				Group:    hecke.Modular(),
				View:     camera.Home(camera.HalfPlane),
				Layers:   render.NewLayerSet(render.Function),
				Portrait: render.Portrait{Formula: formula.Value.Fixed()},
			}
			var r render.Renderer
			var img *image.RGBA
			for b.Loop() {
				img, err = r.Draw(b.Context(), p, render.Options{Size: camera.Size{W: 1920, H: 1080}}, img)
				if err != nil {
					b.Fatal(err)
				}
			}
			ours, theirs := float64(b.Elapsed().Nanoseconds())/float64(b.N)/pixels, printed(b, "", c.arb...)
			b.ReportMetric(ours, "ns/pixel")
			b.ReportMetric(theirs, "Arb-ns/point")
			b.ReportMetric(theirs/ours, "times-Arb")

			overGrid := "forstep(y=4.5,1052,16,forstep(x=4.5,1920,16,z=(x-960)/640+I*(0.8-(y-540)/640);" + c.gp + "))"
			b.ReportMetric(1e6/grid*gpMilliseconds(b, `default(realbitprecision,53)`, overGrid), "GP-ns/point")
		})
	}
}

// A newform's value, in floats and to 16 proved digits, beside PARI/GP's mfeval at the same points.
func BenchmarkNewformBesidePeers(b *testing.B) {
	const points = 20

	for _, c := range []struct {
		level int
		curve [5]int64
	}{{11, [5]int64{0, -1, 1, -10, -20}}, {27, [5]int64{0, 0, 1, 0, -7}}, {389, [5]int64{0, 1, 1, -2, 0}}} {
		b.Run(strconv.Itoa(c.level), func(b *testing.B) {
			a := func(k int) *big.Rat { return big.NewRat(c.curve[k], 1) }
			curve, err := elliptic.New(a(0), a(1), a(2), a(3), a(4))
			if err != nil {
				b.Fatal(err)
			}

			form, err := modfunc.CurveNewform(b.Context(), curve)
			if err != nil {
				b.Fatal(err)
			}

			f := form.At(modfunc.Z())
			point := func(k int) complex128 { return complex(float64(k)*math.Phi, 1e-5) }

			sampler := f.Sampler()
			for b.Loop() {
				for k := 1; k <= points; k++ {
					sampler.Log(point(k))
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()*1e6/float64(b.N)/points, "µs/point")

			start := time.Now()
			for k := 1; k <= points; k++ {
				z := computable.FromPrecise(precise.FromComplex(point(k), 64))
				if _, err := f.Evaluate(b.Context(), z, 16); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(time.Since(start).Seconds()*1e6/points, "proved-µs/point")

			setUp := fmt.Sprintf("default(realbitprecision,53);\n[M,F]=mffromell(ellinit(%v))", curve)
			work := fmt.Sprintf("mfeval(M,F,vector(%d,k,k*(1+sqrt(5))/2+1e-5*I))", points)
			b.ReportMetric(1000*gpMilliseconds(b, setUp, work)/points, "GP-µs/point")
		})
	}
}

// A topic's answer, from its typed input, beside the nearest function of PARI/GP's. Neither side prints anything.
//
// For π both give the terms and no convergents, which ours makes when they are shown, and both keep π from the first
// round. For a form both give the reduced form and the matrix. Ours also reads the text and lists the steps, and for an
// indefinite form the cycle; its picture is left out.
func BenchmarkAnswersBesidePeers(b *testing.B) {
	m, n := big.NewInt(1), big.NewInt(1) // Fibonacci's numbers, whose forms take the most steps
	for range 4784 {
		m, n = n, m.Add(m, n)
	}
	form := fmt.Sprintf("[%v,%v,%v]", new(big.Int).Add(m, n), new(big.Int).Lsh(n, 1), m)

	g := hecke.Modular()
	far := g.Product(slices.Repeat(hecke.Word{hecke.Translation(big.NewInt(3)), hecke.Inversion()}, 1196))
	moved := quadform.Form{A: g.Int(1), B: g.Int(7), C: g.Int(-6)}.After(far)
	indefinite := fmt.Sprintf("%v,%v,%v", moved.A, moved.B, moved.C)

	for _, c := range []struct {
		name, topic, group string
		inputs             topic.Texts
		setUp, gp          string
	}{
		{"gamma0(10007)", "subgroup", "gamma0(10007)", nil, "", "mspolygon(10007)"},
		{
			"10,000 terms of pi", "cf", "modular", topic.Texts{"input": "pi", "terms": "10000"},
			"default(realprecision,10500)", "contfrac(Pi,,10000)",
		},
		{
			"the class group of -100003", "classgroup", "modular", topic.Texts{"input": "-100003"},
			"", "quadclassunit(-100003)",
		},
		{
			"the class group of -1000000007", "classgroup", "modular", topic.Texts{"input": "-1000000007"},
			"", "quadclassunit(-1000000007)",
		},
		{
			"the class group of 1000000009", "classgroup", "modular", topic.Texts{"input": "1000000009"},
			"", "quadclassunit(1000000009)",
		},
		{
			"a definite form of 1,000 digits", "form", "modular", topic.Texts{"input": form},
			"F=Qfb(" + form + ")", "qfbredsl2(F)",
		},
		{
			"an indefinite form of 1,000 digits", "form", "modular", topic.Texts{"input": "[" + indefinite + "]"},
			"F=Qfb(" + indefinite + ")", "qfbredsl2(F)",
		},
		{
			"Pell's equation for 1000000007", "form", "modular",
			topic.Texts{"input": "[1,0,-1000000007]", "solve": "1"},
			"", "quadunit(4*1000000007)",
		},
		{
			"two squares for a prime of 101 digits", "form", "modular",
			topic.Texts{"input": "[1,0,1]", "solve": "10^100+949"},
			"", "qfbsolve(Qfb(1,0,1),10^100+949,3)",
		},
	} {
		b.Run(c.name, func(b *testing.B) {
			f := figure.Default()
			t, _ := topics.Find(c.topic)
			f.SetTopic(t)
			f.SetInputs(c.inputs)
			err := f.Set("group", c.group)
			for err == nil && b.Loop() {
				_, err = f.Solve(b.Context(), nil)
			}
			if err != nil {
				b.Fatal(err)
			}
			b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N), "ms")
			b.ReportMetric(gpMilliseconds(b, c.setUp, c.gp), "GP-ms")
		})
	}
}
