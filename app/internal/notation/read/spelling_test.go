package read

import (
	"math/rand/v2"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

func TestEveryForeignNameHasAMeaning(t *testing.T) {
	for _, names := range []vocabulary{spaceNames, formulaNames, wordNames, matrixNames, polynomialNames} {
		for spelling, name := range names {
			if _, known := foreignFunctions[name.text]; name.kind == foreignToken && !known {
				t.Errorf("%s has no meaning", spelling)
			}
			if len(spelling) > longestSpelling {
				t.Errorf("%s is too long to be found", spelling)
			}
		}
	}
}

func TestHowFormulasAreRead(t *testing.T) {
	for _, c := range []struct{ text, want, note string }{
		{"E4^3(z)^2", "(E4(z)^3)^2", ""},
		{`\theta_3^4\left(\tau\right)E₆`, "theta3(z)^4*E6(z)", ""},
		{`\Delta{\left(z \right)}`, "Delta(z)", ""},
		{"log^2(z) eta^-1(2z)", "log(z)^2*eta(2*z)^(-1)", ""},
		{"λ²(2τ)", "lambda(2*z)^2", ""},
		{"1728j+2E4+1.0 E-5", "1728*j(z)+2*E4(z)+0.00001", ""},
		{"J^2(z+1)", "J(z+1)^2", "J^2*(z+1)"},
		{"J^2(J-1)^3", "J(z)^2*(J(z)-1)^3", "J(J-1)^2"},
		{"E4^2(1-q)", "E4(z)^2*(1-q)", "product"},
		{"J(z+λ)", "J(z+L)", "write lambda"},
		{`1-\lambda`, "1-lambda(z)", "write L"},
		{"z+2j", "z+2*j(z)", "write 2i"},
		{"1.5E4", "1.5*E4(z)", "1.5e4"},
		{`\mathrm{E}_4\log q+E^(I \[Pi] \[Tau])`, "E4(z)*log(q)+e^(i*pi*z)", ""},
		{`{1+sqrt5 \over 2}+\frac{2}{5}\*z`, "(1+sqrt(5))/2+2/5*z", ""},
		{"E4(q^2)", "E4(q^2)", "E4(2z)"},
		{"2 e-5", "2*e-5", "Euler"},
		{"q(2z)", "q*(2*z)", "no function"},
		{"q^(1/24)", "q^(1/24)", "principal"},
		{"e^2πiz", "e^2*pi*i*z", "e^(a b)"},
		{"-1/2z", "-1/2*z", "a/(b c)"},
		{"0.1(6)", "0.1*6", "repeating"},
		{`E8 E_{12}(2z) E₁₀₀ \mathrm{E}_{10}`, "E8(z)*E12(2*z)*E100(z)*E10(z)", ""},
		{"691 E12+2E_8", "691*E12(z)+2*E8(z)", ""},
		{"2E8 z", "2e8*z", "2*E8"},
		{"1.0 E10+1E7", "1e10+1e7", "1.0*E10"},
		{"impf(2)", "i*2", ""},
		{"Abs[z] Re(z) real(z) imag(z) np.conj(z)", "abs(z)*re(z)*re(z)*im(z)*conj(z)", ""},
		{`(\operatorname{Im} z)^6 \left|\Delta(z)\right|+\Re\tau`, "im(z)^6*abs(Delta(z))+re(z)", ""},
		{`E4|z|^2|E6||q|`, "E4(z)*abs(z)^2*abs(E6(z))*abs(q)", ""},
		{`||z|-\lvert q\rvert|+log|j|`, "abs(abs(z)-abs(q))+log(abs(j(z)))", ""},
		{"|z|q|J|", "abs(z)*q*abs(J(z))", "paired from the left"},
		{`\overline{\eta(2z)}-\bar z`, "conj(eta(2*z))-conj(z)", ""},
	} {
		got, err := Formula(t.Context(), hecke.Modular(), c.text)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
			continue
		}

		shown, notes := got.Shown.Format(write.Plain), strings.Join(got.Notes, " ")
		if shown != c.want || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s is read as %s, with the notes %q; want %s and %q", c.text, shown, notes, c.want, c.note)
		}
	}
}

