package write_test

import (
	"encoding/json"
	"math/big"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
)

func TestFormats(t *testing.T) {
	g, _ := hecke.New(7)
	re, im := hecke.Modular().ExactRho()
	lambda := g.Lambda()
	word := hecke.Word{hecke.Translation(big.NewInt(-2)), hecke.Inversion(), hecke.Translation(big.NewInt(3))}
	typed, _ := read.Number(g, "-0.5+2pi i/3")
	far, _ := read.Approximate(t.Context(), g, "1.5e400+1e-400i", 64)
	for _, c := range []struct {
		value                  write.Value
		plain, tex, code, json string
	}{
		{write.Number{Number: g.Int(0)}, "0", "0", "0", `"0"`},
		{write.Number{Number: g.Int(-1).Half()}, "-1/2", `-\frac{1}{2}`, "-1/2", `"-1/2"`},
		{write.Number{Number: lambda.Mul(g.Int(3)).Add(g.Int(2))}, "3λ+2", `3 \lambda+2`, "3*L+2", `"3*L+2"`},
		{
			write.Number{Number: g.Int(1).Sub(lambda.Mul(lambda)).Half()},
			"(-λ^2+1)/2", `\frac{-\lambda^{2}+1}{2}`, "(-L^2+1)/2", `"(-L^2+1)/2"`,
		},
		{
			write.Complex{Re: re.Surd(), Im: im},
			"-1/2+sqrt(3)i/2", `-\frac{1}{2}+\frac{\sqrt{3} i}{2}`, "-1/2+sqrt(3)*I/2", `"-1/2+sqrt(3)*I/2"`,
		},
		{
			write.Word{Word: word, Letters: write.Schoeneberg},
			"U^-2 T U^3", "U^{-2} T U^{3}", "T^-2*S*T^3", `"T^-2 S T^3"`,
		},
		{write.Word{}, "1", "1", "matid(2)", `"1"`},
		{
			write.Matrix{Matrix: g.Matrix(0, -1, 1, 0)},
			"[0, -1; 1, 0]", `\begin{pmatrix}0&-1\\1&0\end{pmatrix}`, "[0, -1; 1, 0]", `[["0","-1"],["1","0"]]`,
		},
		{write.Infinity{}, "∞", `\infty`, "oo", `"oo"`},
		{typed, "-0.5+2pi*i/3", `-0.5+\frac{2 \pi i}{3}`, "-1/2+2*Pi*I/3", `"-1/2+2*Pi*I/3"`},
		{
			write.Approx{Z: far, Digits: 4},
			"1.5e400+1e-400i", `1.5\times 10^{400}+10^{-400}i`, "1.5e400+1e-400*I", "[1.5e400,1e-400]",
		},
	} {
		for d, want := range map[write.Dialect]string{
			write.Plain: c.plain, write.LaTeX: c.tex, write.Display: c.tex, write.GP: c.code, write.JSON: c.json,
		} {
			if got := c.value.Format(d); got != want {
				t.Errorf("dialect %d: got %s, want %s", d, got, want)
			}
		}
	}
	if got := (write.Word{Word: word}).Short(); got != "T⁻²ST³" {
		t.Errorf("got %s", got)
	}
}

func TestOnlyDisplayElides(t *testing.T) {
	huge := new(big.Int).Lsh(big.NewInt(1), 5000)
	long := slices.Repeat(hecke.Word{hecke.Inversion(), hecke.Translation(huge)}, 50)
	for _, v := range []write.Value{write.Number{Number: hecke.Modular().BigInt(huge)}, write.Word{Word: long}} {
		if got := v.Format(write.Display); len(got) > 400 {
			t.Errorf("%T takes %d bytes to display", v, len(got))
		}
		if !strings.Contains(v.Format(write.LaTeX), huge.String()) {
			t.Errorf("%T loses digits in LaTeX", v)
		}
	}
}

func TestDecimals(t *testing.T) {
	for _, c := range []struct {
		text   string
		places int
		want   string
	}{
		{"0.3+0.01i", 5, "0.3+0.01i"}, {"1.618+1e-300i", 303, "1.618+1e-300i"}, {"-0.0001+i", 2, "i"},
		{"0.999-2i/3", 2, "1-0.67i"}, {"0", 3, "0"}, {"123456", -2, "123500"},
	} {
		z, _ := read.Approximate(t.Context(), hecke.Modular(), c.text, 1200)
		if got := write.Decimal(z, c.places); got != c.want {
			t.Errorf("%s to %d places: got %s, want %s", c.text, c.places, got, c.want)
		}
	}
	for text, want := range map[string]string{
		"3": "3", "1.25e-300": "1.25e-300", "9.9996": "10", "-1234.5": "-1.23e3", "1e30": "1e30",
		"0.0012349": "0.00123",
	} {
		z, _ := read.Approximate(t.Context(), hecke.Modular(), text, 64)
		if got := write.Significant(z.Re, 3); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestTextStaysTextInTheWindow(t *testing.T) {
	if got := write.Text(`\eta^{2}`).Format(write.Display); got != `\text{\\eta^\{2\}}` {
		t.Errorf("got %s", got)
	}
}

func TestAnyTextIsAStringOfJSON(t *testing.T) {
	var got string
	err := json.Unmarshal([]byte(write.Text("a\tb\x01\"c\"\r\n\\d").Format(write.JSON)), &got)

	if want := "a b \"c\" \n\\d"; err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}