func TestFormulasThatCannotBeReadSayWhy(t *testing.T) {
	for text, want := range map[string]string{
		"E7": "series E7", "E102": "series E102", "E_{25}(z)": "series E25", "iE0": "series E0", "E4 8": "operator",
		"r e": "unknown name", "|z": "never closed", "(|z)|": "never closed", "|2|z||": "never closed",
		"log|z|^2": "parentheses", "Im z^2": "parentheses", `\overline{E_4}(2z)`: "argument or a factor",
	} {
		if _, err := Formula(t.Context(), hecke.Modular(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v; want %q", text, err, want)
		}
	}
}

func TestLayoutsOfAMatrix(t *testing.T) {
	g := hecke.Modular()
	for _, text := range []string{
		"2 -1 3 -1", "3 - 1 -1 3 -1", "2,-1\n3,-1", "(2 -1; 3 -1)", "[2 -1]\n\n[3 -1]", "[2,-1][3,-1]",
		"[[2 -1]\n [3 -1]]",
		"((2,-1),(3,-1))", "matrix([2,-1],[3,-1])", "M := [2,-1;3,-1];", `[["2","-1"],["3","-1"]]`, "[2,-1;3,-1",
		`\[\begin{bmatrix}2&-1\\3&-1\\\end{bmatrix}\]`, "[2,3;-1,-1]~", "-[-4,2;-6,2]/2",
		"[[[2,0],[-1,0]],[[3,0],[-1,0]]]",
		`\frac{1}{\pi}\begin{pmatrix}2\pi&-\pi\\3\pi&-\pi\end{pmatrix}`, "[2,-1;3,-1] [1,i;0,1] [1,i;0,1]^-1",
		"Matrix([[2,3],[-1,-1]]).T", "matrix([[-1,1],[-3,2]]).I", "~matrix(2,[-1,1,-3,2])",
		"1/[-1,1;-3,2]", "[2,3;-1,-1]^T",
		`\pmatrix{ 2&-1\cr 3&-1\cr }`, "Gamma0(3)([2,-1,3,-1])", "{{2,-1},{3,-1}}//MatrixForm", "[2,1;3,2]/T",
	} {
		typed, err := Matrix(t.Context(), g, write.Standard, text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}

		if m, err := typed.Exact(t.Context()); err != nil || !m.Equal(g.Matrix(2, -1, 3, -1)) {
			t.Errorf("%q is read as %v, %v", text, m, err)
		}
	}
}

// A product of matrices by their entries is that of the same matrices as words.
func TestProductsAgreeWithWords(t *testing.T) {
	g, random := group(t, 5), rand.New(rand.NewPCG(1, 2))
	entries := strings.NewReplacer("S", "[0,-1;1,0]", "T", "{{1,L},{0,1}}", "R", "matrix(2,[0,-1,1,lam])")

	for range 50 {
		word := ""
		for range 1 + random.IntN(6) {
			word += " " + string("STR"[random.IntN(3)])
			if random.IntN(2) == 0 {
				word = "(" + word + ")^" + write.Count(random.IntN(7)-3).Format(write.Plain)
			}
		}

		want, _ := Matrix(t.Context(), g, write.Standard, word)
		got, err := Matrix(t.Context(), g, write.Standard, entries.Replace(word))
		if err != nil || got.Format(write.GP) != want.Format(write.GP) {
			t.Errorf("%s: %v", entries.Replace(word), err)
		}
	}
}

// The disk's coordinates are undone by the map that the disk model uses.
func TestPointsOfOtherModels(t *testing.T) {
	for _, text := range []string{"(i disk(0.3+0.2i)+1)/(disk(0.3+0.2i)+i)", "exp(2 pi i qdisk(0.3+0.2i)/L)"} {
		z, err := Approximate(t.Context(), group(t, 5), text, 128)
		if err != nil || z.Float() != 0.3+0.2i {
			t.Errorf("%s = %v, %v", text, z.Float(), err)
		}
	}
}
